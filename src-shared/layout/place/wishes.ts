// Wishes are soft constraints, ranked by the order in which they are made: each is granted if all before it allow.
import { assume } from '../solver/assume.ts'
import { IncrementalSolver } from '../solver/incremental.ts'
import { leastValues } from '../solver/least.ts'
import { type Constraint, incidenceOf, type System } from '../solver/system.ts'
import type { Constraints, Reason } from './constraints.ts'

export class Wishes {
  readonly solver: IncrementalSolver
  private readonly constraints: Constraints
  /** The constraints before this one are required. */
  private readonly firstWish: number
  private readonly required = new Set<number>()
  private readonly work: number
  /** Set once the system has been changed behind the solver's back, which can then take no more constraints. */
  private hasGivenUp = false

  /** No variable may be added from now on. Once `work` is spent, every wish is refused. */
  constructor(constraints: Constraints, work: number) {
    const { system } = constraints
    this.constraints = constraints
    this.solver = new IncrementalSolver(system, leastOf(system))
    this.firstWish = system.constraints
    this.work = work
  }

  hasWork(): boolean {
    return !this.hasGivenUp && this.solver.work <= this.work
  }

  /** Adds all the constraints, or none. */
  grant(reason: Reason, wanted: readonly Constraint[]): boolean {
    if (!this.hasWork() || !this.solver.acceptAll(wanted)) return false
    for (let count = wanted.length; count > 0; count--) this.constraints.reasons.push(reason)
    return true
  }

  /** The reasons of the constraints that ruled out the wish last refused. */
  against(): Reason[] {
    return this.solver.conflict.map((constraint) => this.constraints.reasons[constraint])
  }

  /** Takes back every wish that `rehearsal` is granted. */
  rehearse<Result>(rehearsal: () => Result): Result {
    const count = this.constraints.reasons.length
    const result = rehearsal()
    this.solver.truncate(count)
    this.constraints.reasons.length = count
    return result
  }

  /**
   * Adds required constraints late, at the expense of the weakest wishes in their way. They must form no cycle with the
   * other required ones.
   */
  insist(reason: Reason, needed: readonly Constraint[]): void {
    const { solver, constraints } = this
    const limit = solver.work + this.work / 4
    for (const [at, constraint] of needed.entries()) {
      if (this.hasGivenUp || solver.work >= limit) return this.giveUp(reason, needed.slice(at))
      while (!solver.accept(...constraint)) {
        const weakest = solver.conflict.reduce((last, c) => (this.required.has(c) ? last : Math.max(last, c)), 0)
        assume(weakest >= this.firstWish, 'what is required late keeps the order of what was required before')
        this.revoke(weakest)
      }
      this.required.add(constraints.reasons.push(reason) - 1)
    }
  }

  /** Where insisting takes too long, every wish goes. What is required can then be solved in one pass. */
  private giveUp(reason: Reason, needed: readonly Constraint[]): void {
    const { system, reasons } = this.constraints
    const kept = [...this.required].map((c): Constraint => [system.tail[c], system.head[c], system.length[c]])
    system.truncate(this.firstWish)
    reasons.length = this.firstWish
    this.required.clear()
    for (const constraint of [...kept, ...needed]) {
      this.required.add(system.require(...constraint))
      reasons.push(reason)
    }
    this.solver.value.set(leastOf(system))
    this.hasGivenUp = true
  }

  private revoke(constraint: number): void {
    const { system, reasons } = this.constraints
    const reason = reasons[constraint]
    let first = constraint
    while (reasons[first - 1] === reason) first--
    for (let c = first; reasons[c] === reason; c++) system.release(c)
  }
}

function leastOf(system: System): Int32Array {
  const least = leastValues(system, incidenceOf(system))
  assume(least, 'what is required forms no cycle')
  return least
}
