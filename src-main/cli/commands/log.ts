import { hostname } from 'node:os'
import { extname } from 'node:path'
import { narrow } from '../../../src-shared/inspect/index.ts'
import {
  bunyan,
  type Drain,
  jsonLines,
  type Levels,
  type LogRecord,
  memory,
  tree,
  type Write,
} from '../../../src-shared/log/index.ts'
import type { Engine } from '../../../src-shared/result.ts'
import { hasColour } from '../colour.ts'
import { concerning } from '../failure.ts'
import { drainTo } from '../file-drain.ts'
import { chooseTarget, type Target, writeWhole } from '../output.ts'
import { runQuery } from '../query.ts'
import { openSubject } from '../subject.ts'

type Format = 'tree' | 'json' | 'bunyan' | 'cbor'

const ENDINGS: Partial<Record<string, Format>> = {
  '.json': 'json',
  '.jsonl': 'json',
  '.ndjson': 'json',
  '.bunyan': 'bunyan',
  '.cbor': 'cbor',
}

interface Options {
  output?: string
  format?: Format
  level?: Levels
  engine?: Engine
}

export async function log(file: string, query: string, options: Options): Promise<number> {
  const format = options.format ?? ENDINGS[extname(options.output ?? '').toLowerCase()] ?? 'tree'
  const target = chooseTarget(file, options.output, format)
  const all: LogRecord[] = []
  const subject = await openSubject(file, { engine: options.engine, levels: options.level, drain: memory(all) })
  const { name, text, drawing, diagnostics } = subject

  const found = query ? runQuery(name, { drawing, log: all }, query) : undefined
  const records = found ? narrow(found.index, found.positions) : all
  if (format === 'cbor' || (format === 'json' && !found)) {
    const { writeRecords, writeTrace } = await import('../../../src-shared/trace/index.ts')
    const encode = (): Uint8Array =>
      found ? writeRecords(records, format) : writeTrace({ text, drawing, diagnostics, log: all }, format)
    await writeWhole(target, await concerning(name, encode))
  } else {
    await drainTo(target, records, (write) => textDrain(format, target, write))
  }
  return subject.status
}

function textDrain(format: Exclude<Format, 'cbor'>, target: Target, write: Write): Drain {
  if (format === 'json') return jsonLines(write)
  if (format === 'bunyan') return bunyan(write, { name: 'limner', hostname: hostname(), pid: process.pid })
  return tree(write, { color: target === undefined && hasColour(process.stdout) })
}
