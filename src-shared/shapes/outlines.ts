// The outline of a box, for painting it and for finding where arrows meet it: a ring of corners joined by straight lines.
import type { Point, Rect, Shape } from '../drawing.ts'
import { formOf } from './forms.ts'

/** A box, or as much of one as decides its outline. */
export interface Shaped extends Rect {
  readonly shape?: Shape
}

/** An arc of the ellipse about this point, clockwise from one angle to another. A sharp corner has no radii. */
export interface Corner extends Point {
  readonly rx: number
  readonly ry: number
  readonly from: number
  readonly to: number
}

const QUARTER = Math.PI / 2

/** The radius of a shape that is a rectangle with round corners; undefined for any other. */
export function radiusOf({ shape, width, height }: Shaped): number | undefined {
  const { radius } = formOf(shape)
  return radius === undefined ? undefined : Math.min(radius, width / 2, height / 2)
}

/** Clockwise, and `by` outside the shape's own outline. */
export function cornersOf(box: Shaped, by = 0): Corner[] {
  const { x, y, width, height } = box
  const { polygon, radii } = formOf(box.shape)
  if (polygon) {
    const points = polygon(width, height).map(([dx, dy]) => ({ x: x + dx, y: y + dy }))
    return (by === 0 ? points : grownPolygon(points, by)).map(({ x, y }) => ({ x, y, rx: 0, ry: 0, from: 0, to: 0 }))
  }
  const radius = radiusOf(box) ?? 0
  const [rx, ry] = radii?.(width, height) ?? [radius, radius]
  const xs = [width - rx, rx, rx, width - rx]
  const ys = [height - ry, height - ry, ry, ry]
  return xs.map((dx, at) => {
    return { x: x + dx, y: y + ys[at], rx: rx + by, ry: ry + by, from: at * QUARTER, to: (at + 1) * QUARTER }
  })
}

export function pointOn({ x, y, rx, ry }: Corner, angle: number): Point {
  return { x: x + rx * Math.cos(angle), y: y + ry * Math.sin(angle) }
}

/** Each side moves out by as much. A very sharp corner is not followed all the way. */
function grownPolygon(points: readonly Point[], by: number): Point[] {
  const normals = points.map((from, at) => {
    const to = points[(at + 1) % points.length]
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1
    return { x: (to.y - from.y) / length, y: (from.x - to.x) / length }
  })
  return points.map(({ x, y }, at) => {
    const [a, b] = [normals[(at + points.length - 1) % points.length], normals[at]]
    const reach = by / Math.max(0.4, 1 + a.x * b.x + a.y * b.y)
    return { x: x + (a.x + b.x) * reach, y: y + (a.y + b.y) * reach }
  })
}
