// Takes the rings off the records of a finished component, and leads each arrow through them to the field that it names.
import { append, mapped } from '../../arrays.ts'
import type { Point, Rect } from '../../drawing.ts'
import { grown } from '../../rects.ts'
import type { FieldPlace } from '../../shapes/index.ts'
import { lengthOf } from '../../vectors.ts'
import { extentOf } from '../check/geometry.ts'
import type { Component } from '../components/component.ts'
import type { Geometry } from '../components/geometry.ts'
import { FreeRoom } from '../curves/labels.ts'
import { bordersOf, fieldFinder, type LinkEnd } from './fields.ts'
import type { Rings } from './rings.ts'

/** Clockwise. */
const SIDES = ['top', 'right', 'bottom', 'left'] as const
type Side = (typeof SIDES)[number]

/** How far a line keeps from the ends of its field, and from others on the same side. */
const [INSET, APART] = [3, 5]

const alongOf = (side: Side): 'x' | 'y' => (side === 'top' || side === 'bottom' ? 'x' : 'y')

function pointOn({ x, y, width, height }: Rect, side: Side, along: number): Point {
  return alongOf(side) === 'x'
    ? { x: along, y: side === 'top' ? y : y + height }
    : { x: side === 'left' ? x : x + width, y: along }
}

function stretchOf({ x, y, width, height }: Rect, side: Side): [number, number] {
  return alongOf(side) === 'x' ? [x + INSET, x + width - INSET] : [y + INSET, y + height - INSET]
}

/** The side by which a line that ends with these two points enters its box. */
const entryOf = (end: Point, before: Point): Side =>
  end.x === before.x ? (end.y > before.y ? 'top' : 'bottom') : end.x > before.x ? 'left' : 'right'

/** Also lists the links that cannot reach a field that they name. */
export function meetFields(
  component: Component,
  geometry: Geometry,
  rings: Rings,
): { geometry: Geometry; unmet: number[] } {
  const boxes = mapped(geometry.boxes, (frame, box) => grown(frame, -(rings.margins.get(box) ?? 0)))
  const fieldAt = fieldFinder(component, (box) => boxes[box])
  const taken = new Map<string, number[]>()
  for (const { sized, points } of geometry.arrows.flat())
    for (const [box, [end, before]] of [
      [sized.from, points],
      [sized.to, points.slice(-2).reverse()],
    ] as const)
      if (rings.margins.has(box)) append(taken, `${box} ${entryOf(end, before)}`, end[alongOf(entryOf(end, before))])

  const unmet = new Set<number>()
  /** The points from the field, or else the box, out to a line's first point. */
  const leadIn = ([first, next]: readonly Point[], box: number, link: number, end: LinkEnd): Point[] => {
    const entry = entryOf(first, next)
    const along = first[alongOf(entry)]
    const direct = rings.margins.has(box) ? [pointOn(boxes[box], entry, along)] : []
    const place = fieldAt(link, end)
    if (!place) return direct
    const [low, high] = stretchOf(place.field, entry)
    if (bordersOf(place)[entry] && low <= along && along <= high) return direct

    const track = rings.trackOf(link, end)
    const ways = track
      ? waysRound(place, boxes[box], track.distance, entry, along, (side) => taken.get(`${box} ${side}`) ?? [])
      : []
    if (ways.length > 0) {
      const [{ side, points }] = ways.sort((a, b) => a.length - b.length)
      append(taken, `${box} ${side}`, points[0][alongOf(side)])
      return points
    }
    unmet.add(link)
    const [least, most] = stretchOf(boxes[box], entry)
    const nearest = Math.max(least, Math.min(most, along))
    const ring = grown(boxes[box], track?.distance ?? 0)
    return nearest === along
      ? direct
      : [pointOn(boxes[box], entry, nearest), pointOn(ring, entry, nearest), pointOn(ring, entry, along)]
  }

  /** With no label to stand beside, a loop from one field to another need not leave the ring. */
  const loopBetweenFields = (box: number, link: number): Point[] | undefined => {
    const [from, to] = (['from', 'to'] as const).map((end) => fieldAt(link, end))
    const distance = rings.trackOf(link, 'to')?.distance
    if (!from || !to || !distance) return undefined
    const takenOn = (side: Side): number[] => taken.get(`${box} ${side}`) ?? []
    const ways = spotsOn(to, takenOn).flatMap(({ side, spot }) =>
      waysRound(from, boxes[box], distance, side, spot, (own) =>
        own === side ? [...takenOn(own), spot] : takenOn(own),
      ).map((way) => ({ way, side, spot })),
    )
    const best = ways.sort((a, b) => a.way.length - b.way.length).at(0)
    if (!best) return undefined
    append(taken, `${box} ${best.way.side}`, best.way.points[0][alongOf(best.way.side)])
    append(taken, `${box} ${best.side}`, best.spot)
    return [...best.way.points, pointOn(boxes[box], best.side, best.spot)]
  }

  const arrows = mapped(geometry.arrows, (pair, link) =>
    mapped(pair, (arrow) => {
      const { sized, points } = arrow
      const [start, end]: LinkEnd[] =
        sized.arrow === component.model.links[link].forward ? ['from', 'to'] : ['to', 'from']
      const loop =
        sized.from === sized.to && arrow.labels.length === 0 ? loopBetweenFields(sized.from, link) : undefined
      if (loop) return { ...arrow, points: withoutStops(loop) }
      const [before, after] = [
        leadIn(points, sized.from, link, start),
        leadIn(points.toReversed(), sized.to, link, end),
      ]
      return before.length + after.length === 0
        ? arrow
        : { ...arrow, points: withoutStops([...before, ...points, ...after.reverse()]) }
    }),
  )
  let room: FreeRoom | undefined
  const shortened = mapped(arrows, (pair, link) => {
    const [{ sized, points, labels }] = pair
    if (pair.length > 1 || labels.length > 0 || points.length <= geometry.arrows[link][0].points.length + 1) return pair
    const claim = (rect: Rect): boolean =>
      (room ??= new FreeRoom(component, { ...geometry, boxes, arrows })).claim(rect, points)
    return [{ sized, points: withFewerTurns(points, claim), labels }]
  })
  return { geometry: { ...geometry, boxes, arrows: shortened }, unmet: [...unmet] }
}

/** A line that leaves a ring need not step back to where it was routed. A corner folds over if it can `claim` the room. */
function withFewerTurns(line: readonly Point[], claim: (rect: Rect) => boolean): readonly Point[] {
  for (let at = 2; at < line.length - 2; at++) {
    const [p, corner, q] = line.slice(at - 1, at + 2)
    const folded = withoutStops(withoutStops(line.with(at, { x: p.x + q.x - corner.x, y: p.y + q.y - corner.y })))
    if (folded.length < line.length && claim(extentOf({ p, q }))) return folded
  }
  return line
}

/** On each border that a field lies on, the free spot nearest its middle. */
function spotsOn(place: FieldPlace, takenOn: (side: Side) => readonly number[]): { side: Side; spot: number }[] {
  return SIDES.filter((side) => bordersOf(place)[side]).flatMap((side) => {
    const [low, high] = stretchOf(place.field, side)
    const spots = [0, 1, -1, 2, -2, 3, -3].map((step) => Math.round((low + high) / 2) + (APART + 1) * step)
    const spot = spots.find(
      (own) => low <= own && own <= high && takenOn(side).every((other) => Math.abs(other - own) >= APART),
    )
    return spot === undefined ? [] : { side, spot }
  })
}

/** From each border that a field lies on, out to the track, and either way along that to where the line enters it. */
function waysRound(
  place: FieldPlace,
  frame: Rect,
  distance: number,
  entry: Side,
  along: number,
  takenOn: (side: Side) => readonly number[],
): { side: Side; points: Point[]; length: number }[] {
  const ring = grown(frame, distance)
  const corners = [
    { x: ring.x + ring.width, y: ring.y },
    { x: ring.x + ring.width, y: ring.y + ring.height },
    { x: ring.x, y: ring.y + ring.height },
    { x: ring.x, y: ring.y },
  ]
  return spotsOn(place, takenOn).flatMap(({ side, spot }) => {
    return [1, SIDES.length - 1].map((turn) => {
      const points = [pointOn(frame, side, spot), pointOn(ring, side, spot)]
      for (let at = SIDES.indexOf(side); SIDES[at] !== entry; at = (at + turn) % SIDES.length)
        points.push(corners[turn === 1 ? at : (at + turn) % SIDES.length])
      points.push(pointOn(ring, entry, along))
      return { side, points, length: lengthOf(points) }
    })
  })
}

/** Without the points at which the line does not turn. */
function withoutStops(line: readonly Point[]): Point[] {
  const kept = [line[0]]
  line.slice(1).forEach((point, at) => {
    const [before, after] = [kept[kept.length - 1], line.at(at + 2)]
    if (!after || !(['x', 'y'] as const).some((axis) => before[axis] === point[axis] && point[axis] === after[axis]))
      kept.push(point)
  })
  return kept
}
