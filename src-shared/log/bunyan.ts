import type { Drain } from './drains.ts'
import { walk } from './entries.ts'
import type { Level } from './levels.ts'
import type { Write } from './output.ts'
import { toPlain } from './plain.ts'
import { printable } from './printable.ts'
import type { LogRecord } from './record.ts'
import { READABLE } from './value.ts'

/** Who is logging, as Bunyan requires it of every line. */
export interface BunyanSource {
  name: string
  hostname: string
  pid: number
}

const BUNYAN_LEVELS: Readonly<Record<Level, number>> = { trace: 10, debug: 20, info: 30, warn: 40, error: 50 }

/** Keys that Bunyan or this drain gives a meaning. A field with such a name gets a leading `_`. */
const RESERVED = /^(v|level|name|hostname|pid|time|msg|src|err|req|res|req_id|client_re[qs]|component|names|ty)$/

/** Writes Bunyan's format, with a record's groups as its `component`. `time` is when the drain got the record. */
export function bunyan(write: Write, source: BunyanSource): Drain {
  return (top) => {
    const core = { v: 0, ...source, time: new Date().toISOString() }
    const lines: string[] = []
    walk(top, (record, path) => {
      const line = { ...core, ...bunyanFields(record), component: path.join('/') || undefined }
      // The `bunyan` command prints the strings as they are.
      lines.push(`${JSON.stringify(line, (key, value) => (typeof value === 'string' ? safe(key, value) : value))}\n`)
    })
    write(lines.join(''))
  }
}

function safe(key: string, text: string): string {
  return key === 'stack' ? text.split('\n').map(printable).join('\n') : printable(text)
}

function bunyanFields(record: LogRecord): object {
  const fields = Object.entries(record.fields ?? {}).map(([key, value]) => [
    value instanceof Error && key === 'error' ? 'err' : RESERVED.test(key) ? `_${key}` : printable(key),
    toPlain(value, { format: READABLE, types: [] }).plain,
  ])
  const text = record.kind === 'string' ? record.val : record.kind === 'svg' ? '(picture)' : ''
  return {
    level: BUNYAN_LEVELS[record.level],
    msg: [record.name, text].filter(Boolean).join(': '),
    ty: record.ty,
    names: record.names.length > 0 ? record.names : undefined,
    ...Object.fromEntries(fields),
  }
}
