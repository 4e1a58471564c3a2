// One line of some program's log as a record. The line may hold anything, and nothing of it is refused.
import { BUNYAN_LEVELS, RESERVED } from '../log/bunyan.ts'
import type { Fields, Level, LogRecord } from '../log/index.ts'
import { fromPlain } from '../log/plain.ts'
import { type GroupRecord, lazy, NO_NAMES, type RecordHead, type StringRecord } from '../log/record.ts'
import { setTime } from '../log/time.ts'
import { formatValue, READABLE } from '../log/value.ts'
import { VALUE_TYPES } from '../trace/location.ts'
import { sanitizeSvg } from '../trace/sanitize.ts'
import { type Heading, levelIn } from './formats.ts'
import { isObject, type Members } from './syntax.ts'

const ENCODING = { format: READABLE, types: VALUE_TYPES }
const KINDS: readonly unknown[] = ['string', 'group', 'svg', 'end']
// eslint-disable-next-line no-control-regex -- The codes for colours start with an escape.
const COLOUR = /\x1b\[[\d;]*m/g

/** What `jsonLines` writes. */
export function isEntry(json: Members): json is Members & { path: string[] } {
  return isTexts(json.path) && KINDS.includes(json.kind)
}

export function fromEntry(entry: Members, line: string): LogRecord {
  const { kind, name, ty, template, names } = entry
  const val = typeof entry.val === 'string' ? entry.val : ''
  const value =
    kind === 'svg'
      ? lazy('svg', () => sanitizeSvg(val))
      : kind === 'string'
        ? { kind, val }
        : { kind: 'group', val: [] }
  const record = value as LogRecord
  record.level = levelIn(entry.level) ?? 'info'
  record.names = isTexts(names) && names.length > 0 ? names : NO_NAMES
  if (typeof name === 'string') record.name = name
  if (typeof ty === 'string') record.ty = ty
  if (typeof template === 'string') record.template = template
  if (isObject(entry.fields)) record.fields = fieldsFrom(entry.fields, entry.types, line)
  return record
}

/** A line of any other logger's. What has no place in a record's head is a field. */
export function fromObject(
  json: Members,
  { level, message, time }: Heading,
  line: string,
  omitted?: string,
): StringRecord {
  const isBunyan = json.v === 0
  const record: StringRecord = {
    kind: 'string',
    val: message?.value ?? '',
    level: level?.value ?? 'info',
    names: NO_NAMES,
  }
  // structlog's message is also a name to search by, as in `event=login`.
  if (message?.key === 'event') record.template = '{event}'
  const fields: Members = {}
  for (const key in json) {
    const value = json[key]
    if ((key === message?.key && !record.template) || key === omitted || key === '__proto__') continue
    if ((key === 'v' && isBunyan) || (key === 'level' && isOwnSpelling(value, record.level))) continue
    if (key === 'names' && isTexts(value)) record.names = value
    else if (key === 'ty' && typeof value === 'string') record.ty = value
    else if (key === time?.key) fields['time' in json ? key : 'time'] = time.value.text
    else fields[isBunyan ? unreserved(key) : key] = value
  }
  record.fields = fieldsFrom(fields, undefined, line)
  setTime(record, time?.value.ms)
  if ('@t' in json) readClef(record, record.fields)
  return record
}

/** `{{`, `}}`, or a hole such as `{User}`, `{@Order}` or `{Total,8:0.00}`. */
const CLEF_HOLE = /\{\{|\}\}|\{[@$]?(\w+)(?:,-?\d+)?(:[^{}]+)?\}/g

/** Serilog writes a template in place of a message, and in `@r` the text of each hole that has a format. */
function readClef(record: StringRecord & { val: string }, fields: Fields): void {
  const { '@mt': template, '@r': renderings } = fields
  const renamed = Object.entries(fields).flatMap(([key, value]): [string, unknown][] => {
    if (key === '@l' && isOwnSpelling(value, record.level)) return []
    if ((key === '@mt' || key === '@r') && typeof template === 'string') return []
    return [[key === '@x' && !('error' in fields) ? 'error' : key.replace(/^@@/, '@'), value]]
  })
  record.fields = Object.fromEntries(renamed)
  if (typeof template !== 'string') return
  const formatted = Array.isArray(renderings) ? renderings.values() : undefined
  record.template = template.replace(/\{[@$]/g, '{')
  record.val ||= template.replace(CLEF_HOLE, (hole, name?: string, format?: string) => {
    if (name === undefined) return hole[0]
    const rendering: unknown = format ? formatted?.next().value : undefined
    return Object.hasOwn(fields, name) ? formatValue(rendering ?? fields[name]) : hole
  })
}

/**
 * Rust's `tracing` puts an event's message and fields under `fields`, and lists the spans that it is in, from the outermost.
 * An event gets its spans' fields too, so that one query can ask for a request's id and a level.
 */
export function liftTracing(json: Members): { event: Members; spans: Members[] } | undefined {
  if (typeof json.level !== 'string' || !('target' in json || 'timestamp' in json)) return undefined
  const listed: unknown = json.spans ?? (json.span === undefined ? [] : [json.span])
  if (!Array.isArray(listed) || !listed.every((span) => isObject(span) && typeof span.name === 'string'))
    return undefined
  const { fields = {}, span, spans: _, ...rest } = json
  if (!isObject(fields)) return undefined
  // The line for a span's own start or end lists only the spans around it.
  const spans: Members[] =
    isObject(span) && JSON.stringify(span) !== JSON.stringify(listed.at(-1)) ? [...listed, span] : listed
  const own = Object.entries(fields).map(([key, value]) => [key in rest ? `fields.${key}` : key, value])
  const inherited = Object.entries(Object.fromEntries(spans.flatMap(Object.entries))).filter(
    ([key]) => key !== 'name' && !(key in rest) && !(key in fields),
  )
  return { event: Object.fromEntries([...Object.entries(rest), ...own, ...inherited]), spans }
}

export function fromSpan({ name, ...fields }: Members, line: string): GroupRecord {
  const group: GroupRecord = { kind: 'group', val: [], level: 'info', names: NO_NAMES, name: String(name) }
  if (Object.keys(fields).length > 0) group.fields = fieldsFrom(fields, undefined, line)
  return group
}

/** A line that is no record, such as a stack trace. Its colours are dropped. */
export function fromText(text: string, head: Pick<RecordHead, 'level' | 'ty' | 'fields'>): LogRecord {
  return { kind: 'string', val: text.replace(COLOUR, '').trimEnd(), names: NO_NAMES, ...head }
}

/** Undoes the `_` that the drain `bunyan` puts before a reserved key, unless that would clash with a key of Bunyan's own. */
function unreserved(key: string): string {
  const isRenamed =
    key[0] === '_' && RESERVED.test(key.slice(1)) && !/^_(name|hostname|pid|time|err|component)$/.test(key)
  return isRenamed ? key.slice(1) : key
}

/** Whether a line spells its level as we do. Any other spelling, such as `fatal`, stays as a field. */
function isOwnSpelling(given: unknown, level: Level): boolean {
  return typeof given !== 'object' && [level, `${BUNYAN_LEVELS[level]}`].includes(`${given}`.toLowerCase())
}

/** Restores typed values, and drops any `$type` key that a file has forged. Most lines have neither, and need no copy. */
export function fieldsFrom(fields: Members, types: unknown, line: string): Fields {
  if (types === undefined && !line.includes('$type')) return fields
  return fromPlain(fields, isObject(types) ? types : undefined, ENCODING) as Fields
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}
