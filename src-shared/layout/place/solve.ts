import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { leastValues } from '../solver/least.ts'
import { playOf, type Play } from '../solver/play.ts'
import { minimise, type Optimum } from '../solver/simplex.ts'
import { incidenceOf, type System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { ORIGIN, type Frame } from './variables.ts'

export interface Centred extends Optimum {
  /** How far each variable could move either way at no cost. */
  readonly play: Int32Array
}

/**
 * The solution halfway between the leftmost and the rightmost of the cheapest ones, which centres whatever has
 * play. Each part is centred within its own frame. Null if the constraints form a cycle.
 */
export function solveCentred(system: System, frames: readonly Frame[]): Centred | null {
  const incidence = incidenceOf(system)
  const { first, constraint } = incidence
  // Labels may stick out of the frames for now, or a long one would push its box off centre.
  const lengths = system.length.slice()
  const loosen = (side: number): void => {
    for (let i = first[side]; i < first[side + 1]; i++) system.length[constraint[i]] = 0
  }
  for (const { left, right } of frames) {
    loosen(left)
    loosen(right)
  }

  const value = leastValues(system, incidence)
  if (!value) return null
  const optimum = minimise(system, incidence, value, ORIGIN)
  const fall = playOf(optimum, 'fall')
  for (let v = 0; v < value.length; v++) value[v] -= fall.amount[v]
  for (const { left, right, anchor, span } of frames) {
    system.length[span] = value[right] - value[left]
    optimum.binding[anchor] = optimum.binding[span] = 1
  }
  const play = playOf(optimum, 'rise').amount
  for (let v = 0; v < value.length; v++) value[v] += play[v] >>= 1
  for (let c = 0; c < lengths.length; c++) system.length[c] = lengths[c]

  for (const { left, right, anchor, span } of frames) {
    const leastSlack = (side: number): number => {
      let least = Infinity
      for (let i = first[side]; i < first[side + 1]; i++)
        if (constraint[i] !== anchor && constraint[i] !== span)
          least = Math.min(least, system.slack(constraint[i], value))
      return least
    }
    value[left] += leastSlack(left)
    value[right] -= leastSlack(right)
    optimum.binding[anchor] = optimum.binding[span] = 0
  }
  setSideBySide(system, frames, fall, value)
  return { ...optimum, play }
}

/** Shifts each part to follow the one before. A variable is in the same part as the one that stopped its fall. */
function setSideBySide(
  { tail, head }: System,
  frames: readonly Frame[],
  { order, stop }: Play,
  value: Int32Array,
): void {
  const shift = integers(value.length)
  let x: number = SPACE.margin
  for (const { left, right } of frames) {
    shift[left] = x - value[left]
    x += value[right] - value[left] + SPACE.betweenParts
  }
  for (const v of order) {
    const c = stop[v]
    if (c !== NONE && tail[c] !== ORIGIN) shift[v] = shift[tail[c] === v ? head[c] : tail[c]]
    value[v] += shift[v]
  }
}
