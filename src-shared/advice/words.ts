import type { Id } from '../drawing.ts'
import type { Axis } from '../model/model.ts'
import { nameIn } from '../notations/meaning.ts'
import type { Figures } from '../result.ts'
import type { Measured } from './measured.ts'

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

export function costOf({ crossings: before }: Figures, { crossings: after }: Figures): string {
  const crossings = (count: number): string => `${count || 'no'} ${count === 1 ? 'crossing' : 'crossings'}`
  if (before === after) return `still ${crossings(after)}`
  if (before === 0) return `adds ${crossings(after)}`
  return `${crossings(before)} ${before === 1 ? 'becomes' : 'become'} ${after}`
}

/** "line 3", or "lines 3, 4 and 7". */
export function linesOf(lines: readonly number[]): string {
  return lines.length === 1 ? `line ${lines[0]}` : `lines ${lines.slice(0, -1).join(', ')} and ${lines.at(-1)}`
}
