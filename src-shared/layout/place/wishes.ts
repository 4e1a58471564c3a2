// Wishes are soft constraints, ranked by the order in which they are made: each is granted if all before it allow.
import { assume } from '../solver/assume.ts'
import { IncrementalSolver } from '../solver/incremental.ts'
import { leastValues } from '../solver/least.ts'
import { type Constraint, incidenceOf } from '../solver/system.ts'
import type { Constraints, Reason } from './constraints.ts'

export class Wishes {
  readonly solver: IncrementalSolver
  private readonly constraints: Constraints
  /** The constraints before this one are required. */
  private readonly firstWish: number
  private readonly required = new Set<number>()
  private readonly work: number

  /** No variable may be added from now on. Once `work` is spent, every wish is refused. */
  constructor(constraints: Constraints, work: number) {
    const { system } = constraints
    const least = leastValues(system, incidenceOf(system))
    assume(least, 'separations form no cycle')
    this.constraints = constraints
    this.solver = new IncrementalSolver(system, least)
    this.firstWish = system.constraints
    this.work = work
  }

  hasWork(): boolean {
    return this.solver.work <= this.work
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
    for (const constraint of needed) {
      while (!solver.accept(...constraint)) {
        const weakest = solver.conflict.reduce((last, c) => (this.required.has(c) ? last : Math.max(last, c)), 0)
        assume(weakest >= this.firstWish, 'what is required late keeps the order of what was required before')
        this.revoke(weakest)
      }
      this.required.add(constraints.reasons.push(reason) - 1)
    }
  }

  private revoke(constraint: number): void {
    const { system, reasons } = this.constraints
    const reason = reasons[constraint]
    let first = constraint
    while (reasons[first - 1] === reason) first--
    for (let c = first; reasons[c] === reason; c++) system.release(c)
  }
}
