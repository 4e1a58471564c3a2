import type { Drawing, Id, Point } from '../../drawing.ts'
import { areJoined, distanceTo, extentOf, indexOf, segmentsOf, side, type Segment } from './geometry.ts'

export interface Crossing extends Point {
  readonly arrows: readonly [Id, Id]
}

/** Where shown arrows cross, from any engine's drawing. Stops once it has found `limit`. */
export function findCrossings({ arrows }: Pick<Drawing, 'arrows'>, limit = Infinity): Crossing[] {
  const segments = segmentsOf(arrows).map((segment, order) => ({ ...segment, order }))
  const near = indexOf(segments, extentOf)
  const crossings: Crossing[] = []
  for (const segment of segments)
    for (const other of near(extentOf(segment))) {
      if (other.order < segment.order || other.arrow === segment.arrow) continue
      const point = intersection(segment, other)
      if (point && crossings.push({ ...point, arrows: [segment.arrow.id, other.arrow.id] }) >= limit) return crossings
    }
  return crossings
}

function intersection(s: Segment, t: Segment): Point | null {
  // Moved a hair, so that a crossing on a corner belongs to just one of the segments that meet there.
  const [p, q] = [t.p, t.q].map(({ x, y }) => ({ x: x + 1.3e-4, y: y + 0.7e-4 }))
  const [before, after] = [side(p, q, s.p), side(p, q, s.q)]
  if (before * after >= 0 || side(s.p, s.q, p) * side(s.p, s.q, q) >= 0) return null
  const share = before / (before - after)
  const point = { x: s.p.x + share * (s.q.x - s.p.x), y: s.p.y + share * (s.q.y - s.p.y) }
  // Where a trunk parts, its arrows touch without crossing.
  const touch = [s.p, s.q].some((end) => distanceTo(t, end) < 1) || [t.p, t.q].some((end) => distanceTo(s, end) < 1)
  return touch && areJoined(s.arrow, t.arrow) ? null : { x: Math.round(point.x), y: Math.round(point.y) }
}
