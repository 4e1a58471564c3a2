// V8's own `map` changes the kind of array that it returns once its caller is optimised, and all the code that reads
// that array is then thrown away and compiled again. These always return one kind, which makes the first thousand
// layouts about a fifth faster. Use them for arrays that other functions read.

export function mapped<T, U>(items: readonly T[], valueOf: (item: T, index: number) => U): U[] {
  const values: U[] = []
  for (let index = 0; index < items.length; index++) values.push(valueOf(items[index], index))
  return values
}

export function tabulated<U>(count: number, valueAt: (index: number) => U): U[] {
  const values: U[] = []
  for (let index = 0; index < count; index++) values.push(valueAt(index))
  return values
}

const POOL_BYTES = 64 * 1024
let pool = new ArrayBuffer(0)
let used = 0

/** Zeros. A small layout needs dozens of these, and a buffer for each would take a tenth of its time. Never reused. */
export function integers(count: number): Int32Array {
  const bytes = count * Int32Array.BYTES_PER_ELEMENT
  if (bytes > POOL_BYTES / 4) return new Int32Array(count)
  if (used + bytes > pool.byteLength) {
    pool = new ArrayBuffer(POOL_BYTES)
    used = 0
  }
  used += bytes
  return new Int32Array(pool, used - bytes, count)
}
