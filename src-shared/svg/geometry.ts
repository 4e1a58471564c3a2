import type { Point } from '../drawing.ts'
import { cornersOf, pointOn, type Shaped } from '../shapes/index.ts'
import { beside, distance, towards } from '../vectors.ts'

const BEND_RADIUS = 5
/** The cosine of a turn so slight, as along a curve, that rounding it would not show. */
const GENTLE = 0.985

/** A number as short as it can be written without anyone seeing the difference. */
export function short(value: number): number {
  return Math.round(value * 100) / 100
}

export const at = ({ x, y }: Point): string => `${short(x)} ${short(y)}`

/** Path data for the outline of a box's shape, or for a line `by` outside it. */
export function outlinePath(box: Shaped, by = 0): string {
  const corners = cornersOf(box, by).map((corner) => {
    const { rx, ry, from, to } = corner
    const arc = rx > 0 ? `A${short(rx)} ${short(ry)} 0 0 1 ${at(pointOn(corner, to))}` : ''
    return at(pointOn(corner, from)) + arc
  })
  return `M${corners.join('L')}Z`
}

/**
 * Path data along a route, with rounded bends. It stops short of each end by its setback, and runs `aside` to the
 * right. It is empty if the route has no length.
 */
export function routePath(route: readonly Point[], setbacks: { tail: number; head: number }, aside = 0): string {
  const points = distinct(route)
  if (points.length < 2) return ''
  const last = points.length - 1
  points[0] = shortOfEnd(points[0], points[1], setbacks.tail)
  points[last] = shortOfEnd(points[last], points[last - 1], setbacks.head)
  const moved = aside === 0 ? points : distinct(beside(points, aside))
  return moved.length < 2 ? '' : roundedPath(moved)
}

export function distinct(points: readonly Point[]): Point[] {
  return points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > 0)
}

function shortOfEnd(end: Point, before: Point, setback: number): Point {
  return towards(end, before, Math.min(setback, 0.7 * distance(end, before)))
}

function roundedPath(points: readonly Point[]): string {
  let path = `M${at(points[0])}`
  for (let index = 1; index < points.length - 1; index++) {
    const [before, bend, after] = [points[index - 1], points[index], points[index + 1]]
    const [first, second] = [distance(before, bend), distance(bend, after)]
    const cosine =
      ((bend.x - before.x) * (after.x - bend.x) + (bend.y - before.y) * (after.y - bend.y)) / (first * second)
    const radius = Math.min(BEND_RADIUS, first / 2, second / 2)
    path +=
      cosine > GENTLE
        ? `L${at(bend)}`
        : `L${at(towards(bend, before, radius))}Q${at(bend)} ${at(towards(bend, after, radius))}`
  }
  return `${path}L${at(points[points.length - 1])}`
}
