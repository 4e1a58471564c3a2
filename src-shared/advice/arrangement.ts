// Two drawings have the same arrangement if any two boxes that share a row or a column in one of them stand the same
// way round in the other. Sizes, distances and the routes of arrows are no part of it.
import type { Box, Drawing } from '../drawing.ts'
import type { Axis } from '../model/model.ts'
import { precedes } from './geometry.ts'

/** Two boxes, of which the first is above the second, or left of it. */
export interface Pair {
  readonly first: Box
  readonly second: Box
  readonly axis: Axis
}

/** 1 if `a` comes first, -1 if `b` does, and 0 if they overlap along the axis. */
const sideOf = (a: Box, b: Box, axis: Axis): number => Number(precedes(a, b, axis)) - Number(precedes(b, a, axis))

/** The pairs that stand otherwise in `other`, as `drawing` has them. A box that either lacks or hides is passed over. */
export function rearranged(drawing: Drawing, other: Drawing): Pair[] {
  const others = new Map(other.boxes.map((box) => [box.id, box]))
  const boxes = drawing.boxes.filter(({ id, hidden }) => !hidden && others.has(id))
  const twins = boxes.map(({ id }) => others.get(id) as Box)
  const pairs: Pair[] = []
  for (let i = 0; i < boxes.length; i++)
    for (let j = 0; j < i; j++) {
      const [h, v] = [sideOf(boxes[i], boxes[j], 'h'), sideOf(boxes[i], boxes[j], 'v')]
      const [twinH, twinV] = [sideOf(twins[i], twins[j], 'h'), sideOf(twins[i], twins[j], 'v')]
      const leavesRow = h !== twinH && (v === 0 || twinV === 0)
      const leavesColumn = v !== twinV && (h === 0 || twinH === 0)
      if (!leavesRow && !leavesColumn) continue
      // Boxes that share a line only in `other` are told apart across that line.
      const axis = v === 0 || (h !== 0 && twinH === 0) ? 'h' : 'v'
      const [first, second] = (axis === 'h' ? h : v) > 0 ? [boxes[i], boxes[j]] : [boxes[j], boxes[i]]
      pairs.push({ first, second, axis })
    }
  return pairs
}
