import { buildModel, parse } from '../../src-shared/notations/depict/index.ts'
import { order } from '../../src-shared/layout/order/index.ts'
import { place } from '../../src-shared/layout/place/index.ts'
import { rank } from '../../src-shared/layout/rank/index.ts'
import { route } from '../../src-shared/layout/route/index.ts'
import { createLogger, discard, type LogRecord } from '../../src-shared/log/index.ts'

export const silent = createLogger({ levels: 'off', drain: discard })

export function rowsOf(text: string) {
  return rank(buildModel(parse(text, silent), silent).model, silent)
}

/** The result of every stage. */
export function stagesOf(text: string) {
  const rows = rowsOf(text)
  const ordering = order(rows, silent)
  const places = place(ordering, silent)
  return { model: rows.model, rows, ordering, places, drawing: route(places, silent) }
}

/** The records in the group that `path` leads to, such as `rank`, `supports`. */
export function recordsAt(log: LogRecord[], ...path: string[]): LogRecord[] {
  return path.reduce((records, name) => {
    const group = records.find((record) => record.name === name)
    return group?.kind === 'group' ? group.val : []
  }, log)
}

export function everyRecord(log: LogRecord[]): LogRecord[] {
  return log.flatMap((record) => [record, ...(record.kind === 'group' ? everyRecord(record.val) : [])])
}
