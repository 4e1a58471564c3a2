// An incremental solver of difference constraints, after Ramalingam, Song, Joskowicz and Miller, "Solving systems of
// difference constraints incrementally" (1999). A new constraint that the values break raises its head, and Dijkstra's
// algorithm over the slacks finds all else that must rise. If that reaches the tail, there is a positive cycle.
import { enlarged, integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { Heap } from './heap.ts'
import type { Constraint, System } from './system.ts'

/** Adds constraints to a system one at a time, refusing any that contradicts those before it. */
export class IncrementalSolver {
  /** Values that satisfy everything accepted so far. */
  readonly value: Int32Array
  /** Constraints looked at so far. */
  work = 0
  /** The chain of constraints, from its head to its tail, that ruled out the constraint last refused. */
  conflict: readonly number[] = []
  private readonly system: System
  /** The constraints that leave each variable, as a linked list: the last one, and for each the one before. */
  private readonly lastLeaving: Int32Array
  private leavingBefore: Int32Array
  private readonly rise: Int32Array
  private readonly pushedBy: Int32Array
  private readonly pending = new Heap()

  /** The system must have all its variables, and `value` must satisfy any constraints that it has. */
  constructor(system: System, value: Int32Array = integers(system.variables)) {
    this.system = system
    this.value = value
    this.rise = integers(system.variables)
    this.pushedBy = integers(system.variables)
    this.lastLeaving = integers(system.variables).fill(NONE)
    this.leavingBefore = integers(system.tail.length)
    for (let c = 0; c < system.constraints; c++) this.enlist(c)
  }

  /** Keeps `head` at least `length` past `tail`, unless that cannot hold; `conflict` then says why. */
  accept(tail: number, head: number, length: number): boolean {
    const shortfall = this.value[tail] + length - this.value[head]
    if (shortfall > 0 && !this.raise(head, shortfall, tail)) {
      this.conflict = this.chainTo(tail)
      return false
    }
    this.enlist(this.system.require(tail, head, length))
    return true
  }

  /** Accepts all of the constraints, or none. */
  acceptAll(constraints: readonly Constraint[]): boolean {
    const count = this.system.constraints
    if (constraints.every(([tail, head, length]) => this.accept(tail, head, length))) return true
    this.conflict = this.conflict.filter((constraint) => constraint < count)
    this.truncate(count)
    return false
  }

  /** Takes back the constraints from the `count`th on. */
  truncate(count: number): void {
    for (let c = this.system.constraints - 1; c >= count; c--)
      this.lastLeaving[this.system.tail[c]] = this.leavingBefore[c]
    this.system.truncate(count)
  }

  /** The least that `to` can be past `from`, or `floor` if that is more. */
  leastDistance(from: number, to: number, floor: number): number {
    const now = this.value[to] - this.value[from]
    if (now <= floor) return floor
    // Raising `from` to within `floor` of `to` would push that by just what is missing.
    const raised = this.push(from, now - floor, to, false)
    const missing = this.rise[to]
    for (const v of raised) this.rise[v] = 0
    return floor + missing
  }

  private enlist(constraint: number): void {
    const tail = this.system.tail[constraint]
    if (constraint === this.leavingBefore.length) this.leavingBefore = enlarged(this.leavingBefore)
    this.leavingBefore[constraint] = this.lastLeaving[tail]
    this.lastLeaving[tail] = constraint
  }

  /** The constraints along which the last rise reached `end`. */
  private chainTo(end: number): number[] {
    const chain: number[] = []
    for (let c = this.pushedBy[end]; c !== NONE; c = this.pushedBy[this.system.tail[c]]) chain.push(c)
    this.work += chain.length
    return chain.reverse()
  }

  /** Raises `start` and all that it pushes. Fails if `fixed` would move. */
  private raise(start: number, amount: number, fixed: number): boolean {
    const { value, rise } = this
    const raised = this.push(start, amount, fixed, true)
    const holds = rise[fixed] === 0
    for (const v of raised) {
      if (holds) value[v] += rise[v]
      rise[v] = 0
    }
    return holds
  }

  /**
   * Works out the `rise` of all that `start` pushes, the largest first so that each is found once, and lists them. It
   * stops at `end`: as soon as that moves at all if `isHasty`, or else once its whole rise is known.
   */
  private push(start: number, amount: number, end: number, isHasty: boolean): number[] {
    const { system, value, rise, pushedBy, pending } = this
    const raised = [start]
    rise[start] = amount
    pushedBy[start] = NONE
    pending.size = 0
    // Most slacks are zero, and what they lead to can skip the heap.
    const asFar = [start]
    for (let at = 0; (at < asFar.length || pending.size > 0) && !(isHasty && rise[end] > 0);) {
      const v = at < asFar.length ? asFar[at++] : pending.pop()
      if (v === end) break
      for (let c = this.lastLeaving[v]; c !== NONE; c = this.leavingBefore[c]) {
        this.work++
        const next = system.head[c]
        const needed = rise[v] - system.slack(c, value)
        if (needed <= rise[next]) continue
        if (rise[next] === 0) raised.push(next)
        rise[next] = needed
        pushedBy[next] = c
        if (needed === rise[v]) asFar.push(next)
        else pending.push(next, -needed)
      }
    }
    return raised
  }
}
