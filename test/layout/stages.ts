import { runInNewContext } from 'node:vm'
import type { Drawing, Lines } from '../../src-shared/drawing.ts'
import { withPairs } from '../../src-shared/layout/chart/pairs.ts'
import { check } from '../../src-shared/layout/check/index.ts'
import { fieldsOf } from '../../src-shared/layout/fields/fields.ts'
import { layOut } from '../../src-shared/layout/index.ts'
import { order } from '../../src-shared/layout/order/index.ts'
import { componentsInsideOut } from '../../src-shared/layout/components/component.ts'
import { split } from '../../src-shared/layout/components/split.ts'
import { rank } from '../../src-shared/layout/rank/index.ts'
import { createLogger, discard, memory, type LogRecord } from '../../src-shared/log/index.ts'
import * as depict from '../../src-shared/notations/depict/index.ts'
import * as dot from '../../src-shared/notations/dot/index.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import * as mermaid from '../../src-shared/notations/mermaid/index.ts'

export const silent = createLogger({ levels: 'off', drain: discard })

/** Far beyond any layout here. A test's own timeout cannot stop a loop that never yields, and this can. */
const HANG_MS = 60_000

export function withoutHanging<T>(body: () => T): T {
  return runInNewContext('body()', { body }, { timeout: HANG_MS })
}

const read = (text: string, log = silent) => ({ depict, dot, mermaid })[notationOf(text)].read(text, log)

export const modelOf = (text: string) => read(text).model

/** What `draw` gives, and the model, under a deadline. */
export function drawn(text: string, levels = 'debug', lines?: Lines, previous?: Drawing) {
  return withoutHanging(() => {
    const log: LogRecord[] = []
    const logger = createLogger({ levels, drain: memory(log) })
    const { model, diagnostics } = read(text, logger)
    const layout = layOut(model, logger, { lines, previous })
    logger.stage('check', (logger) => check(layout.drawing, logger))
    return { model, drawing: layout.drawing(), diagnostics: [...diagnostics, ...layout.diagnostics], log }
  })
}

export const componentsOf = (text: string) => componentsInsideOut(split(withPairs(modelOf(text))))

/** By component. */
export const rowsOf = (text: string) => withoutHanging(() => componentsOf(text).map(({ model }) => rank(model)))
export const orderingsOf = (text: string) =>
  withoutHanging(() => componentsOf(text).map((component) => order(rank(component.model), fieldsOf(component))))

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
