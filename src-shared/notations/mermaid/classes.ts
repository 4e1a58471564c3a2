import type { Draft } from './drafts.ts'
import type { Look } from './syntax.ts'

/** What `classDef` defines. It is asked only when all are defined. */
export class Classes {
  readonly #looks = new Map<string, Look>()
  /** One statement may give thousands of classes to thousands of boxes, so each list is added up once. */
  readonly #sums = new Map<readonly string[], Look>()

  define(name: string, look: Look): void {
    this.#looks.set(name, { ...this.#looks.get(name), ...look })
  }

  sumOf(names: readonly string[]): Look {
    const sum = this.#sums.get(names) ?? names.reduce((sum, name) => Object.assign(sum, this.#looks.get(name)), {})
    this.#sums.set(names, sum)
    return sum
  }

  /** Its own style over its classes, and those over `base`. */
  lookOf({ classes, look }: Draft, base: Look): Look {
    const whole = { ...base }
    for (const names of classes) Object.assign(whole, this.sumOf(names))
    return Object.assign(whole, look)
  }
}
