// Place (coordinate assignment): gives every box, line and label of a part its x coordinates.
// Guarantees: things that share a strip keep apart, in the order given; each accepted left-of order holds; each
// arrow meets its boxes within their width; in each gap, the bends of one direction fit above those of the other.
import type { Ordering } from '../order/ordering.ts'
import type { Part } from '../parts/part.ts'
import type { BoxSize } from '../sizes.ts'
import { assume } from '../solver/assume.ts'
import { bendsOf } from './bends.ts'
import { centreParents } from './centre.ts'
import { fitToScreen, type Trial, trialOf } from './fit.ts'
import type { Places, Plan } from './places.ts'
import { firstPlan } from './plan.ts'
import { solveAndRepair } from './repair.ts'
import { bentByCrossings } from './straighten.ts'
import { leftOfTitle, spareAround } from './titles.ts'
import { valuesOf } from './variables.ts'
import { yieldAtFans, yieldEverywhere } from './yield.ts'

export function place(part: Part, ordering: Ordering, sizes: readonly BoxSize[]): Places {
  const straightest = straighten(firstPlan(part, ordering, sizes))
  const fitted = fitToScreen(straightest)
  const { plan, variables } = fitted.problem
  const { solution, slots } = solveAndRepair(fitted.problem, fitted.feasible)
  const besideTitles = new Set(slots.flatMap(({ from, to }) => [from, to]))
  const { value, centred } = centreParents(plan, variables, solution, besideTitles)

  const x = valuesOf(variables, value)
  const titleAt = slots.map((slot, container) => {
    const { width } = sizes[container].title
    return { x: leftOfTitle(slot, width, value), snugWith: spareAround(slot, width, value) === 0 ? slot.links : null }
  })
  const unfitted = fitted === straightest ? null : { width: straightest.width, height: straightest.height }
  const optimum = { ...solution, value }
  return { ...plan, x, titleAt, bent: fitted.bent, bends: bendsOf(plan, x), centred, unfitted, variables, optimum }
}

/** Holds as many wires upright as crossings, orders and the limits of boxes allow. */
function straighten(plan: Plan): Trial {
  const crossing = bentByCrossings(plan)
  const bent = yieldAtFans(plan, crossing)
  const usual = bent && trialOf(plan, bent)
  if (usual?.feasible.refused.length === 0) return usual
  const trial = trialOf(plan, yieldEverywhere(plan, crossing))
  assume(trial, 'wires that were found able to be upright can be')
  return trial
}
