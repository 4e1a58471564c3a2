import type { LogRecord } from '../log/index.ts'
import { formatValue } from '../log/value.ts'
import { VALUE_TYPES } from '../trace/location.ts'
import { fits, fold } from './pattern.ts'
import type { Test } from './query.ts'
import { timeIn } from './times.ts'

type Comparison = Extract<Test, { kind: 'field' }>

/** A list satisfies a comparison if one of its items does, and `!=` if none is equal. No field satisfies nothing. */
export function fieldTest(
  comparison: Comparison,
  spellings: ReadonlyMap<string, string[]>,
): (record: LogRecord) => boolean {
  const { path: typed, operator } = comparison
  // What Rust's `tracing` writes under `fields` is read as the record's own fields.
  const path = typed[0] === 'fields' && typed.length > 1 && !spellings.has('fields') ? typed.slice(1) : typed
  const [first, ...rest] = path
  // The reader of other programs' logs calls every line's time `time`.
  const keys = spellings.get(first) ?? (/^(ts|timestamp)$/.test(first) ? spellings.get('time') : undefined) ?? []
  // In logfmt a key holds its dots itself: `req.method=GET`.
  const flatKeys = (rest.length > 0 && spellings.get(path.join('.'))) || []
  const holds = (value: unknown): boolean => {
    if (value === undefined) return false
    const any = Array.isArray(value) ? value.some((item) => compare(item, comparison)) : compare(value, comparison)
    return operator === '!=' ? !any : any
  }
  return ({ fields }) =>
    fields !== undefined &&
    (keys.some((key) => Object.hasOwn(fields, key) && holds(rest.reduce(member, fields[key]))) ||
      flatKeys.some((key) => holds(fields[key])))
}

function member(value: unknown, name: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined
  const key = Object.getOwnPropertyNames(value).find((key) => fold(key) === name)
  return key === undefined ? undefined : (value as Record<string, unknown>)[key]
}

function compare(value: unknown, { operator, pattern, number }: Comparison): boolean {
  if (operator === '=' || operator === '!=') {
    if (typeof value === 'number' && !Number.isNaN(number)) return value === number
    return fits(pattern, fold(fieldText(value)))
  }
  const isTime = Number.isNaN(Number(pattern[0]))
  const size = isTime ? timeIn(value) : numberIn(value)
  const limit = isTime ? number : numberIn(pattern[0]) || number
  if (operator === '<') return size < limit
  if (operator === '<=') return size <= limit
  return operator === '>' ? size > limit : size >= limit
}

/** A log that is read back has as text what JSON or a double cannot hold: infinities, and numbers of many digits. */
function numberIn(value: unknown): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value
  if (typeof value !== 'string' || !/^-?(\d|Infinity$)/.test(value)) return NaN
  return /^-?\d{16,40}$/.test(value) ? BigInt(value) : Number(value)
}

/** Where and when a line was written. These would make every line answer to a digit. */
export const ORIGIN = new Set(['time', 'pid', 'hostname'])

/** The values of fields as text, kept apart so that no phrase runs from one into the next. */
export function wordsOf(fields: LogRecord['fields']): string {
  let words = ''
  for (const key in fields) if (!ORIGIN.has(key)) words += `\0${fieldText(fields[key])}`
  return words
}

/** A field's value as people read it, even after the record has come from a worker. */
export function fieldText(value: unknown): string {
  return formatValue(value, VALUE_TYPES)
}
