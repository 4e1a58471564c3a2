// One link's line, pulled taut.
import type { Point, Rect } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { grown } from '../../rects.ts'
import { keepsProportions } from '../../shapes/index.ts'
import { between, distance, middleOf, towards } from '../../vectors.ts'
import { distanceTo, extentOf, side } from '../check/geometry.ts'
import type { Component } from '../components/component.ts'
import type { Geometry, PlacedArrow } from '../components/geometry.ts'
import { isJoint } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Corners } from './corners.ts'
import type { InWay, Obstacles } from './obstacles.ts'

export interface LineEnd {
  readonly box: number
  readonly frame: Rect
  /** Where the line's first or last point may be: well within the box, along a container's border, or at one spot. */
  readonly range: Rect
  /** Whether the line has to meet the border squarely, as at a container or a record's field. */
  readonly isSquare: boolean
}

/** In pixels: how far a point may be from a stroke that it counts as part of. */
export const TOLERANCE = 0.25
/** A line aims no nearer to the border of a plain box than so many pixels, and at this share of any other shape. */
const AIM = { inset: 7, share: 0.5 }

export class TautLine {
  /** The first box that keeps it from being straight, or NONE. */
  blockedBy = NONE
  pair: readonly PlacedArrow[]
  /** From the start of its first arrow: the point that it aims at in one box, its corners, and that in the other. */
  readonly line: Point[]
  readonly ends: readonly LineEnd[]
  inWay: InWay
  private readonly pinned: Set<Point>

  /** It is `isAlone` if no other link joins the same two boxes. */
  constructor(
    { model, contents }: Component,
    geometry: Geometry,
    obstacles: Obstacles,
    link: number,
    isAlone: boolean,
  ) {
    const { from, to, fromPort, toPort } = model.links[link]
    this.pair = geometry.arrows[link]
    this.inWay = obstacles.inWayOf(link)
    const isUpright = this.pair[0].points.length === 2
    const { line, pinned } = centreLineOf(this.pair)
    this.line = line
    this.pinned = from === to ? new Set(line) : pinned
    this.ends = [this.pair[0].sized.from, this.pair[0].sized.to].map((box, at): LineEnd => {
      const [end, next] = at === 0 ? [0, 1] : [line.length - 1, line.length - 2]
      const frame = geometry.boxes[box]
      const isContainer = obstacles.nesting.isContainer(box)
      const isSquare = isContainer || from === to || (box === from ? fromPort : toPort) !== undefined
      if (isSquare) {
        pinned.add(line[next])
        return { box, frame, isSquare, range: isContainer ? borderAt(frame, line[end]) : spot(line[end]) }
      }
      const { width, height } = frame
      const isPoint = isJoint(model.boxes[box]) && width + height < SPACE.besideLine
      const isRigid = keepsProportions(contents[box].shape)
      const depth = Math.min(width, height) / 2
      const middle = middleOf(frame)
      // Lines that aim at the middle of a round shape meet it squarely.
      const isRadial = isRigid && isAlone && !isUpright && !this.inWay.within(middle, line[end], line[next], true)
      line[end] = isPoint || isRadial ? middle : towards(line[end], line[next], -depth)
      const range =
        isRigid || isPoint ? coreOf(frame, isPoint ? 0 : AIM.share) : grown(frame, -Math.min(depth, AIM.inset))
      return { box, frame, isSquare, range }
    })
  }

  /** Takes out every corner that can go without the line sweeping over something. Says whether any did. */
  tighten(others: Corners): boolean {
    const { line } = this
    const before = line.length
    this.blockedBy = NONE
    for (let at = 1; at < line.length - 1; at++) {
      const [a, b, c] = [line[at - 1], line[at], line[at + 1]]
      if (this.pinned.has(b)) continue
      const found = isInLine(a, b, c) ? undefined : this.inWay.within(a, b, c, true)
      if (!found && !others.block(line, a, b, c)) line.splice(at--, 1)
      else if (found && this.blockedBy === NONE) this.blockedBy = found.box
    }
    return line.length < before
  }

  /** Once all labels have found their places beside the lines. */
  takeLabels(labelled: readonly PlacedArrow[], inWay: InWay): void {
    this.pair = this.pair.map(({ sized, points }, at) => ({ sized, points, labels: labelled[at].labels }))
    this.inWay = inWay
  }

  /** Without the pins that it runs straight through. */
  corners(): Point[] {
    const line = [...this.line]
    for (let at = line.length - 2; at > 0; at--) if (isInLine(line[at - 1], line[at], line[at + 1])) line.splice(at, 1)
    return line
  }
}

const spot = (point: Point): Rect => extentOf({ p: point, q: point })

function coreOf({ x, y, width, height }: Rect, share: number): Rect {
  const margin = (1 - share) / 2
  return { x: x + margin * width, y: y + margin * height, width: share * width, height: share * height }
}

/** The side of a container that a point is on, short of its corners. */
function borderAt(frame: Rect, point: Point): Rect {
  const { x, y, width, height } = grown(frame, -SPACE.leastInset)
  const isLevel = Math.abs(Math.abs(point.y - middleOf(frame).y) - frame.height / 2) < TOLERANCE
  return isLevel ? { x, y: point.y, width, height: 0 } : { x: point.x, y, width: 0, height }
}

/** The way of a link's first arrow, or the middle of its two, with the points that hold it beside its labels. */
function centreLineOf(pair: readonly PlacedArrow[]): { line: Point[]; pinned: Set<Point> } {
  const [{ points }, other] = [pair[0], pair.at(1)]
  const line = points.map((point, at) => (other ? between(point, other.points[points.length - 1 - at], 1 / 2) : point))
  const pinned = new Set<Point>()
  for (const labels of pair.flatMap((arrow) => arrow.labels)) {
    const middle = middleOf(labels)
    const away = line.slice(1).map((q, at) => distanceTo({ p: line[at], q }, middle))
    const at = away.indexOf(Math.min(...away))
    const [p, q] = [line[at], line[at + 1]]
    const share = ((middle.x - p.x) * (q.x - p.x) + (middle.y - p.y) * (q.y - p.y)) / distance(p, q) ** 2
    const reach = (Math.abs(q.x - p.x) * labels.width + Math.abs(q.y - p.y) * labels.height) / 2 / distance(p, q) ** 2
    const pins = [share - reach, share + reach].map((own) => (own <= 0.01 ? p : own >= 0.99 ? q : between(p, q, own)))
    line.splice(at + 1, 0, ...pins.filter((pin) => pin !== p && pin !== q))
    for (const pin of pins) pinned.add(pin)
  }
  return { line, pinned }
}

const isInLine = (a: Point, b: Point, c: Point): boolean => Math.abs(side(a, c, b)) <= TOLERANCE * distance(a, c)
