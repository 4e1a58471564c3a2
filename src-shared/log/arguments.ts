// What callers mean by their arguments, also in the manner of other loggers: `error(err)` or `info({ user }, 'hi')`.
import type { Fields, Head } from './record.ts'
import { formatValue, hasToJson, isList, Typed, writtenForm } from './value.ts'

/** A function in place of a value is called only if the value is needed. */
export type OrLater<T> = T | (() => T)

export function evaluated<T>(value: OrLater<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value
}

/** An error is the field `error`, and any other single value the field `value`. */
export function toFields(given: unknown): Fields | undefined {
  if (given === undefined || given === null) return undefined
  if (typeof given !== 'object') return { value: given }
  if (Object.getPrototypeOf(given) === Object.prototype && !hasToJson(given)) return given as Fields
  if (given instanceof Error) return { error: given }
  const form = writtenForm(given)
  if (typeof form !== 'object' || form === null) return { value: given }
  const isOneValue = isList(form) || form instanceof Map || form instanceof Date || form instanceof Typed
  return isOneValue ? { value: given } : (form as Fields)
}

/** The template and fields of a call that does not start with a template. */
export function fieldsFirst(given: unknown, second: unknown): [template: string, fields: Fields | undefined] {
  const first = evaluated(given)
  const isText = typeof first !== 'object' || first === null
  if (isText) return [formatValue(first), toFields(evaluated(second))]
  const fields = toFields(first)
  if (typeof second === 'string') return [second, fields]
  const template = first instanceof Error ? '{error}' : fields?.value === first ? '{value}' : ''
  return [template, { ...toFields(evaluated(second)), ...fields }]
}

/** A copy, as text. A caller without types may give one name alone, or numbers. */
export function toNames(names: unknown): readonly string[] | undefined {
  if (names === undefined || names === null) return undefined
  if (Array.isArray(names)) return names.map(toName)
  return names instanceof Set ? Array.from(names, toName) : [toName(names)]
}

function toName(name: unknown): string {
  return typeof name === 'string' ? name : formatValue(name)
}

export function joinNames(first: Head['names'], second: Head['names']): Head['names'] {
  return first && second ? [...new Set([...first, ...second])] : (first ?? second)
}
