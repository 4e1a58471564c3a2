import Flatbush from 'flatbush'
import type { Arrow, Point, Rect } from '../../drawing.ts'
import { overlap } from '../../rects.ts'

export interface Polyline {
  readonly points: readonly Point[]
}

export interface Segment<Line extends Polyline = Arrow> {
  readonly arrow: Line
  readonly p: Point
  readonly q: Point
}

export function segmentsOf(arrows: readonly Arrow[]): Segment[] {
  return arrows.flatMap((arrow) =>
    arrow.hidden ? [] : arrow.points.slice(1).map((q, i) => ({ arrow, p: arrow.points[i], q })),
  )
}

export function extentOf({ p, q }: Pick<Segment, 'p' | 'q'>): Rect {
  return { x: Math.min(p.x, q.x), y: Math.min(p.y, q.y), width: Math.abs(p.x - q.x), height: Math.abs(p.y - q.y) }
}

/** Twice the signed area of a triangle: which side of the line from `p` to `q` the point `r` is on. */
export function side(p: Point, q: Point, r: Point): number {
  return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)
}

export function runsThrough(segment: Pick<Segment, 'p' | 'q'>, rect: Rect): boolean {
  if (!overlap(extentOf(segment), rect)) return false
  const xs = [rect.x, rect.x + rect.width]
  const sides = [rect.y, rect.y + rect.height].flatMap((y) => xs.map((x) => side(segment.p, segment.q, { x, y })))
  return sides.some((s) => s > 0) && sides.some((s) => s < 0)
}

/** Returns a function that finds the items whose extents touch a rectangle. */
export function indexOf<T>(items: readonly T[], extent: (item: T) => Rect): (rect: Rect) => T[] {
  if (items.length === 0) return () => []
  const index = new Flatbush(items.length)
  for (const { x, y, width, height } of items.map(extent)) index.add(x, y, x + width, y + height)
  index.finish()
  return ({ x, y, width, height }) => index.search(x, y, x + width, y + height).map((i) => items[i])
}

/** Arrows that start at one point, or end at one, may run together from there as a trunk. */
export function areJoined(a: Polyline, b: Polyline): boolean {
  const ends = ({ points }: Polyline): Point[] => [points[0], points[points.length - 1]]
  return ends(a).some((p) => ends(b).some((q) => Math.hypot(p.x - q.x, p.y - q.y) < 1))
}

export function distanceTo({ p, q }: Pick<Segment, 'p' | 'q'>, { x, y }: Point): number {
  const [dx, dy] = [q.x - p.x, q.y - p.y]
  const share = Math.max(0, Math.min(1, ((x - p.x) * dx + (y - p.y) * dy) / (dx * dx + dy * dy || 1)))
  return Math.hypot(x - p.x - share * dx, y - p.y - share * dy)
}
