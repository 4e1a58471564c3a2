// The linear programme for a plan: what must hold, and what is wished for where it can.
import { shareOfWork } from '../budget.ts'
import { Ledger } from '../solver/ledger.ts'
import { leastValues } from '../solver/least.ts'
import { type Constraint, exactly, type Incidence, incidenceOf, System } from '../solver/system.ts'
import { chargeForWidth } from './compact.ts'
import type { Plan } from './places.ts'
import { mainPorts } from './ports.ts'
import { separate } from './separate.ts'
import type { Bent } from './straighten.ts'
import type { Passing } from './titles.ts'
import { type Coordinates, declareVariables } from './variables.ts'

/** Constraints that hold together or not at all, and what an arrow that must bend for their sake is told. */
export interface Wish {
  readonly constraints: readonly Constraint[]
  readonly reason: Bent | null
  /** Whether it is not worth looking for arrows to bend, should it be refused. */
  readonly isMinor?: boolean
}

export interface Problem {
  readonly plan: Plan
  readonly system: System
  readonly variables: Coordinates
  readonly passing: readonly Passing[][]
  /** The strongest first: the limits of boxes, columns, and then a chart's spine. */
  readonly wishes: readonly Wish[]
}

/** A system with the wishes that it could take, and the least values that satisfy it. */
export interface Feasible {
  readonly system: System
  readonly incidence: Incidence
  readonly value: Int32Array
  /** Minor wishes are not listed. */
  readonly refused: readonly Wish[]
}

/** Past a part's share of this, wishes are no longer tried. */
const WORK_ON_WISHES = 1e8

export const workOnWishes = ({ part }: Plan): number => shareOfWork(part.model) * WORK_ON_WISHES

export function problemOf(plan: Plan, isUpright: (wire: number) => boolean): Problem {
  const system = new System()
  const variables = declareVariables(system, plan, isUpright)
  const passing = separate(system, plan, variables)
  chargeForWidth(system, plan, variables)
  return { plan, system, variables, passing, wishes: wishesOf(plan, variables) }
}

function wishesOf(plan: Plan, { left, right, stops }: Coordinates): Wish[] {
  const { limits, columns, ports } = plan
  const wishes: Wish[] = []
  limits.forEach(({ most }, box) => {
    if (most < Infinity) wishes.push({ constraints: [[right[box], left[box], -most]], reason: { cause: 'size', box } })
  })
  for (const { before, after } of columns) {
    const offset = (limits[before].least - limits[after].least) / 2
    wishes.push({ constraints: exactly(left[before], left[after], offset), reason: { cause: 'column', box: after } })
  }
  // The main way through a box that cannot stretch meets its middle, so that the boxes along that way line up.
  limits.forEach(({ heldBy, least }, box) => {
    if (heldBy !== 'chart' && heldBy !== 'shape' && heldBy !== 'column') return
    for (const side of [ports[box].arriving, ports[box].leaving]) {
      const main = side.length > 1 ? mainPorts(plan, side) : []
      if (main.length % 2 === 0) continue
      const { link, stop } = main[main.length >> 1]
      wishes.push({ constraints: exactly(left[box], stops[link][stop], least / 2), reason: { cause: 'size', box }, isMinor: true })
    }
  })
  return wishes
}

/** Adds `room` to a problem, and then as many `wishes` as it can. Null if what must hold forms a cycle. */
export function feasibleFor(problem: Problem, room: readonly Constraint[], wishes: readonly Wish[]): Feasible | null {
  const system = problem.system.copy()
  for (const constraint of room) system.require(...constraint)
  const incidence = incidenceOf(system)
  const least = leastValues(system, incidence)
  if (!least) return null
  if (wishes.length === 0) return { system, incidence, value: least.value, refused: [] }

  const ledger = new Ledger(system, least.value)
  const work = workOnWishes(problem.plan)
  const refused = wishes.filter(({ constraints }) => ledger.work > work || !ledger.acceptAll(constraints))
  return { system, incidence: incidenceOf(system), value: ledger.value, refused: refused.filter(({ isMinor }) => !isMinor) }
}
