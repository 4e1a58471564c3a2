/** Mulberry32, and the draws that the generators make from it. */
export class Dice {
  #state: number

  constructor(seed: number) {
    this.#state = seed
  }

  next(): number {
    const state = (this.#state = (this.#state + 0x6d2b79f5) | 0)
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }

  chance(probability: number): boolean {
    return this.next() < probability
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit)
  }

  pick<T>(list: readonly T[]): T {
    return list[this.below(list.length)]
  }

  shuffled<T>(list: readonly T[]): T[] {
    const keyed = list.map((item) => ({ key: this.next(), item }))
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item)
  }
}

export const upTo = (count: number): number[] => [...Array(count).keys()]
