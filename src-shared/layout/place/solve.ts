// Finds the x coordinates, as Gansner et al. (1993), 4.2, do: network simplex on the separation constraints. Two faults
// show only in a solution, a bend too short to look meant and a jammed gap, and each adds to the same system.
import { mapped, tabulated } from '../../arrays.ts'
import { shareOfWork } from '../budget.ts'
import { joinsLanes } from '../components/implied.ts'
import { assume } from '../solver/assume.ts'
import { contract } from '../solver/contract.ts'
import { moved, playOf } from '../solver/play.ts'
import { minimise } from '../solver/simplex.ts'
import { exactly, incidenceOf, type System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { APART, type Constraints, FAR_SIDE, ORIGIN } from './constraints.ts'
import type { Leg, Places, Plan } from './places.ts'
import { WEIGHT } from './separate.ts'
import { combed, inTrackOrder, netsOf } from './tracks.ts'
import type { Wishes } from './wishes.ts'

/** For the largest description, each time. */
const WORK_ON_SIMPLEX = 4e7
/** After so many solutions, what is added only pushes things aside. */
const MOST_SOLUTIONS = 3

export function solve(
  { legs, ordering, component, isFree }: Plan,
  { system }: Constraints,
  wishes: Wishes,
): Pick<Places, 'x' | 'nets' | 'simplex'> {
  const { paths, rows } = ordering
  const x = wishes.solver.value
  const gaps = tabulated(rows.count, () => ({ shoulders: [] as Leg[], bends: [] as Leg[] }))
  const pulling: Leg[] = []
  legs.forEach((own, link) => {
    for (const leg of own) gaps[leg.row][leg.isShoulder ? 'shoulders' : 'bends'].push(leg)
    // An arrow from one lane to another does not draw its boxes out of the middle of theirs.
    if (own.length > 0 && !joinsLanes(paths[link].start, paths[link].end, rows.nesting, rows.lanes))
      pulling.push(...own)
  })
  const optimise = (): Places['simplex'] => cheapest(system, x, pulling, shareOfWork(component.model) * WORK_ON_SIMPLEX)

  let simplex = optimise()
  if (isFree)
    return {
      x,
      simplex,
      nets: mapped(gaps, ({ shoulders, bends }) => ({ shoulders: netsOf(shoulders, x), bends: netsOf(bends, x) })),
    }
  if (mendJogs(pulling, wishes)) simplex = optimise()
  for (let round = 1; ; round++) {
    const orders = mapped(gaps, ({ bends }) => inTrackOrder(bends, x))
    const jammed = gaps.filter((_, row) => !orders[row])
    if (jammed.length === 0)
      return {
        x,
        simplex,
        nets: mapped(gaps, ({ shoulders }, row) => ({
          shoulders: inTrackOrder(shoulders, x) ?? [],
          bends: orders[row] ?? [],
        })),
      }
    assume(round <= gaps.length, 'a gap that is combed stays clear')
    wishes.insist(
      APART,
      jammed.flatMap(({ bends }) => combed(bends, x)),
    )
    if (round < MOST_SOLUTIONS) simplex = optimise()
  }
}

/**
 * Sets `x`, which must satisfy the system, halfway between the leftmost and the rightmost of the cheapest solutions.
 * That centres whatever has play.
 */
function cheapest(system: System, x: Int32Array, legs: readonly Leg[], work: number): Places['simplex'] {
  const { reduced, variableOf, offset, value } = contract(system, x)
  const [origin, farSide] = [variableOf[ORIGIN], variableOf[FAR_SIDE]]
  // A bend is charged for the distance between its ends: from a variable that is left of both, to each.
  for (const { upper, lower } of legs) {
    if (variableOf[upper.variable] === variableOf[lower.variable]) continue
    const lesser = reduced.variable()
    value.push(Math.min(x[upper.variable], x[lower.variable]))
    reduced.require(origin, lesser, 0)
    for (const { variable } of [upper, lower])
      reduced.charge(reduced.require(lesser, variableOf[variable], -offset[variable]), WEIGHT.bend)
  }

  const optimum = minimise(reduced, incidenceOf(reduced), value, origin, work)
  const leftmost = moved(optimum, playOf(optimum, 'fall').amount, -1)
  const centred = moved(leftmost, playOf(leftmost, 'rise', [origin, farSide]).amount, 1 / 2)
  for (let variable = 0; variable < x.length; variable++)
    x[variable] = centred.value[variableOf[variable]] + offset[variable]
  return { pivots: optimum.pivots, optimal: optimum.optimal }
}

/** A short bend becomes straight, or else longer. Says whether any did. */
function mendJogs(legs: readonly Leg[], wishes: Wishes): boolean {
  const x = wishes.solver.value
  let hasMended = false
  for (const { upper, lower } of legs) {
    const step = x[lower.variable] - x[upper.variable]
    if (step === 0 || Math.abs(step) >= SPACE.leastBend) continue
    const [left, right] = step > 0 ? [upper.variable, lower.variable] : [lower.variable, upper.variable]
    if (
      wishes.grant({ cause: 'jog' }, exactly(left, right, 0)) ||
      wishes.grant({ cause: 'jog' }, [[left, right, SPACE.leastBend]])
    )
      hasMended = true
  }
  return hasMended
}
