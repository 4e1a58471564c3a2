import { integers } from '../../arrays.ts'

/**
 * A linear programme over integers: minimise the sum of `cost[v] * value[v]`, subject to constraints of the form
 * `value[head] >= value[tail] + length`. Rows and x coordinates are both found this way.
 */
export class System {
  readonly tail: number[] = []
  readonly head: number[] = []
  readonly length: number[] = []
  readonly cost: number[] = []

  /** Makes a variable and returns its number. */
  variable(): number {
    return this.cost.push(0) - 1
  }

  /** Keeps `head` at least `length` past `tail`, and returns the constraint's number. */
  require(tail: number, head: number, length: number): number {
    this.tail.push(tail)
    this.head.push(head)
    return this.length.push(length) - 1
  }

  /** Charges `weight` for each unit by which `head` is past `tail`. Constraints must keep that from falling for ever. */
  pull(tail: number, head: number, weight: number): void {
    this.cost[head] += weight
    this.cost[tail] -= weight
  }

  isSatisfiedBy(value: ArrayLike<number>): boolean {
    return this.tail.every((_, constraint) => this.slack(constraint, value) >= 0)
  }

  slack(constraint: number, value: ArrayLike<number>): number {
    return value[this.head[constraint]] - value[this.tail[constraint]] - this.length[constraint]
  }
}

/** The constraints at each variable `v`: those from `first[v]` up to `first[v + 1]` in `constraint`. */
export interface Incidence {
  readonly first: Int32Array
  readonly constraint: Int32Array
  /** The variable at the constraint's other end. */
  readonly other: Int32Array
}

export function incidenceOf({ tail, head, cost }: System): Incidence {
  const first = integers(cost.length + 1)
  const constraint = integers(2 * tail.length)
  const other = integers(2 * tail.length)
  for (let c = 0; c < tail.length; c++) {
    first[tail[c]]++
    first[head[c]]++
  }
  for (let v = 0; v < cost.length; v++) first[v + 1] += first[v]
  for (let c = tail.length - 1; c >= 0; c--) {
    constraint[--first[tail[c]]] = c
    other[first[tail[c]]] = head[c]
    constraint[--first[head[c]]] = c
    other[first[head[c]]] = tail[c]
  }
  return { first, constraint, other }
}
