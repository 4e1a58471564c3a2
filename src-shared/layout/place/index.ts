// Place: gives every box, line and label its x coordinates.
// Guarantees: things that share a strip keep apart, in the order given; each accepted left-of order holds; each
// arrow meets its boxes within their width; in each gap, the bends of one direction fit above those of the other.
import { integers } from '../../arrays.ts'
import type { Logger } from '../../log/index.ts'
import type { Ordering } from '../order/index.ts'
import { leastValues } from '../solver/least.ts'
import { Ledger } from '../solver/ledger.ts'
import { incidenceOf, System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { bendsOf, isJammed, makeRoomForBends, type GapBends } from './bends.ts'
import { chargeForWidth } from './compact.ts'
import { fittingsOf, type Fittings } from './fittings.ts'
import { planFor, type Plan } from './plan.ts'
import { reportPlaces } from './report.ts'
import { separate } from './separate.ts'
import { solveCentred } from './solve.ts'
import { chooseLeans, HELD, STRAIGHT } from './straighten.ts'
import { leftOfTitle, reserveTitles, spareAround, type Passing } from './titles.ts'
import { declareVariables, valuesOf, type Coordinates } from './variables.ts'

export interface Places extends Plan {
  readonly width: number
  readonly x: Coordinates
  /** By container: where its title starts, and the links that it fits snugly beside, or null if it has room to spare. */
  readonly titleAt: readonly { x: number; snugWith: readonly number[] | null }[]
  readonly lean: Int32Array
  readonly bends: readonly GapBends[]
}

interface Problem {
  readonly system: System
  readonly variables: Coordinates
  readonly passing: readonly Passing[][]
}

/** Past this, wires are left bent rather than tested against left-of orders. */
const WORK_ON_VETTING = 2e7

export function place(ordering: Ordering, log: Logger): Places {
  const plan = planFor(ordering)
  const fittings = fittingsOf(plan)
  let lean = chooseLeans(ordering, plan.detours)
  let problem = problemOf(plan, fittings, lean)
  let solution = solveCentred(problem.system, problem.variables.frames)
  if (!solution) {
    lean = yieldToLeftOf(plan, fittings, lean)
    problem = problemOf(plan, fittings, lean)
    solution = solveCentred(problem.system, problem.variables.frames)!
  }

  // Titles and bends get the room that the first solution shows them to need.
  const { system, variables, passing } = problem
  const slots = reserveTitles(system, plan, variables, passing, solution)
  if (!system.isSatisfiedBy(solution.value)) solution = solveCentred(system, variables.frames)!
  let bends = bendsOf(plan, valuesOf(variables, solution.value))
  if (bends.some(isJammed)) {
    makeRoomForBends(system, plan, bends, variables)
    solution = solveCentred(system, variables.frames)!
    bends = bendsOf(plan, valuesOf(variables, solution.value))
  }

  const { value } = solution
  const titleAt = slots.map((slot, container) => {
    const { width } = plan.titles[container]
    return { x: leftOfTitle(slot, width, value), snugWith: spareAround(slot, width, value) === 0 ? slot.links : null }
  })
  const x = valuesOf(variables, value)
  const width = (x.frames.at(-1)?.right ?? SPACE.margin) + SPACE.margin
  const places = { ...plan, width, x, titleAt, lean, bends }
  const optimum = solution
  log.defer((log) => reportPlaces(log, places, fittings, variables, optimum))
  return places
}

function problemOf(plan: Plan, fittings: Fittings, lean: Int32Array): Problem {
  const system = new System()
  const variables = declareVariables(system, plan, lean)
  const passing = separate(system, plan, fittings, variables)
  chargeForWidth(system, plan, lean, variables)
  return { system, variables, passing }
}

/** A left-of order between different rows can forbid a straight wire. Keeps as many straight as it allows. */
function yieldToLeftOf(plan: Plan, fittings: Fittings, wanted: Int32Array): Int32Array {
  const { system, variables } = problemOf(plan, fittings, integers(wanted.length).fill(HELD))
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
