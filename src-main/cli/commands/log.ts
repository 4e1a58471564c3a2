import { extname } from 'node:path'
import { narrow, shownNames, withShownNames } from '../../../src-shared/inspect/index.ts'
import { LevelError, type Levels, type LogRecord, memory, parseLevels } from '../../../src-shared/log/index.ts'
import { STAGES } from '../../../src-shared/result.ts'
import { concerning, STATUS, wrongCall } from '../failure.ts'
import { drainTo } from '../file-drain.ts'
import { chooseTarget, writeWhole } from '../output.ts'
import { runQuery } from '../query.ts'
import { report } from '../report.ts'
import { type OtherLog, readSource } from '../source.ts'
import { onlyDiagramIn, openSubject, type Reading } from '../subject.ts'
import { textDrain, type TextFormat } from '../text-drain.ts'
import { filterByLevel } from '../level-filter.ts'

type Format = TextFormat | 'cbor'

const ENDINGS: Partial<Record<string, Format>> = {
  '.json': 'json',
  '.jsonl': 'json',
  '.ndjson': 'json',
  '.bunyan': 'bunyan',
  '.cbor': 'cbor',
}

interface Options extends Reading {
  output?: string
  format?: Format
  level?: string
  follow?: boolean
}

export async function log(file: string, query: string, options: Options): Promise<number> {
  const { engine, lines, notation, fold, level } = options
  const format = options.format ?? ENDINGS[extname(options.output ?? '').toLowerCase()] ?? 'tree'
  const target = chooseTarget(file, options.output, format)
  if (options.follow) {
    if (format === 'cbor') throw wrongCall('--follow writes text: tree, json or bunyan.')
    if (engine || notation) throw wrongCall("--follow is for a program's log, which has no engine or notation.")
    if (lines) throw wrongCall("--follow is for a program's log, which has no arrows for --lines.")
    if (fold) throw wrongCall("--follow is for a program's log, which has no containers to fold.")
    return (await import('./follow-log.ts')).followLog(file, query, format, target, readLevels(level))
  }

  const source = await readSource(file, notation, { expectsLog: true })
  const { name } = source
  const all: LogRecord[] = []
  const subject =
    source.kind === 'log'
      ? await gather(source, options, all)
      : await openSubject(await onlyDiagramIn(source, options.diagram), {
          engine,
          lines,
          fold,
          levels: readLevels(level, STAGES),
          drain: memory(all),
        })

  const found = query ? runQuery(name, { drawing: subject?.drawing, log: all }, query) : undefined
  const records = found ? narrow(found.index, found.positions) : all
  const trace = subject && !found ? { ...subject, log: all } : undefined
  if (format === 'cbor' || (format === 'json' && trace)) {
    const { writeRecords, writeTrace } = await import('../../../src-shared/trace/index.ts')
    await writeWhole(
      target,
      await concerning(name, () => (trace ? writeTrace(trace, format) : writeRecords(records, format))),
    )
  } else {
    // Programs read the other formats, and go by ids.
    const shown = format === 'tree' && subject ? withShownNames(records, shownNames(subject.drawing)) : records
    await drainTo(target, shown, (write) => textDrain(format, target, query, write))
  }
  return subject?.status ?? STATUS.success
}

/** Reads another program's log, which has no text or drawing. */
async function gather({ name, chunks }: OtherLog, options: Options, into: LogRecord[]): Promise<undefined> {
  const { readLog } = await import('../../../src-shared/program-log/reader.ts')
  const { log, notes } = await concerning(name, () => readLog(chunks))
  const groups = log.flatMap((record) => (record.kind === 'group' && record.name ? [record.name] : []))
  const levels = readLevels(options.level, groups.length > 0 ? [...new Set(groups)] : undefined)
  for (const option of ['engine', 'lines', 'fold'] as const)
    if (options[option]) report(name, 'warning', `A log is not laid out, so --${option} has no effect.`)
  if (log.length === 0) report(name, 'note', 'The log is empty.')
  for (const note of notes) report(name, 'note', note)
  const drain = levels ? filterByLevel(levels, memory(into)) : memory(into)
  for (const record of log) drain(record)
}

function readLevels(setting: string | undefined, stages?: readonly string[]): Levels | undefined {
  try {
    return setting === undefined ? undefined : parseLevels(setting, stages)
  } catch (error) {
    throw error instanceof LevelError ? wrongCall(`In --level: ${error.message}`) : error
  }
}
