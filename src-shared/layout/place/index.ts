// Place: gives every box, line and label its x coordinates.
// Guarantees: things that share a strip keep apart, in the order given; each accepted left-of order holds; each
// arrow meets its boxes within their width; in each gap, the bends of one direction fit above those of the other.
import type { Logger } from '../../log/index.ts'
import type { Ordering } from '../order/index.ts'
import { leastValues } from '../solver/least.ts'
import { Ledger } from '../solver/ledger.ts'
import { playOf } from '../solver/play.ts'
import { minimise, type Optimum } from '../solver/simplex.ts'
import { incidenceOf, System } from '../solver/system.ts'
import { bendsOf, isJammed, makeRoomForBends, type GapBends } from './bends.ts'
import { chargeForWidth } from './compact.ts'
import { fittingsOf, type Fittings } from './fittings.ts'
import { planFor, type Plan } from './plan.ts'
import { reportPlaces } from './report.ts'
import { separate } from './separate.ts'
import { chooseLeans, HELD, STRAIGHT } from './straighten.ts'
import { declareVariables, ORIGIN, valuesOf, type Coordinates } from './variables.ts'

export interface Places extends Plan {
  readonly x: Coordinates
  readonly lean: Int8Array
  readonly bends: readonly GapBends[]
}

/** Past this, wires are left bent rather than tested against left-of orders. */
const WORK_ON_VETTING = 2e7

export function place(ordering: Ordering, log: Logger): Places {
  const plan = planFor(ordering)
  const fittings = fittingsOf(plan)
  let lean = chooseLeans(ordering, plan.detours)
  let problem = problemOf(plan, fittings, lean)
  let optimum = solve(problem.system)
  if (!optimum) {
    lean = yieldToLeftOf(plan, fittings, lean)
    problem = problemOf(plan, fittings, lean)
    optimum = solve(problem.system)!
  }

  let x = valuesOf(problem.variables, optimum.value)
  let bends = bendsOf(plan, x)
  if (bends.some(isJammed)) {
    makeRoomForBends(problem.system, bends, problem.variables)
    optimum = solve(problem.system)!
    x = valuesOf(problem.variables, optimum.value)
    bends = bendsOf(plan, x)
  }

  const places = { ...plan, x, lean, bends }
  reportPlaces(log, places, fittings, problem.variables, optimum)
  return places
}

function problemOf(plan: Plan, fittings: Fittings, lean: Int8Array): { system: System; variables: Coordinates } {
  const system = new System()
  const variables = declareVariables(system, plan, lean)
  separate(system, plan, fittings, variables)
  chargeForWidth(system, plan, lean, variables)
  return { system, variables }
}

/** Halfway between the leftmost and the rightmost of the cheapest solutions, which centres whatever has play. */
function solve(system: System): Optimum | null {
  const incidence = incidenceOf(system)
  const feasible = leastValues(system, incidence)
  if (!feasible) return null
  const optimum = minimise(system, incidence, feasible, ORIGIN)
  const fall = playOf(optimum, 'fall')
  const rise = playOf(optimum, 'rise')
  if (rise.order.length === feasible.length)
    for (let v = 0; v < feasible.length; v++) optimum.value[v] += (rise.amount[v] - fall.amount[v]) >> 1
  return optimum
}

/** A left-of order between different rows can forbid a straight wire. Keeps as many straight as it allows. */
function yieldToLeftOf(plan: Plan, fittings: Fittings, wanted: Int8Array): Int8Array {
  const { system, variables } = problemOf(plan, fittings, new Int8Array(wanted.length).fill(HELD))
  const ledger = new Ledger(system, leastValues(system, incidenceOf(system))!)
  const lean = wanted.slice()
  plan.ordering.courses.forEach(({ kind, wires }, link) => {
    if (kind !== 'down' || plan.detours[link]) return
    const stops = variables.stops[link]
    wires.forEach((wire, i) => {
      if (lean[wire] !== STRAIGHT) return
      if (ledger.work > WORK_ON_VETTING || !ledger.acceptBoth([stops[i], stops[i + 1]], [stops[i + 1], stops[i]]))
        lean[wire] = HELD
    })
  })
  return lean
}
