import { integers, mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { Heap } from './heap.ts'
import type { System } from './system.ts'

/** Adds constraints to a system one at a time, refusing any that contradicts those before it. */
export class Ledger {
  /** Values that satisfy everything accepted so far. */
  readonly value: Int32Array
  /** Constraints looked at so far. */
  work = 0
  private readonly system: System
  private readonly leaving: number[][]
  private readonly rise: Int32Array
  private readonly pushedBy: Int32Array
  private readonly pending = new Heap()

  /** The system must have all its variables, and `value` must satisfy any constraints that it has. */
  constructor(system: System, value: Int32Array = integers(system.cost.length)) {
    this.system = system
    this.value = value
    this.rise = integers(system.cost.length)
    this.pushedBy = integers(system.cost.length)
    this.leaving = mapped(system.cost, () => [])
    system.tail.forEach((tail, c) => this.leaving[tail].push(c))
  }

  /** Keeps `head` at least `length` past `tail`, unless that cannot hold; `conflict` then says why. */
  accept(tail: number, head: number, length: number): boolean {
    const shortfall = this.value[tail] + length - this.value[head]
    if (shortfall > 0 && !this.raise(head, shortfall, tail)) return false
    this.leaving[tail].push(this.system.require(tail, head, length))
    return true
  }

  /** Keeps the second variable of each pair at or past the first: both constraints, or neither. */
  acceptBoth(one: [number, number], other: [number, number]): boolean {
    if (!this.accept(one[0], one[1], 0)) return false
    if (this.accept(other[0], other[1], 0)) return true
    const { tail, head, length } = this.system
    this.leaving[one[0]].pop()
    for (const list of [tail, head, length]) list.pop()
    return false
  }

  /** The chain of constraints, from its head to its tail, that ruled out the constraint just refused. */
  conflict(tail: number): number[] {
    const chain: number[] = []
    for (let c = this.pushedBy[tail]; c !== NONE; c = this.pushedBy[this.system.tail[c]]) chain.push(c)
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
      this.work += this.leaving[v].length
      for (const c of this.leaving[v]) {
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
