// One line of some program's log as a record. The line may hold anything, and nothing of it is refused.
import { RESERVED } from '../log/bunyan.ts'
import type { Fields, Level, LogRecord } from '../log/index.ts'
import { LEVELS } from '../log/levels.ts'
import { fromPlain } from '../log/plain.ts'
import { lazy, type RecordHead, type StringRecord } from '../log/record.ts'
import { setTime } from '../log/time.ts'
import { READABLE } from '../log/value.ts'
import { VALUE_TYPES } from './location.ts'
import { sanitizeSvg } from './sanitize.ts'

type Json = Record<string, unknown>

const NO_NAMES: readonly string[] = Object.freeze([])
const ENCODING = { format: READABLE, types: VALUE_TYPES }
const KINDS: readonly unknown[] = ['string', 'group', 'svg', 'end']
const OTHER_LEVELS = new Map<string, Level>([
  ['fatal', 'error'],
  ['critical', 'error'],
  ['warning', 'warn'],
  ['verbose', 'debug'],
])
// eslint-disable-next-line no-control-regex -- The codes for colours start with an escape.
const COLOUR = /\x1b\[[\d;]*m/g
/** The last instant that a Date can hold. */
const LATEST_TIME = 8.64e15
/** A smaller number is taken to count seconds or something else: as milliseconds it would be before 1974. */
const EARLIEST_TIME = 1e11

/** What `jsonLines` writes. */
export function isEntry(json: Json): json is Json & { path: string[] } {
  return isTexts(json.path) && KINDS.includes(json.kind)
}

export function fromEntry(entry: Json, line: string): LogRecord {
  const { kind, name, ty, template, names } = entry
  const val = typeof entry.val === 'string' ? entry.val : ''
  const value =
    kind === 'svg'
      ? lazy('svg', () => sanitizeSvg(val))
      : kind === 'string'
        ? { kind, val }
        : { kind: 'group', val: [] }
  const record = value as LogRecord
  record.level = levelOf(entry.level)
  record.names = isTexts(names) && names.length > 0 ? names : NO_NAMES
  if (typeof name === 'string') record.name = name
  if (typeof ty === 'string') record.ty = ty
  if (typeof template === 'string') record.template = template
  if (isObject(entry.fields)) record.fields = fieldsFrom(entry.fields, entry.types, line)
  return record
}

/** A line of Bunyan's or pino's, or any other object. What has no place in a record's head is a field. */
export function fromObject(json: Json, line: string, omitted?: string): StringRecord {
  const textKey = typeof json.msg === 'string' ? 'msg' : typeof json.message === 'string' ? 'message' : undefined
  const isBunyan = json.v === 0
  const record: StringRecord = {
    kind: 'string',
    val: textKey ? (json[textKey] as string) : '',
    level: levelOf(json.level),
    names: NO_NAMES,
  }
  const fields: Json = {}
  for (const key in json) {
    const value = json[key]
    if (key === textKey || key === omitted || (key === 'v' && isBunyan) || key === '__proto__') continue
    if (key === 'level' && saysNoMore(value, record.level)) continue
    if (key === 'names' && isTexts(value)) record.names = value
    else if (key === 'ty' && typeof value === 'string') record.ty = value
    else if (key === 'time') fields.time = readTime(record, value)
    else fields[isBunyan ? unreserved(key) : key] = value
  }
  record.fields = fieldsFrom(fields, undefined, line)
  return record
}

/** A line that is no record, such as a stack trace. Its colours are dropped. */
export function fromText(text: string, line: number, head: Pick<RecordHead, 'level' | 'ty'>): LogRecord {
  return {
    kind: 'string',
    val: text.replace(COLOUR, '').trimEnd(),
    names: NO_NAMES,
    ...head,
    fields: { line },
  }
}

/** Undoes the `_` that the drain puts before a field, unless the line's own key of that name is a field as well. */
function unreserved(key: string): string {
  const isRenamed =
    key[0] === '_' && RESERVED.test(key.slice(1)) && !/^_(name|hostname|pid|time|err|component)$/.test(key)
  return isRenamed ? key.slice(1) : key
}

/** Gives the record its time, and returns that as people read it. */
function readTime(record: LogRecord, value: unknown): unknown {
  const time = typeof value === 'string' ? Date.parse(value) : value
  if (typeof time !== 'number' || !(time >= EARLIEST_TIME && time <= LATEST_TIME)) return value
  setTime(record, time)
  return typeof value === 'string' ? value : new Date(time).toISOString()
}

function levelOf(given: unknown): Level {
  if (typeof given === 'number')
    return given >= 50 ? 'error' : given >= 40 ? 'warn' : given >= 30 ? 'info' : given >= 20 ? 'debug' : 'trace'
  const word = typeof given === 'string' ? given.toLowerCase() : ''
  return LEVELS.find((level) => level === word) ?? OTHER_LEVELS.get(word) ?? 'info'
}

/** A level that is not one of ours, such as `fatal`, stays as a field. */
function saysNoMore(given: unknown, level: Level): boolean {
  return given === 50 - 10 * LEVELS.indexOf(level) || (typeof given === 'string' && given.toLowerCase() === level)
}

/** Copying is needed only for typed values, or what could pass for one. */
function fieldsFrom(fields: Json, types: unknown, line: string): Fields {
  if (types === undefined && !line.includes('$type')) return fields
  return fromPlain(fields, isObject(types) ? types : undefined, ENCODING) as Fields
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
