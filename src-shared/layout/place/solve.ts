// Finds the x coordinates, as Gansner et al. (1993), 4.2, do: network simplex on the separation constraints.
import { shareOfWork } from '../budget.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { playOf } from '../solver/play.ts'
import { minimise, type Optimum } from '../solver/simplex.ts'
import { incidenceOf } from '../solver/system.ts'
import type { Plan } from './places.ts'
import type { Feasible } from './problem.ts'
import { FAR_SIDE, ORIGIN } from './variables.ts'

export interface Centred extends Optimum {
  /** How far each variable could move either way at no cost. */
  readonly play: Int32Array
}

const WORK_ON_SIMPLEX = 1.5e8

/**
 * The solution halfway between the leftmost and the rightmost of the cheapest ones, which centres whatever has play.
 * It is no wider than the screen, unless it has to be.
 */
export function solveCentred({ part }: Plan, feasible: Feasible): Centred {
  const system = feasible.system.copy()
  const widest = Math.max(feasible.value[FAR_SIDE] - feasible.value[ORIGIN], turnedIf(part.isTurned, SCREEN).width)
  system.require(FAR_SIDE, ORIGIN, -widest)

  const work = shareOfWork(part.model) * WORK_ON_SIMPLEX
  const cheapest = minimise(system, incidenceOf(system), feasible.value, ORIGIN, work)
  const fall = playOf(cheapest, 'fall').amount
  const leftmost = { ...cheapest, value: cheapest.value.map((x, variable) => x - fall[variable]) }
  const play = playOf(leftmost, 'rise', [ORIGIN, FAR_SIDE]).amount.map((rise) => rise >> 1)
  return { ...cheapest, value: leftmost.value.map((x, variable) => x + play[variable]), play }
}
