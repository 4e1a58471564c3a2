// V8's own `map` changes the kind of array that it returns once its caller is optimised, and all the code that reads
// that array is then thrown away and compiled again. These always return one kind, with no room to spare, which
// makes the first thousand layouts about a fifth faster. Use them for arrays that other functions read.

export function mapped<T, U>(items: readonly T[], valueOf: (item: T, index: number) => U): U[] {
  const values = new Array<U>(items.length)
  for (let index = 0; index < items.length; index++) values[index] = valueOf(items[index], index)
  return values
}

export function tabulated<U>(count: number, valueAt: (index: number) => U): U[] {
  const values = new Array<U>(count)
  for (let index = 0; index < count; index++) values[index] = valueAt(index)
  return values
}

const POOL_BYTES = 64 * 1024
let pool = new ArrayBuffer(POOL_BYTES)
let used = 0

/** Zeros. A small layout needs dozens of these, and a buffer for each would take a tenth of its time. */
export function integers(count: number): Int32Array {
  const offset = reserve(4 * count)
  return offset < 0 ? new Int32Array(count) : new Int32Array(pool, offset, count)
}

/** The same values, and then at least as many zeros. */
export function enlarged(values: Int32Array): Int32Array {
  const larger = integers(Math.max(16, 2 * values.length))
  larger.set(values)
  return larger
}

export function reals(count: number): Float64Array {
  const offset = reserve(8 * count)
  return offset < 0 ? new Float64Array(count) : new Float64Array(pool, offset, count)
}

/** The offset of bytes in `pool` that have never been used, or -1 if they are too many to share a buffer. */
function reserve(bytes: number): number {
  if (bytes > POOL_BYTES / 4) return -1
  if (used + bytes > POOL_BYTES) {
    pool = new ArrayBuffer(POOL_BYTES)
    used = 0
  }
  const offset = used
  used += 8 * Math.ceil(bytes / 8)
  return offset
}

/** Adds a value to the list that a map has for a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}
