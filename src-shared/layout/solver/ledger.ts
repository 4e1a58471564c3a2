// An incremental solver of difference constraints, after Ramalingam, Song, Joskowicz and Miller, "Solving systems of
// difference constraints incrementally" (1999). A new constraint that the values break raises its head, and Dijkstra's
// algorithm over the slacks finds all else that must rise. If that reaches the tail, there is a positive cycle.
import { enlarged, integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { Heap } from './heap.ts'
import type { Constraint, System } from './system.ts'

/** Adds constraints to a system one at a time, refusing any that contradicts those before it. */
export class Ledger {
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
    for (let c = this.system.constraints - 1; c >= count; c--)
      this.lastLeaving[this.system.tail[c]] = this.leavingBefore[c]
    this.conflict = this.conflict.filter((constraint) => constraint < count)
    this.system.truncate(count)
    return false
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

  /** Raises `start` and all that it pushes, largest rise first so that each moves once. Fails if `fixed` would move. */
  private raise(start: number, amount: number, fixed: number): boolean {
    const { system, value, rise, pushedBy, pending } = this
    const raised = [start]
    rise[start] = amount
    pushedBy[start] = NONE
    pending.size = 0
    pending.push(start, -amount)
    while (pending.size > 0 && rise[fixed] === 0) {
      const v = pending.pop()
      for (let c = this.lastLeaving[v]; c !== NONE; c = this.leavingBefore[c]) {
        this.work++
        const next = system.head[c]
        const needed = rise[v] - system.slack(c, value)
        if (needed <= rise[next]) continue
        if (rise[next] === 0) raised.push(next)
        rise[next] = needed
        pushedBy[next] = c
        pending.push(next, -needed)
      }
    }
    const holds = rise[fixed] === 0
    for (const v of raised) {
      if (holds) value[v] += rise[v]
      rise[v] = 0
    }
    return holds
  }
}
