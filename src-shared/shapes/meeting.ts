// Where arrows meet outlines.
import type { Drawing, Point } from '../drawing.ts'
import { distance, middleOf } from '../vectors.ts'
import { type Corner, cornersOf, pointOn, type Shaped } from './outlines.ts'

/** An arc cut into this many chords strays from them by a thousandth of its radius. */
const CHORDS = 18
/** In pixels. It absorbs rounding, so that a line through a corner meets one of its sides. */
const HAIR = 0.01
/** A line that has been carried on already may have gone so far past the outline. */
const OVERSHOOT = 0.25

type Side = readonly [Point, Point]

/** Worked out once for all the arrows of a box. */
interface Outline {
  readonly middle: Point
  readonly arcs: readonly Corner[]
  /** The straight pieces between the corners. */
  readonly sides: readonly Side[]
}

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y })
const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x
const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y

function outlineOf(box: Shaped): Outline {
  const corners = cornersOf(box)
  const sides = corners.map((corner, at): Side => {
    const next = corners[(at + 1) % corners.length]
    return [pointOn(corner, corner.to), pointOn(next, next.from)]
  })
  return {
    middle: middleOf(box),
    arcs: corners.filter(({ rx }) => rx > 0),
    sides: sides.filter(([from, to]) => distance(from, to) > HAIR),
  }
}

/** The outline as straight sides, clockwise. */
function sidesOf(corners: readonly Corner[]): Side[] {
  const points: Point[] = []
  for (const corner of corners) {
    const { rx, from, to } = corner
    for (let at = 0; at <= (rx === 0 ? 0 : CHORDS); at++)
      points.push(pointOn(corner, from + ((to - from) * at) / CHORDS))
  }
  const sides = points.map((point, at): Side => [point, points[(at + 1) % points.length]])
  return sides.filter(([from, to]) => distance(from, to) > HAIR)
}

/** How far a point is outside the outline of a box's shape, in pixels. It is negative inside. */
export function distanceToOutline(box: Shaped, point: Point): number {
  let least = Infinity
  let isInside = false
  for (const [from, to] of sidesOf(cornersOf(box))) {
    const [side, offset] = [minus(to, from), minus(point, from)]
    const share = Math.max(0, Math.min(1, dot(offset, side) / dot(side, side)))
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
      if (box.shape && box.shape !== 'box' && box.shape !== 'text') this.outlines.set(key, outlineOf(box))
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

/** Where the last stroke first meets an outline, if it is lengthened. One that would miss it turns towards the middle. */
function carriedOn(points: readonly Point[], outline: Outline): Point {
  const end = points[points.length - 1]
  const before = points.findLast(({ x, y }) => x !== end.x || y !== end.y)
  if (!before) return end
  const met = meeting(end, before, end, outline) ?? meeting(end, end, outline.middle, outline)
  return met ? { x: Math.round(100 * met.x) / 100, y: Math.round(100 * met.y) / 100 } : end
}

/** The first point of an outline on the way from `start` that is parallel to a stroke. */
function meeting(start: Point, from: Point, to: Point, { arcs, sides }: Outline): Point | undefined {
  const length = distance(from, to)
  const heading = { x: (to.x - from.x) / length, y: (to.y - from.y) / length }
  let reach = Infinity
  for (const side of sides) reach = Math.min(reach, distanceToSide(start, heading, side))
  for (const arc of arcs) reach = Math.min(reach, distanceToArc(start, heading, arc))
  return reach === Infinity ? undefined : { x: start.x + reach * heading.x, y: start.y + reach * heading.y }
}

/** How far it is from `start` to a side, going by `heading`. Infinity if that way misses it. */
function distanceToSide(start: Point, heading: Point, [from, to]: Side): number {
  const [side, offset, length] = [minus(to, from), minus(from, start), distance(from, to)]
  const reach = cross(offset, side) / cross(heading, side)
  const onSide = (cross(offset, heading) / cross(heading, side)) * length
  return reach >= -OVERSHOOT && onSide >= -HAIR && onSide <= length + HAIR ? reach : Infinity
}

/** The same for a quarter of an ellipse, on the way in. It is worked out at the scale that makes that a unit circle. */
function distanceToArc(start: Point, heading: Point, { x, y, rx, ry, from }: Corner): number {
  const offset = { x: (start.x - x) / rx, y: (start.y - y) / ry }
  const step = { x: heading.x / rx, y: heading.y / ry }
  const [a, b, c] = [dot(step, step), dot(offset, step), dot(offset, offset) - 1]
  const reach = (-b - Math.sqrt(b * b - a * c)) / a
  if (!(reach >= -OVERSHOOT)) return Infinity
  const [met, first] = [
    { x: offset.x + reach * step.x, y: offset.y + reach * step.y },
    { x: Math.cos(from), y: Math.sin(from) },
  ]
  return dot(first, met) >= -1e-6 && cross(first, met) >= -1e-6 ? reach : Infinity
}
