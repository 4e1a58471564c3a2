// Place (coordinate assignment): gives every box, line and label of a part its x coordinates.
// Guarantees: things that share a strip keep apart, in the order given; each accepted left-of order holds; each
// arrow meets its boxes within their width; in each gap, the bends of one direction fit above those of the other.
//
//   plan     Sorts the ports of each box, and finds detours, the places of labels, and how wide each box may be.
//   yield    Chooses the wires that are held upright.
//   fit      If the part is too wide for the screen, sets rows in tiers and lets costly wires bend.
//   repair   Solves the separations, and again with the room that titles and bends turn out to need.
//   centre   Lets each parent in a tree grow into free room, until it is centred over its children.
import type { Ordering } from '../order/ordering.ts'
import type { Part } from '../parts/part.ts'
import type { BoxSize } from '../sizes.ts'
import { bendsOf } from './bends.ts'
import { centreParents } from './centre.ts'
import { fitToScreen } from './fit.ts'
import type { Places } from './places.ts'
import { firstPlan } from './plan.ts'
import { solveAndRepair } from './repair.ts'
import { leftOfTitle, spareAround } from './titles.ts'
import { valuesOf } from './variables.ts'
import { straightestTrial } from './yield.ts'

export function place(part: Part, ordering: Ordering, sizes: readonly BoxSize[]): Places {
  const { trial: fitted, unfitted } = fitToScreen(straightestTrial(firstPlan(part, ordering, sizes)))
  const { plan, variables } = fitted.problem
  const { solution, slots } = solveAndRepair(fitted.problem, fitted.feasible)
  const besideTitles = new Set<number>()
  slots.forEach(({ from, to }) => besideTitles.add(from).add(to))
  const { value, centred } = centreParents(plan, variables, solution, besideTitles)

  const x = valuesOf(variables, value)
  const titleAt = slots.map((slot, container) => {
    const { width } = sizes[container].title
    return { x: leftOfTitle(slot, width, value), snugWith: spareAround(slot, width, value) === 0 ? slot.links : null }
  })
  const optimum = { ...solution, value }
  const bends = bendsOf(plan, variables, value)
  return { x, titleAt, bent: fitted.bent, bends, centred, unfitted, variables, optimum, ...plan }
}
