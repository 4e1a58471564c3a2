import { integers, reals } from '../../arrays.ts'

/**
 * A step function over the positions of an order. Most steps are zero, so a bit marks each position that has one,
 * and a sweep visits only those.
 */
export class Steps {
  /** After `sweep`: the positions that have a step, ascending, and the sum of the steps before each. */
  readonly at: Int32Array
  readonly before: Float64Array
  private readonly step: Float64Array
  private readonly marks: Int32Array
  private from = 0

  constructor(positions: number) {
    this.at = integers(positions + 1)
    this.before = reals(positions + 1)
    this.step = reals(positions)
    this.marks = integers((positions >> 5) + 1)
  }

  add(position: number, amount: number): void {
    this.step[position] += amount
    this.marks[position >> 5] |= 1 << position
  }

  /** Adds `amount` to the function between two positions. */
  addBetween(p: number, q: number, amount: number): void {
    const signed = sign(q - p) * amount
    this.add(p, signed)
    this.add(q, -signed)
  }

  drop(position: number): void {
    this.step[position] = 0
  }

  /** Lists the steps from `from` up to `to`, closes the list with `to` itself, and returns its length. Clears all. */
  sweep(from: number, to: number): number {
    const { at, before, step, marks } = this
    this.from = from
    let count = 0
    let sum = 0
    for (let word = 0; word < marks.length; word++) {
      // Takes the lowest bit that is set, until none is left.
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1) {
        const p = 32 * word + 31 - Math.clz32(bits & -bits)
        const amount = step[p]
        step[p] = 0
        if (amount === 0 || p < from || p >= to) continue
        at[count] = p
        before[count] = sum
        count++
        sum += amount
      }
      marks[word] = 0
    }
    at[count] = to
    before[count] = sum
    return count + 1
  }

  /** After `sweep`: the first position past the step before `at[i]`. */
  startOf(i: number): number {
    return i === 0 ? this.from : this.at[i - 1] + 1
  }

  /** After `sweep`: the first `i` for which `at[i]` is `position` or more. */
  stretchOf(position: number): number {
    let i = 0
    while (this.at[i] < position) i++
    return i
  }

  /** The sum of the steps from `from` up to `to`. Clears all. */
  sum(from: number, to: number): number {
    return this.before[this.sweep(from, to) - 1]
  }
}

/** `Math.sign` for integers, without a branch for the processor to guess wrong. */
export const sign = (n: number): number => (n >> 31) | (-n >>> 31)
