import { enlarged, integers } from '../../arrays.ts'

/** `value[head] >= value[tail] + length`. A negative length keeps `tail` from getting too far past `head`. */
export type Constraint = readonly [tail: number, head: number, length: number]

/** The length of a constraint that was released: further than any two values are apart. */
export const RELEASED = -(2 ** 26)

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
  variables = 0
  constraints = 0
  /** By constraint. These and `cost` have room to grow, so they may be longer than the counts. */
  tail: Int32Array
  head: Int32Array
  length: Int32Array
  cost: Int32Array

  /** The numbers expected only spare it from growing. */
  constructor(variables = 0, constraints = 0) {
    this.tail = integers(constraints)
    this.head = integers(constraints)
    this.length = integers(constraints)
    this.cost = integers(variables)
  }

  /** Makes a variable and returns its number. */
  variable(): number {
    if (this.variables === this.cost.length) this.cost = enlarged(this.cost)
    return this.variables++
  }

  /** Keeps `head` at least `length` past `tail`, and returns the constraint's number. */
  require(tail: number, head: number, length: number): number {
    const constraint = this.constraints++
    if (constraint === this.tail.length) {
      this.tail = enlarged(this.tail)
      this.head = enlarged(this.head)
      this.length = enlarged(this.length)
    }
    this.tail[constraint] = tail
    this.head[constraint] = head
    this.length[constraint] = length
    return constraint
  }

  /** Charges `weight` for each unit of a constraint's slack. */
  charge(constraint: number, weight: number): void {
    this.cost[this.head[constraint]] += weight
    this.cost[this.tail[constraint]] -= weight
  }

  /** Takes back the constraints from the `count`th on, which must not have been charged. */
  truncate(count: number): void {
    this.constraints = count
  }

  /** Makes a constraint hold whatever the values. It must not have been charged. */
  release(constraint: number): void {
    this.length[constraint] = RELEASED
  }

  isSatisfiedBy(value: ArrayLike<number>): boolean {
    for (let constraint = 0; constraint < this.constraints; constraint++)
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

export function incidenceOf({ tail, head, variables, constraints }: System): Incidence {
  const first = integers(variables + 1)
  const constraint = integers(2 * constraints)
  const other = integers(2 * constraints)
  for (let c = 0; c < constraints; c++) {
    first[tail[c]]++
    first[head[c]]++
  }
  // Each entry now marks the end of its variable's stretch, and moves back to the start as the stretch is filled.
  for (let v = 0; v < variables; v++) first[v + 1] += first[v]
  for (let c = constraints - 1; c >= 0; c--) {
    const atTail = --first[tail[c]]
    const atHead = --first[head[c]]
    constraint[atTail] = c
    constraint[atHead] = c
    other[atTail] = head[c]
    other[atHead] = tail[c]
  }
  return { first, constraint, other }
}
