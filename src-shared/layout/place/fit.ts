// Trades width for height, and then for bends, while that shows a part at a greater zoom.
import { integers } from '../../arrays.ts'
import type { Size } from '../../drawing.ts'
import { SCREEN, turnedIf, zoomToFit } from '../screen.ts'
import { playOf } from '../solver/play.ts'
import { incidenceOf } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { type Feasible, feasibleFor } from './granter.ts'
import type { Plan } from './places.ts'
import { type Problem, problemOf } from './problem.ts'
import { bendToFit } from './shear.ts'
import { withMoreTiers } from './tiers.ts'
import { FAR_SIDE, ORIGIN } from './variables.ts'
import type { Bent } from './terms.ts'

/** A plan with its problem, and about how wide that comes out. */
export interface Trial {
  readonly width: number
  readonly problem: Problem
  readonly feasible: Feasible
  readonly bent: readonly (Bent | null)[]
}

/** A part that fits at this zoom is left alone. */
const GOOD_ENOUGH = 0.85
/** A change must raise the zoom by this factor. */
const LEAST_GAIN = 1.03
/** Each round of tiers costs a new set of constraints, so a large part gets only one. */
const MOST_ROUNDS = 3
const LARGE = 200
/** About this share of a gap's bends overlap, and so need a track each. */
const TRACKS_PER_BEND = 0.5

/** Null if the upright wires contradict a left-of order. */
export function trialOf(plan: Plan, bent: readonly (Bent | null)[]): Trial | null {
  const problem = problemOf(plan, (wire) => !bent[wire])
  const feasible = feasibleFor(problem, [], problem.wishes)
  return feasible && measured(problem, feasible, bent)
}

export function measured(problem: Problem, feasible: Feasible, bent: readonly (Bent | null)[]): Trial {
  const width = feasible.value[FAR_SIDE] - feasible.value[ORIGIN]
  return { problem, feasible, bent, width }
}

/** The best trial, and the size of the first if that is not it. */
export function fitToScreen(first: Trial): { trial: Trial; unfitted: Size | null } {
  const screen = turnedIf(first.problem.plan.part.isTurned, SCREEN)
  if (GOOD_ENOUGH * first.width <= screen.width) return { trial: first, unfitted: null }
  const sizeOf = ({ width, problem, bent }: Trial): Size => ({ width, height: likelyHeight(problem.plan, bent) })
  const unfitted = sizeOf(first)
  let best = first
  let size = unfitted
  const isTooWide = (zoom: number): boolean => screen.width / size.width < Math.min(zoom, screen.height / size.height)
  const takeIfBetter = (trial: Trial | null): boolean => {
    if (!trial || trial.feasible.refused.length > best.feasible.refused.length) return false
    const tried = sizeOf(trial)
    if (zoomToFit(tried, screen) < Math.min(1, LEAST_GAIN * zoomToFit(size, screen))) return false
    best = trial
    size = tried
    return true
  }

  const rounds = first.problem.plan.sizes.length > LARGE ? 1 : MOST_ROUNDS
  for (let round = 0; round < rounds && isTooWide(1); round++) {
    // Tiers keep the area about the same, so aim for that area in the shape of the screen.
    const scale = Math.max(1, Math.sqrt((size.width * size.height) / (screen.width * screen.height)))
    const { plan, variables } = best.problem
    const tiered = withMoreTiers(
      plan,
      variables,
      pressedTest(best, scale * screen.width),
      scale * screen.height - size.height,
    )
    if (!takeIfBetter(tiered && trialOf(tiered, best.bent))) break
  }
  const bent = isTooWide(GOOD_ENOUGH) ? bendToFit(best.problem.plan, best.bent, size, screen) : null
  if (bent) takeIfBetter(trialOf(best.problem.plan, bent))
  return { trial: best, unfitted: best === first ? null : unfitted }
}

/** Whether the longest chain of things through a variable is longer than `width`. */
function pressedTest(trial: Trial, width: number): (variable: number) => boolean {
  const { system, value } = trial.feasible
  const solution = {
    system,
    incidence: incidenceOf(system),
    value,
    origin: ORIGIN,
    binding: integers(system.constraints),
  }
  const { amount } = playOf(solution, 'rise', [FAR_SIDE])
  return (variable) => trial.width - amount[variable] > width
}

/** Close to what `route` will find, without knowing which bends overlap. */
function likelyHeight(plan: Plan, bent: readonly (Bent | null)[]): number {
  const { ordering, strips, sizes, tier, pairs, labels } = plan
  const { rows, blocks } = ordering
  const height = new Array<number>(strips.count).fill(0)
  const raise = (strip: number, to: number): number => (height[strip] = Math.max(height[strip], to))
  for (const box of rows.nesting.outsideIn) {
    if (rows.nesting.isContainer(box)) {
      raise(strips.band(box), SPACE.padding + (plan.part.isTurned ? 0 : sizes[box].title.height))
      raise(strips.floor(box), SPACE.padding)
    } else
      raise(strips.row(rows.top[box]) + tier[box], sizes[box].least.height + (tier[box] > 0 ? SPACE.betweenTiers : 0))
  }
  let tracks = 0
  for (const { wire, link, stop } of plan.upright) {
    if (bent[wire]) tracks += TRACKS_PER_BEND * (SPACE.betweenTracks + 2 * pairs[link].spread)
    if (stop !== labels[link].wire) continue
    const row = blocks.wires[wire].level >> 1
    const { out, back } = pairs[link]
    if (out?.beside) raise(labels[link].out === 'upper' ? strips.labels(row) : strips.approach(row), out.height)
    if (back?.beside) raise(labels[link].back === 'upper' ? strips.labels(row) : strips.approach(row), back.height)
  }
  return height.reduce((sum, own) => sum + own, tracks + (rows.count - 1) * SPACE.betweenRows)
}
