// Where arrows meet outlines.
import type { Drawing, Point } from '../drawing.ts'
import { type Corner, cornersOf, pointOn, type Shaped } from './outlines.ts'

/** An arc cut into this many chords strays from them by a thousandth of its radius. */
const CHORDS = 18
/** In pixels. It absorbs rounding, so that a line through a corner meets one of its sides. */
const HAIR = 0.01

type Side = readonly [Point, Point]

/** Worked out once for all the arrows of a box. */
interface Outline {
  readonly box: Shaped
  readonly corners: readonly Corner[]
  sides?: readonly Side[]
}

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y })
const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x
const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y
const lengthOf = ({ x, y }: Point): number => Math.sqrt(x * x + y * y)

/** The outline as straight sides, clockwise. */
function sidesOf(corners: readonly Corner[]): Side[] {
  const points: Point[] = []
  for (const corner of corners) {
    const { rx, from, to } = corner
    for (let at = 0; at <= (rx === 0 ? 0 : CHORDS); at++)
      points.push(pointOn(corner, from + ((to - from) * at) / CHORDS))
  }
  const sides = points.map((point, at): Side => [point, points[(at + 1) % points.length]])
  return sides.filter(([from, to]) => lengthOf(minus(to, from)) > HAIR)
}

/** How far a point is outside the outline of a box's shape, in pixels. It is negative inside. */
export function distanceToOutline(box: Shaped, point: Point): number {
  let least = Infinity
  let isInside = false
  for (const [from, to] of sidesOf(cornersOf(box))) {
    const [side, offset] = [minus(to, from), minus(point, from)]
    const share = Math.max(0, Math.min(1, dot(offset, side) / lengthOf(side) ** 2))
    least = Math.min(least, Math.hypot(offset.x - share * side.x, offset.y - share * side.y))
    // A point is inside if an odd number of sides pass to its right.
    if (from.y > point.y !== to.y > point.y && cross(side, offset) * side.y > 0) isInside = !isInside
  }
  return isInside ? -least : least
}

export function isOnOutline(box: Shaped, point: Point, within: number): boolean {
  if ((box.shape ?? 'box') !== 'box') return Math.abs(distanceToOutline(box, point)) <= within
  // Most boxes are plain, and their slight rounding is not worth tracing.
  const outside = Math.max(box.x - point.x, point.x - box.x - box.width, box.y - point.y, point.y - box.y - box.height)
  return Math.abs(outside) <= within
}

/** Carries lines on from the rectangles of boxes to the outlines of their shapes. */
export class Outlines<Key> {
  private readonly outlines = new Map<Key, Outline>()

  constructor(boxes: Iterable<readonly [Key, Shaped]>) {
    for (const [key, box] of boxes)
      if (box.shape && box.shape !== 'box' && box.shape !== 'text')
        this.outlines.set(key, { box, corners: cornersOf(box) })
  }

  meet(line: readonly Point[], ends: { readonly from: Key; readonly to: Key }): readonly Point[] {
    const [from, to] = [this.outlines.get(ends.from), this.outlines.get(ends.to)]
    if (!from && !to) return line
    const points = [...line]
    if (from) points[0] = carriedOn(line.toReversed(), from)
    if (to) points[points.length - 1] = carriedOn(line, to)
    return points
  }
}

export function meetOutlines(drawing: Drawing): Drawing {
  const outlines = new Outlines(drawing.boxes.map((box) => [box.id, box] as const))
  const arrows = drawing.arrows.map((arrow) => {
    const points = outlines.meet(arrow.points, arrow)
    return points === arrow.points ? arrow : { ...arrow, points: [...points] }
  })
  return { ...drawing, arrows }
}

/** Where the last stroke first meets an outline, if it is lengthened; else its own end. */
function carriedOn(points: readonly Point[], outline: Outline): Point {
  const end = points[points.length - 1]
  const before = points.findLast(({ x, y }) => x !== end.x || y !== end.y)
  if (!before) return end
  const stroke = minus(end, before)
  const heading = { x: stroke.x / lengthOf(stroke), y: stroke.y / lengthOf(stroke) }
  const reach =
    depthOfRounding(outline, end, heading) ??
    Math.min(...(outline.sides ??= sidesOf(outline.corners)).map((side) => distanceAlong(end, heading, side)))
  if (reach === Infinity) return end
  const moved = (start: number, share: number): number => Math.round(100 * (start + share * reach)) / 100
  return { x: moved(end.x, heading.x), y: moved(end.y, heading.y) }
}

/** How much further a stroke that goes straight into a rounded outline's rectangle has to go; null for other cases. */
function depthOfRounding({ box, corners }: Outline, { x, y }: Point, heading: Point): number | null {
  const { rx, ry } = corners[0]
  if (rx === 0 || (heading.x !== 0 && heading.y !== 0)) return null
  const isUpright = heading.x === 0
  const fromCorner = isUpright
    ? Math.min(x - box.x, box.x + box.width - x)
    : Math.min(y - box.y, box.y + box.height - y)
  const [along, inward] = isUpright ? [rx, ry] : [ry, rx]
  const share = Math.min(1, Math.max(0, 1 - fromCorner / along))
  const side = { x: heading.x > 0 ? box.x : box.x + box.width, y: heading.y > 0 ? box.y : box.y + box.height }
  const depthSoFar = dot(minus({ x, y }, side), heading)
  return Math.max(0, inward * (1 - Math.sqrt(1 - share ** 2)) - depthSoFar)
}

/** How far it is from `start` to a side, going by `heading`. Infinity if that way misses it. */
function distanceAlong(start: Point, heading: Point, [from, to]: Side): number {
  const [side, offset] = [minus(to, from), minus(from, start)]
  const distance = cross(offset, side) / cross(heading, side)
  const onSide = (cross(offset, heading) / cross(heading, side)) * lengthOf(side)
  return distance >= -HAIR && onSide >= -HAIR && onSide <= lengthOf(side) + HAIR ? distance : Infinity
}
