import type { Id } from '../drawing.ts'
import type { Axis } from '../model/model.ts'
import { nameIn } from '../notations/meaning.ts'
import type { Figures } from '../result.ts'
import { growthOf, type Measured } from './measured.ts'

export const nameOf = ({ whole }: Measured, id: Id): string => nameIn(whole, id)

/** How the first of two boxes stands to the second. */
export function relation(axis: Axis, isFirst: boolean): string {
  if (axis === 'v') return isFirst ? 'above' : 'below'
  return isFirst ? 'left of' : 'right of'
}

/** "Put queue inside cluster", or "Take queue out of cluster" if that is all that it comes to. */
export function rehousingOf(drawn: Measured, id: Id, into: Id | null): string {
  let left: Id | null = drawn.boxes.get(id)?.parent ?? null
  while (left !== null && drawn.boxes.get(left)?.parent !== into) left = drawn.boxes.get(left)?.parent ?? null
  if (left !== null) return `Take ${nameOf(drawn, id)} out of ${nameOf(drawn, left)}`
  return `Put ${nameOf(drawn, id)} ${into === null ? 'outside every container' : `inside ${nameOf(drawn, into)}`}`
}

/** "no hints", "1 hint", "2 hints". */
export const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`

const becoming = (before: number, after: number, noun: string): string =>
  `${counted(before, noun)} ${before === 1 ? 'becomes' : 'become'} ${after}`

export function costOf({ crossings: before }: Figures, { crossings: after }: Figures): string {
  if (before === after) return `still ${counted(after, 'crossing')}`
  return before === 0 ? `adds ${counted(after, 'crossing')}` : becoming(before, after, 'crossing')
}

/** A picture that shrinks by less than this share of its area does not look smaller. */
const LEAST_SHRINKING = 0.05

/** Any change in the crossings, or else fewer bends, or else a smaller area. */
export function gainOf(before: Figures, after: Figures): string {
  if (after.crossings !== before.crossings) return costOf(before, after)
  if (after.bends < before.bends) return becoming(before.bends, after.bends, 'bend')
  const shrinking = -growthOf(before, after)
  return shrinking < LEAST_SHRINKING ? 'no gain' : `${Math.round(100 * shrinking)}% smaller`
}

/** "line 3", or "lines 3, 4 and 7". */
export function linesOf(lines: readonly number[]): string {
  return lines.length === 1 ? `line ${lines[0]}` : `lines ${lines.slice(0, -1).join(', ')} and ${lines.at(-1)}`
}
