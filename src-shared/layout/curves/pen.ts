// Turns a link's line into the points of its arrows: cuts it off at its boxes, and rounds its corners.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import type { Outlines } from '../../shapes/index.ts'
import { beside, between, clampedTo, distance, exitFrom, towards } from '../../vectors.ts'
import { side } from '../check/geometry.ts'
import type { PlacedArrow } from '../components/geometry.ts'
import { SPACE } from '../spacing.ts'
import { holds, type InWay } from './obstacles.ts'
import { type TautLine, TOLERANCE } from './taut-line.ts'

export interface Drawn {
  readonly arrows: readonly PlacedArrow[]
  /** Whether they keep their distance from all that is in their way. */
  readonly isClear: boolean
}

/** An arrow runs straight for so far from each end, where it can, so that its head points along it. */
const STRAIGHT_END = 12
/** The least radius that is worth trying, and how much smaller each is than the last. */
const RADII = { least: 4, factor: 1.6 }

export class Pen {
  private readonly outlines: Outlines<number>
  private readonly isCurved: boolean

  constructor(outlines: Outlines<number>, isCurved: boolean) {
    this.outlines = outlines
    this.isCurved = isCurved
  }

  draw(taut: TautLine, line: readonly Point[]): Drawn {
    const { pair, ends, inWay } = taut
    const placed = ({ sized, labels }: PlacedArrow, points: readonly Point[]): PlacedArrow => ({
      sized,
      points: this.outlines.meet(mapped(points, toTenths), sized),
      labels,
    })
    // Each loop of a pair has its own way.
    if (ends[0].box === ends[1].box)
      return { arrows: mapped(pair, (loop) => placed(loop, this.rounded(loop.points, inWay).points)), isClear: true }

    const cut = [...line]
    let isClear = true
    ends.forEach(({ frame, isSquare }, end) => {
      const [last, next] = end === 0 ? [0, 1] : [line.length - 1, line.length - 2]
      if (!isSquare) cut[last] = exitFrom(frame, line[last], line[next])
      isClear &&= isSquare || !holds(frame, line[next])
    })
    const centre = this.rounded(cut, cut.length > 2 ? inWay.near(cut) : inWay)
    const arrows =
      pair.length === 1
        ? [placed(pair[0], centre.points)]
        : mapped(sidesOf(taut, line, centre.points), (points, at) => placed(pair[at], points))
    return { arrows, isClear: isClear && centre.isClear }
  }

  /** Each corner becomes the widest parabola that is clear, up to the middle of the strokes beside it. */
  private rounded(line: readonly Point[], inWay: InWay): { points: Point[]; isClear: boolean } {
    const points = [line[0]]
    let isClear = true
    for (let at = 1; at < line.length; at++) {
      const reached = points[points.length - 1]
      const curve = this.isCurved && at < line.length - 1 ? widestCurve(line, at, reached, inWay) : undefined
      isClear &&= curve !== undefined || !inWay.within(reached, line[at])
      for (const point of curve ?? [line[at]])
        if (at === line.length - 1 || distance(point, points[points.length - 1]) > TOLERANCE) points.push(point)
    }
    return { points, isClear }
  }
}

const toTenths = ({ x, y }: Point): Point => ({ x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10 })

function widestCurve(line: readonly Point[], at: number, reached: Point, inWay: InWay): Point[] | undefined {
  const corner = line[at]
  const reachTo = (next: number): number => {
    const length = distance(corner, line[next])
    return next === 0 || next === line.length - 1 ? Math.max(length / 3, length - STRAIGHT_END) : length / 2
  }
  const [before, after] = [reachTo(at - 1), reachTo(at + 1)]
  if (before === 0 || after === 0) return undefined
  for (let radius = Math.max(before, after); radius >= RADII.least; radius /= RADII.factor) {
    const start = towards(corner, line[at - 1], Math.min(radius, before))
    const end = towards(corner, line[at + 1], Math.min(radius, after))
    const steps = Math.max(1, Math.ceil(Math.sqrt(distance(corner, between(start, end, 1 / 2)) / 2 / TOLERANCE)))
    const pointAt = (share: number): Point => between(between(start, corner, share), between(corner, end, share), share)
    // Most that fail do so in the middle.
    if (inWay.within(pointAt(0.4), pointAt(0.6)) || inWay.within(reached, start)) continue
    const curve = [start]
    for (let step = 1; step <= steps; step++) {
      const point = pointAt(step / steps)
      if (inWay.within(curve[step - 1], point)) break
      curve.push(point)
    }
    if (curve.length > steps) return curve
  }
  return undefined
}

/** A pair's arrows run on either side of its line, as they did, and each is cut off at its own boxes. */
function sidesOf({ pair, ends }: TautLine, line: readonly Point[], centre: readonly Point[]): Point[][] {
  const [p, q] = pair[0].points
  const hand = -Math.sign(side(p, q, pair[1].points[pair[1].points.length - 1]))
  return [hand, -hand].map((own, at) => {
    const points = beside([line[0], ...centre.slice(1, -1), line[line.length - 1]], (own * SPACE.withinPair) / 2)
    for (const { frame, range, isSquare } of ends) {
      while (!isSquare && points.length > 2 && holds(frame, points[1])) points.shift()
      // At a border it slides along that.
      const border = range.width === 0 ? { x: range.x, y: points[0].y } : { x: points[0].x, y: range.y }
      const aim = clampedTo(frame, isSquare && range.width + range.height > 0 ? border : points[0])
      points[0] = isSquare ? aim : exitFrom(frame, aim, points[1])
      points.reverse()
    }
    return at === 0 ? points : points.reverse()
  })
}
