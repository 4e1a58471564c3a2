import { type Drain, fedBy, type Live, type LiveOption } from './drains.ts'
import { listJson, quoted, simpleJson } from './json-text.ts'
import type { Write } from './output.ts'
import { toPlain } from './plain.ts'
import { printable } from './printable.ts'
import type { Fields, GroupRecord, LogRecord } from './record.ts'
import { memoize } from './memoize.ts'
import { READABLE } from './value.ts'

export function jsonLine(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`
}

/** Writes one entry a line. */
export function jsonLines(write: Write, { live = false }: LiveOption = {}): Drain {
  const drain: Drain = (record) => write(linesOf(record, ''))
  return live ? fedBy({ live: liveLines(write) }, drain) : drain
}

const quotedOften = memoize(quoted)

/** The same as `toEntries` gives. `path` is the inside of its list, and `more` holds further keys. */
function lineOf(record: LogRecord, path: string, more = ''): string {
  let line = `{"path":[${path}],"kind":"${record.kind}","level":"${record.level}","names":${listJson(record.names, quoted)}`
  if (record.name !== undefined) line += `,"name":${quoted(record.name)}`
  if (record.ty !== undefined) line += `,"ty":${quotedOften(record.ty)}`
  if (record.kind !== 'group') line += `,"val":${quoted(record.val)}`
  if (record.template !== undefined) line += `,"template":${quotedOften(record.template)}`
  if (record.fields) line += fieldsJson(record.fields)
  return `${line}${more}}\n`
}

function fieldsJson(fields: Fields): string {
  const simple = simpleJson(fields, quoted)
  if (simple) return `,"fields":${simple}`
  const { plain, tree } = toPlain(fields, { format: READABLE, types: [] })
  return printable(`,"fields":${JSON.stringify(plain)}${tree ? `,"types":${JSON.stringify(tree)}` : ''}`)
}

function linesOf(record: LogRecord, path: string, more?: string): string {
  let lines = lineOf(record, path, more)
  if (record.kind !== 'group') return lines
  const inner = pathInto(record, path)
  for (const each of record.val) lines += linesOf(each, inner)
  return lines
}

function pathInto(group: LogRecord, path: string): string {
  return (path && `${path},`) + quoted(group.name ?? '')
}

/** Where the records of a group say that they are. */
interface Place {
  readonly path: string
  /** The key `in`, with the group's number. */
  readonly within: string
}

const TOP: Place = { path: '', within: '' }

/** Groups that run at once take turns in the file, so each gets an `id` and its records say which they are `in`. */
function liveLines(write: Write): Live {
  const places = new WeakMap<LogRecord, Place>()
  let count = 0
  const begin = (group: LogRecord, { path, within }: Place): Place => {
    const place = { path: pathInto(group, path), within: `,"in":${++count}` }
    places.set(group, place)
    write(lineOf(group, path, `${within},"id":${count}`))
    return place
  }
  const enter = (groups: readonly GroupRecord[]): Place =>
    groups.reduce((outer, group) => places.get(group) ?? begin(group, outer), TOP)

  return (event, record, groups) => {
    if (event === 'end') {
      const own = places.get(record)
      if (own) write(`{"path":[${own.path}],"kind":"end"${fieldsJson({ ms: record.fields?.ms })}${own.within}}\n`)
      return
    }
    const place = enter(groups)
    if (event === 'record') write(linesOf(record, place.path, place.within))
    else if (!places.has(record)) begin(record, place)
  }
}
