// What a drawing shows of how boxes stand to each other.
import type { Box, Id, Rect } from '../drawing.ts'
import type { Axis } from '../model/model.ts'
import { areNested, type Measured } from './measured.ts'

const startOf = (rect: Rect, axis: Axis): number => (axis === 'v' ? rect.y : rect.x)
const endOf = (rect: Rect, axis: Axis): number => (axis === 'v' ? rect.y + rect.height : rect.x + rect.width)

/** Whether all of `a` is above, or left of, all of `b`. */
export const precedes = (a: Rect, b: Rect, axis: Axis): boolean => endOf(a, axis) <= startOf(b, axis)

/** Whether all are shown, each above, or left of, the next. */
export function areInOrder({ boxes }: Measured, ids: readonly Id[], axis: Axis): boolean {
  return ids.slice(1).every((id, at) => {
    const [a, b] = [boxes.get(ids[at]), boxes.get(id)]
    return a !== undefined && b !== undefined && precedes(a, b, axis)
  })
}

/** Whether some line along the axis meets both. */
export function areInLine(a: Rect, b: Rect, axis: Axis): boolean {
  const across = axis === 'v' ? 'h' : 'v'
  return !precedes(a, b, across) && !precedes(b, a, across)
}

/** The boxes in line with one on a side of it, nearest first. A container stands for its contents. */
function neighboursOf(drawn: Measured, box: Box, axis: Axis, isBefore: boolean): Box[] {
  const isOnSide = (other: Box | undefined): boolean =>
    other !== undefined && (isBefore ? precedes(other, box, axis) : precedes(box, other, axis))
  const distanceTo = (other: Box): number => (isBefore ? -endOf(other, axis) : startOf(other, axis))
  return drawn.drawing.boxes
    .filter((other) => isOnSide(other) && areInLine(other, box, axis))
    .filter(({ parent }) => parent === null || !isOnSide(drawn.boxes.get(parent)))
    .sort((a, b) => distanceTo(a) - distanceTo(b))
}

/** The ids of a box's row or column on one side of it, nearest first, but for those that `moved` is or holds or is in. */
export function lineBeside(drawn: Measured, box: Box, axis: Axis, isBefore: boolean, moved: Id): Id[] {
  const line = [box]
  for (const next of neighboursOf(drawn, box, axis, isBefore)) {
    const last = line[line.length - 1]
    const follows = isBefore ? precedes(next, last, axis) : precedes(last, next, axis)
    if (follows && !areNested(drawn, next.id, moved)) line.push(next)
  }
  return line.slice(1).map(({ id }) => id)
}

/** The boxes that part `box` from `anchor`, which it comes before or after. The nearest to `anchor` is first. */
export function boxesBetween(drawn: Measured, box: Box, anchor: Box, axis: Axis): Box[] {
  const isBefore = precedes(box, anchor, axis)
  return neighboursOf(drawn, anchor, axis, isBefore).filter(
    (other) => areInLine(other, box, axis) && (isBefore ? precedes(box, other, axis) : precedes(other, box, axis)),
  )
}

/** How many more arrows of `after` run against the way that most of those of `before` run. */
export function arrowsTurnedBack(before: Measured, after: Measured): number {
  const running = (drawn: Measured, axis: Axis, isForward: boolean): number =>
    drawn.drawing.arrows.filter(({ from, to }) => areInOrder(drawn, isForward ? [from, to] : [to, from], axis)).length
  const [{ axis, isForward }] = (['v', 'h'] as const)
    .flatMap((axis) => [true, false].map((isForward) => ({ axis, isForward, count: running(before, axis, isForward) })))
    .sort((a, b) => b.count - a.count)
  return running(after, axis, !isForward) - running(before, axis, !isForward)
}
