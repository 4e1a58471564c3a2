// One link's line, pulled taut.
import { mapped } from '../../arrays.ts'
import type { Point, Rect } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { distanceTo, side } from '../check/geometry.ts'
import type { Component } from '../components/component.ts'
import type { Geometry, PlacedArrow } from '../components/geometry.ts'
import { isJoint } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Corners } from './corners.ts'
import type { Obstacle, Obstacles } from './obstacles.ts'
import { beside, between, distance, exitFrom, middleOf } from '../../vectors.ts'

/** An arrow runs straight for so far from each end, where it can, so that its head points along it. */
const STRAIGHT_END = 12
/** In pixels: how far the points of a curve may stray from it, and the least radius that is worth trying. */
const TOLERANCE = 0.25
const LEAST_RADIUS = 4

export class TautLine {
  /** The first box that keeps it from being straight, or NONE. */
  blockedBy = NONE
  private readonly pair: readonly PlacedArrow[]
  /** Its corners, from the start of its first arrow. */
  readonly line: Point[]
  private readonly pinned: Set<Point>
  /** The boxes at its two ends. */
  private readonly frames: Rect[]
  /** Its ends, while they are within their boxes. */
  private readonly aims = new Set<Point>()
  private readonly within: Finder
  private readonly isCurved: boolean

  constructor({ model, lines }: Component, geometry: Geometry, obstacles: Obstacles, link: number) {
    const { from, to, fromPort, toPort } = model.links[link]
    this.pair = geometry.arrows[link]
    this.within = (corners, ends) =>
      obstacles.within(corners, link, ends, this.pair.length > 1 ? SPACE.withinPair / 2 : 0)
    this.isCurved = lines === 'curved'
    const { line, pinned } = centreLineOf(this.pair)
    this.line = line
    this.pinned = from === to ? new Set(line) : pinned
    const boxes = [this.pair[0].sized.from, this.pair[0].sized.to]
    this.frames = boxes.map((box) => geometry.boxes[box])
    // A line aims at a point within its box, unless it has to meet a container's border or a record's field.
    boxes.forEach((box, at) => {
      const [end, next] = at === 0 ? [0, 1] : [line.length - 1, line.length - 2]
      const isFixed = (box === from ? fromPort : toPort) !== undefined || obstacles.nesting.isContainer(box)
      if (isFixed) pinned.add(line[next])
      if (isFixed || from === to) return
      const { width, height } = this.frames[at]
      const isPoint = isJoint(model.boxes[box]) && width + height < SPACE.besideLine
      line[end] = isPoint
        ? middleOf(this.frames[at])
        : between(line[end], line[next], -Math.min(width, height) / 2 / distance(line[end], line[next]))
      if (!isPoint) this.aims.add(line[end])
    })
  }

  /** Takes out every corner that can go without the line sweeping over something. Says whether any did. */
  tighten(others: Corners): boolean {
    const { line } = this
    const before = line.length
    this.blockedBy = NONE
    for (let at = 1; at < line.length - 1; at++) {
      const [a, b, c] = line.slice(at - 1, at + 2)
      if (this.pinned.has(b)) continue
      const found = isInLine(a, b, c)
        ? undefined
        : this.within(
            [a, b, c],
            [a, c].filter((end) => this.aims.has(end)),
          )
      if (!found && !others.block(line, a, b, c)) line.splice(at--, 1)
      else if (found && this.blockedBy === NONE) this.blockedBy = found.box
    }
    return line.length < before
  }

  /** Ends it at its boxes, once it is as tight as it gets. */
  cutOff(): void {
    const { line, frames } = this
    for (let at = line.length - 2; at > 0; at--) if (isInLine(line[at - 1], line[at], line[at + 1])) line.splice(at, 1)
    const last = line.length - 1
    const [start, end] = [exitFrom(frames[0], line[0], line[1]), exitFrom(frames[1], line[last], line[last - 1])]
    if (this.aims.has(line[0])) line[0] = start
    if (this.aims.has(line[last])) line[last] = end
  }

  /** Moves the line aside near a spot, to whichever side is clear. Says whether either is. */
  bow(spot: Point, by: number): boolean {
    const { line } = this
    const at = nearestStroke(line, spot)
    const [p, q] = [line[at], line[at + 1]]
    const apex = [by, -by]
      .map((aside) => beside([between(p, q, 1 / 2), q], aside)[0])
      .find((own) => !this.within([p, own, q]))
    if (apex) line.splice(at + 1, 0, apex)
    return apex !== undefined
  }

  arrows(): PlacedArrow[] {
    const finish = (line: readonly Point[]): Point[] => (this.isCurved ? rounded(line, this.within) : [...line])
    const { sized } = this.pair[0]
    // Each loop of a pair has its own way.
    if (sized.from === sized.to) return this.pair.flatMap((arrow) => arrowsAlong(finish(arrow.points), [arrow], []))
    return arrowsAlong(finish(this.line), this.pair, this.frames)
  }
}

function nearestStroke(line: readonly Point[], spot: Point): number {
  const away = line.slice(1).map((q, at) => distanceTo({ p: line[at], q }, spot))
  return away.indexOf(Math.min(...away))
}

/** The way of a link's first arrow, or the middle of its two, with the points that hold it beside its labels. */
function centreLineOf(pair: readonly PlacedArrow[]): { line: Point[]; pinned: Set<Point> } {
  const [{ points }, other] = [pair[0], pair.at(1)]
  const line = points.map((point, at) => (other ? between(point, other.points[points.length - 1 - at], 1 / 2) : point))
  const pinned = new Set<Point>()
  for (const labels of pair.flatMap((arrow) => arrow.labels)) {
    const middle = middleOf(labels)
    const at = nearestStroke(line, middle)
    const [p, q] = [line[at], line[at + 1]]
    const share = ((middle.x - p.x) * (q.x - p.x) + (middle.y - p.y) * (q.y - p.y)) / distance(p, q) ** 2
    const reach = (Math.abs(q.x - p.x) * labels.width + Math.abs(q.y - p.y) * labels.height) / 2 / distance(p, q) ** 2
    const pins = [share - reach, share + reach].map((own) => (own <= 0.01 ? p : own >= 0.99 ? q : between(p, q, own)))
    line.splice(at + 1, 0, ...pins.filter((pin) => pin !== p && pin !== q))
    for (const pin of pins) pinned.add(pin)
  }
  return { line, pinned }
}

type Finder = (corners: readonly Point[], ends?: readonly Point[]) => Obstacle | undefined

const isInLine = (a: Point, b: Point, c: Point): boolean => Math.abs(side(a, c, b)) <= TOLERANCE * distance(a, c)

/** Each corner becomes the widest parabola that is clear, up to the middle of the strokes beside it. */
function rounded(line: readonly Point[], within: Finder): Point[] {
  const points = [line[0]]
  for (let at = 1; at < line.length - 1; at++) {
    const corner = line[at]
    const reachTo = (next: number): number => {
      const length = distance(corner, line[next])
      return next === 0 || next === line.length - 1 ? Math.max(length / 3, length - STRAIGHT_END) : length / 2
    }
    const arms = [at - 1, at + 1]
    let curve = [corner]
    for (let radius = Math.max(...arms.map(reachTo)); radius >= LEAST_RADIUS; radius /= 1.6) {
      const [start, end] = arms.map((next) =>
        between(corner, line[next], Math.min(radius, reachTo(next)) / distance(corner, line[next])),
      )
      const apex = between(corner, between(start, end, 1 / 2), 1 / 2)
      if (within([start, apex, corner]) || within([apex, end, corner])) continue
      const steps = Math.ceil(Math.sqrt(distance(apex, between(start, end, 1 / 2)) / TOLERANCE))
      curve = Array.from({ length: steps + 1 }, (_, step) =>
        between(between(start, corner, step / steps), between(corner, end, step / steps), step / steps),
      )
      break
    }
    for (const point of curve) if (distance(point, points[points.length - 1]) > TOLERANCE) points.push(point)
  }
  points.push(line[line.length - 1])
  return points
}

/** A pair's arrows run on either side of the line, as they did, and each is cut off at its own boxes. */
function arrowsAlong(line: readonly Point[], pair: readonly PlacedArrow[], frames: readonly Rect[]): PlacedArrow[] {
  const rounded = ({ x, y }: Point): Point => ({ x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10 })
  if (pair.length === 1) return [{ ...pair[0], points: mapped(line, rounded) }]
  const [p, q] = pair[0].points
  const hand = -Math.sign(side(p, q, pair[1].points[pair[1].points.length - 1]))
  return mapped(pair, (arrow, at) => {
    const points = beside(line, ((at === 0 ? hand : -hand) * SPACE.withinPair) / 2)
    frames.forEach((frame, end) => {
      const last = end === 0 ? 0 : points.length - 1
      const [own, was] = [points[last], line[last]]
      // Slid along the side that the line meets.
      const isOnSide = Math.min(was.x - frame.x, frame.x + frame.width - was.x) < TOLERANCE
      points[last] = isOnSide
        ? { x: was.x, y: clamp(own.y, frame.y, frame.height) }
        : { x: clamp(own.x, frame.x, frame.width), y: was.y }
    })
    return { ...arrow, points: mapped(at === 0 ? points : points.reverse(), rounded) }
  })
}

const clamp = (value: number, start: number, length: number): number => Math.max(start, Math.min(start + length, value))
