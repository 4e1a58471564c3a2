// Field values: how they read as text, and values that choose their own form.

/** What a value may ask of the format that it is written in, like serde's `is_human_readable`. */
export interface Format {
  readonly humanReadable: boolean
}

export const READABLE: Format = { humanReadable: true }
export const COMPACT: Format = { humanReadable: false }

export type Plain = null | boolean | number | string | readonly Plain[] | { readonly [key: string]: Plain }

/** A type whose values are written one way for people and another for machines. */
export interface ValueType<T = unknown> {
  /** Stored beside each value, so that a reader finds the type again. */
  readonly name: string
  serialize(value: T, format: Format): Plain
  /** Undoes `serialize`, for a log that is read back. Returns undefined for data that is no such value. */
  deserialize?(data: unknown, format: Format): T | undefined
}

/** A field value of a `ValueType`. A structured clone keeps `$type` and `value`, which is all that encoders need. */
export class Typed<T = unknown> {
  readonly $type: string
  readonly value: T
  readonly #type: ValueType<T>

  constructor(type: ValueType<T>, value: T) {
    this.$type = type.name
    this.value = value
    this.#type = type
  }

  /** Another value of the same type. */
  with(value: T): Typed<T> {
    return new Typed(this.#type, value)
  }

  serialize(format: Format): Plain {
    return this.#type.serialize(this.value, format)
  }

  toJSON(): Plain {
    return this.serialize(READABLE)
  }

  toString(): string {
    return formatValue(this.toJSON())
  }
}

export function typed<T>(type: ValueType<T>, value: T): Typed<T> {
  return new Typed(type, value)
}

/** The typed value that this is, or was before a structured clone took its methods. */
export function asTyped(value: object, types: readonly ValueType[]): Typed | undefined {
  if (value instanceof Typed) return value
  if (!('$type' in value && 'value' in value)) return undefined
  const type = types.find(({ name }) => name === value.$type)
  return type && new Typed(type, value.value)
}

/** Whether to write `…` for a value within these others: it is too deep, or holds itself. */
export function isCutOff(value: object, within: readonly object[]): boolean {
  return within.length >= MAX_VALUE_DEPTH || within.includes(value)
}

export const MAX_VALUE_DEPTH = 16

export function isList(value: object): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value)
}

/** Whether a value says by `toJSON` how it is to be written. Dates, bytes and typed values have forms of their own here. */
export function hasToJson(value: object): value is { toJSON(): unknown } {
  if (typeof (value as { toJSON?: unknown }).toJSON !== 'function') return false
  return !(value instanceof Date || value instanceof Typed || ArrayBuffer.isView(value))
}

/** What is to be written for a value. As in JSON, the result of `toJSON` is not asked again. */
export function writtenForm(value: object): unknown {
  if (!hasToJson(value)) return value
  try {
    const form = value.toJSON()
    if (typeof form !== 'object' || form === null || !Object.hasOwn(form, 'toJSON')) return form
    return Object.fromEntries(Object.entries(form).filter(([key]) => key !== 'toJSON'))
  } catch (error) {
    return unreadable(error)
  }
}

export function unreadable(error: unknown): string {
  return `(cannot be read: ${error instanceof Error ? error.message : 'a getter throws'})`
}

function isWord(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number'
}

const NONE: readonly never[] = []

/** A value as it reads in a message. `types` are needed only for typed values that have been cloned. */
export function formatValue(
  value: unknown,
  types: readonly ValueType[] = NONE,
  within: readonly object[] = NONE,
): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return `${value}`
  if (typeof value !== 'object' || value === null) return String(value)
  const own = asTyped(value, types)
  if (own) return own.toString()
  if (isCutOff(value, within)) return '…'
  const form = value instanceof Error ? value : writtenForm(value)
  if (typeof form !== 'object' || form === null) return String(form)
  if (within.length === 0 && Array.isArray(form) && form.every(isWord)) return form.join(', ')
  const path = [...within, value]
  const inner = (item: unknown): string => formatValue(item, types, path)
  if (isList(form)) {
    const items = Array.from(form, inner).join(', ')
    return within.length === 0 ? items : `[${items}]`
  }
  if (form instanceof Error) {
    return form.cause === undefined || hasToJson(form)
      ? form.message
      : `${form.message} (caused by: ${inner(form.cause)})`
  }
  if (form instanceof Date) return String(form.toJSON())
  const entries = form instanceof Map ? [...form] : Object.entries(form)
  return `{${entries.map(([key, item]) => `${inner(key)}: ${inner(item)}`).join(', ')}}`
}
