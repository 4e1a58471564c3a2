// Points and lines in the plane.
import type { Point, Rect } from './drawing.ts'

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)

export function lengthOf(line: readonly Point[]): number {
  let length = 0
  for (let at = 1; at < line.length; at++) length += distance(line[at - 1], line[at])
  return length
}

/** A `share` of the way from one point to another. */
export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
})

/** So many pixels from one point on the way to another. */
export const towards = (from: Point, to: Point, length: number): Point => between(from, to, length / distance(from, to))

export const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 })

/** The nearest point of a rectangle. */
export const clampedTo = ({ x, y, width, height }: Rect, point: Point): Point => ({
  x: Math.max(x, Math.min(x + width, point.x)),
  y: Math.max(y, Math.min(y + height, point.y)),
})

/** Where the way from a point within a rectangle towards another point leaves it. */
export function exitFrom({ x, y, width, height }: Rect, inner: Point, towards: Point): Point {
  const shareTo = (low: number, high: number, from: number, to: number): number =>
    to === from ? Infinity : ((to > from ? high : low) - from) / (to - from)
  return between(
    inner,
    towards,
    Math.min(1, shareTo(x, x + width, inner.x, towards.x), shareTo(y, y + height, inner.y, towards.y)),
  )
}

/** The line that runs `by` to the right hand of someone who walks along another. */
export function beside(line: readonly Point[], by: number): Point[] {
  const normals = line.slice(1).map((to, at) => {
    const length = distance(line[at], to) || 1
    return { x: (line[at].y - to.y) / length, y: (to.x - line[at].x) / length }
  })
  return line.map(({ x, y }, at) => {
    const [a, b] = [normals[at - 1] ?? normals[at], normals[at] ?? normals[at - 1]]
    // A mitre, which is cut short at a bend sharper than a right angle.
    const reach = by / Math.max(1, 1 + a.x * b.x + a.y * b.y)
    return { x: x + (a.x + b.x) * reach, y: y + (a.y + b.y) * reach }
  })
}
