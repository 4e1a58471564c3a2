// Field values as plain data, and back.
import {
  asTyped,
  type Format,
  formatValue,
  isCutOff,
  isList,
  MAX_VALUE_DEPTH,
  type Plain,
  typed,
  type ValueType,
  writtenForm,
} from './value.ts'

export interface Encoding {
  readonly format: Format
  /** Needed to read typed values, and to write those that have been through a structured clone. */
  readonly types: readonly ValueType[]
}

/** Where a value holds typed ones, and which: it has the value's own shape, with type names for leaves. */
export type TypeTree = string | { readonly [key: string]: TypeTree }

export interface Encoded {
  plain: Plain
  tree?: TypeTree
}

/** Sets and typed arrays become lists, Maps objects, errors objects with their causes, and the rest text. */
export function toPlain(value: unknown, encoding: Encoding, within: readonly object[] = []): Encoded {
  if (value === undefined || value === null) return { plain: null }
  if (typeof value === 'boolean' || Number.isFinite(value)) return { plain: value as boolean | number }
  if (typeof value !== 'object' || value instanceof Date) return { plain: formatValue(value) }
  const own = asTyped(value, encoding.types)
  if (own) return { plain: own.serialize(encoding.format), tree: own.$type }
  if (isCutOff(value, within)) return { plain: '…' }
  const form = writtenForm(value)
  if (typeof form !== 'object' || form === null || form instanceof Date) return toPlain(form, encoding)

  const path = [...within, value]
  const trees: [string | number, TypeTree][] = []
  const encode = (item: unknown, key: string | number): Plain => {
    const { plain, tree } = toPlain(item, encoding, path)
    if (tree) trees.push([key, tree])
    return plain
  }
  const plain = isList(form)
    ? Array.from(form, encode)
    : Object.fromEntries(membersOf(form).map(([key, item]) => [key, encode(item, key)]))
  return trees.length > 0 ? { plain, tree: Object.fromEntries(trees) } : { plain }
}

function membersOf(value: object): [string, unknown][] {
  if (value instanceof Map) return Array.from(value, ([key, item]) => [formatValue(key), item])
  const error = value instanceof Error && {
    name: value.name,
    message: value.message,
    stack: value.stack,
    cause: value.cause,
  }
  return Object.entries(error ? { ...error, ...value } : value).filter(([, item]) => item !== undefined)
}

/** Undoes `toPlain` for typed values. The data may be anything: what is not of its stated type stays as it is. */
export function fromPlain(plain: unknown, tree: unknown, encoding: Encoding, depth = 0): unknown {
  const type = typeof tree === 'string' ? encoding.types.find(({ name }) => name === tree) : undefined
  const value = type?.deserialize?.(plain, encoding.format)
  if (type && value !== undefined) return typed(type, value)
  if (typeof plain !== 'object' || plain === null) return plain
  if (depth >= MAX_VALUE_DEPTH) return '…'
  const decode = (item: unknown, key: string | number): unknown => {
    const branch = typeof tree === 'object' && tree !== null ? (tree as Record<string, unknown>)[key] : undefined
    return fromPlain(item, branch, encoding, depth + 1)
  }
  if (Array.isArray(plain)) return plain.map(decode)
  // Only `typed` may make something that passes for a typed value.
  const members = Object.entries(plain).filter(([key]) => key !== '$type')
  return Object.fromEntries(members.map(([key, item]) => [key, decode(item, key)]))
}
