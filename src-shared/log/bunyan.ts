import { type Drain, fedBy, type Live, type LiveOption } from './drains.ts'
import { listJson, quoted, quotedPrintable, simpleJson } from './json-text.ts'
import type { Level } from './levels.ts'
import type { Write } from './output.ts'
import { toPlain } from './plain.ts'
import { printable } from './printable.ts'
import { type LogRecord, textOf } from './record.ts'
import { memoize } from './memoize.ts'
import { timeOf } from './time.ts'
import { READABLE } from './value.ts'

/** Who is logging, as Bunyan requires it of every line. */
export interface BunyanSource {
  name: string
  hostname: string
  pid: number
}

export const BUNYAN_LEVELS: Readonly<Record<Level, number>> = { trace: 10, debug: 20, info: 30, warn: 40, error: 50 }

/** Keys that Bunyan or this drain gives a meaning. A field with such a name gets a leading `_`. */
export const RESERVED = /^(v|level|name|hostname|pid|time|msg|src|err|req|res|req_id|client_re[qs]|component|names|ty)$/

/** Writes Bunyan's format, with a record's groups as its `component`. */
export function bunyan(write: Write, source: BunyanSource, { live = false }: LiveOption = {}): Drain {
  const start = safeJson({ v: 0, ...source, time: undefined }).slice(0, -1)
  let time = NaN
  let head = ''
  const setClock = (now: number): void => {
    if (now !== time) head = `${start},"time":"${new Date(now).toISOString()}"`
    time = now
  }
  /** A record with no time of its own has that of the line before. */
  const lineOf = (record: LogRecord, component: string | undefined): string => {
    setClock(timeOf(record) ?? time)
    return `${head}${membersOf(record)}${component ? `,"component":${quotedPrintable(component)}` : ''}}\n`
  }
  const linesOf = (record: LogRecord, component: string | undefined): string => {
    let lines = lineOf(record, component)
    if (record.kind !== 'group') return lines
    const inner = componentIn(component, record)
    for (const each of record.val) lines += linesOf(each, inner)
    return lines
  }

  const drain: Drain = (top) => {
    setClock(timeOf(top) ?? Date.now())
    write(linesOf(top, undefined))
  }
  const begun = new WeakSet<LogRecord>()
  const atOnce: Live = (event, record, groups) => {
    if (event === 'end' && !begun.has(record)) return
    setClock(timeOf(record) ?? Date.now())
    let component: string | undefined
    for (const group of event === 'record' ? groups : [...groups, record]) {
      if (!begun.has(group)) write(lineOf(group, component))
      begun.add(group)
      component = componentIn(component, group)
    }
    if (event === 'record') write(linesOf(record, component))
    if (event !== 'end') return
    setClock(Date.now())
    write(lineOf({ kind: 'string', level: 'info', names: [], val: 'ended', fields: record.fields }, component))
  }
  return live ? fedBy({ live: atOnce }, drain) : drain
}

function componentIn(outer: string | undefined, { name = '' }: LogRecord): string {
  return outer === undefined ? name : `${outer}/${name}`
}

const keyText = memoize((key) => `,${quoted(RESERVED.test(key) ? `_${key}` : printable(key))}:`)

/** The `bunyan` command prints strings as they are, so all are made printable. */
function membersOf(record: LogRecord): string {
  const { name, ty, names, fields } = record
  const text = textOf(record)
  let json = `,"level":${BUNYAN_LEVELS[record.level]},"msg":${quotedPrintable(name && text ? `${name}: ${text}` : name || text)}`
  if (ty !== undefined) json += `,"ty":${quotedPrintable(ty)}`
  if (names.length > 0) json += `,"names":${listJson(names, quotedPrintable)}`
  for (const key in fields) {
    const value = fields[key]
    json += key === 'error' && value instanceof Error ? ',"err":' : keyText(key)
    json += simpleJson(value, quotedPrintable) ?? safeJson(toPlain(value, { format: READABLE, types: [] }).plain)
  }
  return json
}

function safeJson(plain: unknown): string {
  return JSON.stringify(plain, (key, value) => {
    if (typeof value !== 'string') return value
    return key === 'stack' ? value.split('\n').map(printable).join('\n') : printable(value)
  })
}
