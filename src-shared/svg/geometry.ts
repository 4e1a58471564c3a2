import type { Point } from '../drawing.ts'
import { cornersOf, pointOn, type Shaped } from '../shapes/index.ts'

const BEND_RADIUS = 5

/** A number as short as it can be written without anyone seeing the difference. */
export function short(value: number): number {
  return Math.round(value * 100) / 100
}

export const at = ({ x, y }: Point): string => `${short(x)} ${short(y)}`
const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)

export function towards(from: Point, to: Point, length: number): Point {
  const share = length / distance(from, to)
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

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

/** The line that runs parallel to `points`, `by` to its right. */
function beside(points: readonly Point[], by: number): Point[] {
  const normals = points.slice(1).map((to, index) => {
    const from = points[index]
    return { x: (from.y - to.y) / distance(from, to), y: (to.x - from.x) / distance(from, to) }
  })
  return points.map(({ x, y }, index) => {
    const [a, b] = [normals[index - 1] ?? normals[index], normals[index] ?? normals[index - 1]]
    // A mitre, which is cut short at a bend sharper than a right angle.
    const reach = by / Math.max(1, 1 + a.x * b.x + a.y * b.y)
    return { x: x + (a.x + b.x) * reach, y: y + (a.y + b.y) * reach }
  })
}

function roundedPath(points: readonly Point[]): string {
  let path = `M${at(points[0])}`
  for (let index = 1; index < points.length - 1; index++) {
    const [before, bend, after] = [points[index - 1], points[index], points[index + 1]]
    const radius = Math.min(BEND_RADIUS, distance(before, bend) / 2, distance(bend, after) / 2)
    path += `L${at(towards(bend, before, radius))}Q${at(bend)} ${at(towards(bend, after, radius))}`
  }
  return `${path}L${at(points[points.length - 1])}`
}
