// Judges a drawing from its geometry alone, whichever engine made it.
import type { Arrow, Box, Drawing } from '../src-shared/drawing.ts'
import { findCollisions, findCrossings } from '../src-shared/layout/check/index.ts'
import type { Problem } from './problem.ts'

export interface Verdict {
  crossings: number
  collisions: number
  /** Stated orders that do not hold. */
  notAbove: number
  notLeftOf: number
  /** Arrows asked for, those of them that are left out, and those that are one vertical or horizontal stroke. */
  arrows: number
  missing: number
  straight: number
  area: number
  /** The zoom, up to 1, at which the whole drawing fits the pane. */
  zoom: number
}

export const PANE = { width: 1200, height: 900 }
/** In pixels. */
const STRAIGHT_WITHIN = 3

const isAbove = (a: Box, b: Box): boolean => a.y + a.height < b.y
const isLeftOf = (a: Box, b: Box): boolean => a.x + a.width < b.x

export function judge({ edges, orders }: Problem, drawing: Drawing): Verdict {
  const boxes = new Map(drawing.boxes.map((box) => [box.id, box]))
  const broken = (axis: string, holds: typeof isAbove): number =>
    orders.filter((order) => order.axis === axis && !holds(boxes.get(order.before)!, boxes.get(order.after)!)).length
  const wanted = edges.flatMap(({ arrow }) => arrow ?? [])
  const drawn = new Set(drawing.arrows.map(({ id }) => id))
  return {
    crossings: findCrossings(drawing).length,
    collisions: findCollisions(drawing).length,
    notAbove: broken('v', isAbove),
    notLeftOf: broken('h', isLeftOf),
    arrows: wanted.length,
    missing: wanted.filter(({ id }) => !drawn.has(id)).length,
    straight: drawing.arrows.filter(isStraight).length,
    area: drawing.width * drawing.height,
    zoom: Math.min(1, PANE.width / drawing.width, PANE.height / drawing.height),
  }
}

function isStraight({ points }: Arrow): boolean {
  const spread = (values: number[]): number => Math.max(...values) - Math.min(...values)
  return Math.min(spread(points.map(({ x }) => x)), spread(points.map(({ y }) => y))) <= STRAIGHT_WITHIN
}

/** Of the pairs of boxes that stand side by side in both drawings, how many changed sides. */
export function swapsBetween(before: Drawing, after: Drawing): { pairs: number; swapped: number } {
  const isBeside = (a: Box, b: Box): boolean => !isAbove(a, b) && !isAbove(b, a) && (isLeftOf(a, b) || isLeftOf(b, a))
  const now = new Map(after.boxes.map((box) => [box.id, box]))
  const count = { pairs: 0, swapped: 0 }
  for (const left of before.boxes)
    for (const right of before.boxes) {
      const [a, b] = [now.get(left.id), now.get(right.id)]
      if (!a || !b || !isLeftOf(left, right) || !isBeside(left, right) || !isBeside(a, b)) continue
      count.pairs++
      if (isLeftOf(b, a)) count.swapped++
    }
  return count
}
