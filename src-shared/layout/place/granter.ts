// Grants a problem's wishes one after another, each if all before it allow.
import { workOnRepeatedStep } from '../budget.ts'
import { leastValues } from '../solver/least.ts'
import { Ledger } from '../solver/ledger.ts'
import { type Constraint, incidenceOf, type System } from '../solver/system.ts'
import type { Problem, Wish } from './problem.ts'
import type { Bent } from './terms.ts'

/** A system with the wishes that it could take, and the least values that satisfy it. */
export interface Feasible {
  readonly system: System
  readonly value: Int32Array
  /** Minor wishes are not listed. */
  readonly refused: readonly Wish[]
}

/** Past a part's share of this, wishes are no longer tried. */
const WORK_ON_WISHES = 4e7

/** Adds `room` to a problem, and then as many `wishes` as it can. Null if what must hold forms a cycle. */
export function feasibleFor(problem: Problem, room: readonly Constraint[], wishes: readonly Wish[]): Feasible | null {
  if (room.length + wishes.length === 0) {
    const least = leastValues(problem.system, incidenceOf(problem.system))
    return least && { system: problem.system, value: least.value, refused: [] }
  }
  const granter = Granter.of(problem, room)
  for (const wish of wishes) granter?.grant(wish)
  return granter && granter.feasible()
}

export class Granter {
  readonly refused: Wish[] = []
  private readonly system: System
  private readonly ledger: Ledger
  private readonly work: number
  /** By constraint. */
  private readonly reasons = new Map<number, Bent>()

  /** Null if the problem's own constraints form a cycle with `room`. */
  static of(problem: Problem, room: readonly Constraint[]): Granter | null {
    const system = problem.system.copy(room.length + 2 * problem.wishes.length)
    for (const constraint of room) system.require(...constraint)
    const least = leastValues(system, incidenceOf(system))
    return least && new Granter(system, least.value, workOnRepeatedStep(problem.plan.part.model, WORK_ON_WISHES))
  }

  private constructor(system: System, value: Int32Array, work: number) {
    this.system = system
    this.ledger = new Ledger(system, value)
    this.work = work
  }

  hasWork(): boolean {
    return this.ledger.work <= this.work
  }

  grant(wish: Wish): boolean {
    const first = this.system.constraints
    const isGranted = this.hasWork() && this.ledger.acceptAll(wish.constraints)
    if (!isGranted && !wish.isMinor) this.refused.push(wish)
    for (let c = first; wish.reason && c < this.system.constraints; c++) this.reasons.set(c, wish.reason)
    return isGranted
  }

  /** The reasons of the wishes that ruled out the one last refused. */
  reasonsAgainst(): Bent[] {
    return this.ledger.conflict.flatMap((constraint) => this.reasons.get(constraint) ?? [])
  }

  feasible(): Feasible {
    return { system: this.system, value: this.ledger.value, refused: this.refused }
  }
}
