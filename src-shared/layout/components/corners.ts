// Loose boxes use the free room in a corner of a large component, where that spares the picture from growing.
import type { Point, Rect, Size } from '../../drawing.ts'
import { grown, overlap } from '../../rects.ts'
import { SPACE } from '../spacing.ts'
import type { Geometry } from './geometry.ts'

/** As shares of the spare width and height. What the text puts first keeps to the top or the left, and the reverse. */
export const CORNERS = {
  before: [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 0, y: 1 },
  ],
  after: [
    { x: 1, y: 0 },
    { x: 1, y: 1 },
    { x: 0, y: 1 },
  ],
}

/** Where something of a size can stand within a geometry's bounds, clear of all in it and of what is `taken`. */
export function freeCorner(
  host: Geometry,
  size: Size,
  corners: readonly Point[],
  taken: readonly Rect[],
): Point | undefined {
  if (size.width > host.width || size.height > host.height) return undefined
  const isFree = (corner: Point): boolean => {
    const room = grown({ ...corner, width: size.width, height: size.height }, SPACE.betweenComponents)
    const meets = (rect: Rect): boolean => overlap(room, rect)
    const passes = (points: readonly Point[]): boolean =>
      points.some((q, at) => {
        const p = points[Math.max(0, at - 1)]
        return meets({
          x: Math.min(p.x, q.x),
          y: Math.min(p.y, q.y),
          width: Math.abs(p.x - q.x),
          height: Math.abs(p.y - q.y),
        })
      })
    return (
      !taken.some(meets) &&
      !host.boxes.some(meets) &&
      !host.arrows.some((pair) => pair.some(({ points, labels }) => labels.some(meets) || passes(points)))
    )
  }
  return corners
    .map(({ x, y }) => ({ x: x * (host.width - size.width), y: y * (host.height - size.height) }))
    .find(isFree)
}
