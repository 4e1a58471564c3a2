import { integers } from '../../arrays.ts'

/** `value[head] >= value[tail] + length`. A negative length keeps `tail` from getting too far past `head`. */
export type Constraint = readonly [tail: number, head: number, length: number]

/** The two constraints that keep `b` exactly `distance` past `a`. */
export function exactly(a: number, b: number, distance: number): Constraint[] {
  return [
    [a, b, distance],
    [b, a, -distance],
  ]
}

/**
 * A linear programme over integers: minimise the sum of `cost[v] * value[v]`, subject to difference constraints.
 * Rows and x coordinates are both found this way. Every cost is a charge on some constraint's slack, so the sum
 * cannot fall for ever.
 */
export class System {
  tail: number[] = []
  head: number[] = []
  length: number[] = []
  cost: number[] = []

  copy(): System {
    const copy = new System()
    copy.tail = this.tail.slice()
    copy.head = this.head.slice()
    copy.length = this.length.slice()
    copy.cost = this.cost.slice()
    return copy
  }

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

  /** Charges `weight` for each unit of a constraint's slack. */
  charge(constraint: number, weight: number): void {
    this.cost[this.head[constraint]] += weight
    this.cost[this.tail[constraint]] -= weight
  }

  /** Takes back the constraints from the `count`th on, which must not have been charged. */
  truncate(count: number): void {
    for (const list of [this.tail, this.head, this.length]) list.length = count
  }

  isSatisfiedBy(value: ArrayLike<number>): boolean {
    for (let constraint = 0; constraint < this.tail.length; constraint++)
      if (this.slack(constraint, value) < 0) return false
    return true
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
  // Each entry now marks the end of its variable's stretch, and moves back to the start as the stretch is filled.
  for (let v = 0; v < cost.length; v++) first[v + 1] += first[v]
  for (let c = tail.length - 1; c >= 0; c--) {
    const atTail = --first[tail[c]]
    const atHead = --first[head[c]]
    constraint[atTail] = c
    constraint[atHead] = c
    other[atTail] = head[c]
    other[atHead] = tail[c]
  }
  return { first, constraint, other }
}
