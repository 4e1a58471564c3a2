// Finds the x coordinates, as Gansner et al. (1993), 4.2, do: network simplex on the separation constraints.
import { workOnRepeatedStep } from '../budget.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { moved, playOf } from '../solver/play.ts'
import { minimise, type Optimum } from '../solver/simplex.ts'
import { incidenceOf } from '../solver/system.ts'
import type { Feasible } from './granter.ts'
import type { Plan } from './places.ts'
import { FAR_SIDE, ORIGIN } from './variables.ts'

export interface Centred extends Optimum {
  /** How far each variable could move at no cost, from its leftmost place to its rightmost. */
  readonly play: Int32Array
}

const WORK_ON_SIMPLEX = 1.2e8

/**
 * The solution halfway between the leftmost and the rightmost of the cheapest ones, which centres whatever has play.
 * It is no wider than the screen, unless it has to be.
 */
export function solveCentred({ part }: Plan, feasible: Feasible): Centred {
  const system = feasible.system.copy(1)
  const widest = Math.max(feasible.value[FAR_SIDE] - feasible.value[ORIGIN], turnedIf(part.isTurned, SCREEN).width)
  system.require(FAR_SIDE, ORIGIN, -widest)

  const work = workOnRepeatedStep(part.model, WORK_ON_SIMPLEX)
  const cheapest = minimise(system, incidenceOf(system), feasible.value, ORIGIN, work)
  const leftmost = moved(cheapest, playOf(cheapest, 'fall').amount, -1)
  const play = playOf(leftmost, 'rise', [ORIGIN, FAR_SIDE]).amount
  return { play, ...moved(leftmost, play, 1 / 2) }
}
