// Copies of field values, so that a record goes on saying what was so when it was made.
import type { Fields } from './record.ts'
import { hasToJson, MAX_VALUE_DEPTH, Typed, unreadable, writtenForm } from './value.ts'

/** The copies made so far. A value that holds itself, or is held twice, is copied once. */
type Copies = Map<object, unknown>

/** Replaces each object in `fields`, which the caller owns, by a copy. */
export function detach(fields: Record<string, unknown>): Fields {
  for (const key in fields) {
    const value = fields[key]
    if (isObject(value)) fields[key] = copy(value, 0, undefined)
  }
  return fields
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function copy(value: unknown, depth: number, copies: Copies | undefined): unknown {
  if (!isObject(value) || depth > MAX_VALUE_DEPTH) return value
  try {
    return (
      copies?.get(value) ?? (hasToJson(value) ? copyWithForm(value, depth, copies) : copyObject(value, depth, copies))
    )
  } catch (error) {
    return unreadable(error)
  }
}

/** `toJSON` may need what a copy lacks, so it is called now, and the copy gets one that returns that result. */
function copyWithForm(value: object, depth: number, copies: Copies = new Map()): unknown {
  const result = copyObject(value, depth, copies)
  copies.set(value, result)
  if (result === value) return value
  const form = copy(writtenForm(value), depth + 1, copies)
  return Object.defineProperty(result, 'toJSON', { value: () => form, enumerable: false })
}

function copyObject(value: object, depth: number, copies: Copies | undefined): unknown {
  if (Array.isArray(value)) return deepen(value, value.slice(), depth, copies)
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return deepen(value, { ...value }, depth, copies)
  if (value instanceof Typed) return value.with(copy(value.value, depth + 1, copies))
  if (value instanceof Error || value instanceof DataView) return value
  if (value instanceof Date) return new Date(value)
  // A Buffer's own `slice` shares its bytes.
  if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value)
  if (value instanceof Map || value instanceof Set) return copyCollection(value, depth, copies ?? new Map())
  if (prototype && hasHiddenState(prototype)) return value
  return deepen(value, Object.setPrototypeOf({ ...value }, prototype), depth, copies)
}

/** Turns a shallow copy into a deep one. Most values are flat, and need no table of copies. */
function deepen(original: object, shallow: object, depth: number, copies: Copies | undefined): object {
  const members = shallow as Record<string | number, unknown>
  const isFlat = !(Array.isArray(shallow) ? shallow : Object.values(shallow)).some(isObject)
  if (isFlat) return shallow
  const known = (copies ?? new Map()).set(original, shallow)
  for (const key of Array.isArray(shallow) ? shallow.keys() : Object.keys(shallow)) {
    if (isObject(members[key])) members[key] = copy(members[key], depth + 1, known)
  }
  return shallow
}

function copyCollection(value: Map<unknown, unknown> | Set<unknown>, depth: number, copies: Copies): object {
  const result = value instanceof Map ? new Map() : new Set()
  copies.set(value, result)
  for (const [key, item] of value.entries()) {
    if (result instanceof Map) result.set(copy(key, depth + 1, copies), copy(item, depth + 1, copies))
    else result.add(copy(item, depth + 1, copies))
  }
  return result
}

const hiddenState = new WeakMap<object, boolean>()

/** Whether a class is built in or has `#private` members. Its methods would fail on a copy. */
function hasHiddenState(prototype: object | null): boolean {
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return false
  let hides = hiddenState.get(prototype)
  if (hides === undefined) {
    const source = Object.hasOwn(prototype, 'constructor') ? String(prototype.constructor) : ''
    hides = /\[native code\]|\.#/.test(source) || hasHiddenState(Object.getPrototypeOf(prototype))
    hiddenState.set(prototype, hides)
  }
  return hides
}
