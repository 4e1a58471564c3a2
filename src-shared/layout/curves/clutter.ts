// How hard a link's arrows are to follow. The unit is a pixel of line that lies right on another.
import { mapped } from '../../arrays.ts'
import type { Point, Rect } from '../../drawing.ts'
import { clampedTo, distance } from '../../vectors.ts'
import { distanceTo } from '../check/geometry.ts'
import type { Component } from '../components/component.ts'
import { boundsOf, type Geometry, type PlacedArrow } from '../components/geometry.ts'
import { SPACE } from '../spacing.ts'
import { Grid } from './grid.ts'

const COSTS = {
  /** Two arrows that lie along each other, and so say something false. */
  overlap: 5000,
  crossing: 300,
  border: 100,
  /** A head right beside a like one, and an end beside another kind of end or on a fold's badge. */
  pile: 80,
  clash: 240,
  /** Two arrows with one end. */
  trunk: 12,
  /** For the square of each angle, over the length in which it is turned. */
  bending: 600,
  /** For each pixel of line, and each that a label is further from it than usual. */
  length: 0.12,
  adrift: 8,
}

/** Lines crowd each other within so many pixels, if the sine of their angle is less than this. */
const CROWDED = { within: SPACE.besideLine, sine: 0.35 }
/** The sine of the angle up to which two lines of a trunk do not cross. */
const TOUCHING = 0.15
/** Within so many pixels two ends pile up or are one, and an end is on a badge. */
const ENDS = { piled: 12, joined: 0.4, badge: 20 }
/** Two strokes overlap if they are this close for so long. That takes in all that `sharedRuns` finds. */
const OVERLAP = { within: 1.1, length: 11.5 }

interface Tip {
  readonly at: Point
  readonly box: number
  /** Two arrows may share an end only if it looks the same in both. */
  readonly look: string
  readonly link: number
}

interface Stroke {
  readonly p: Point
  readonly q: Point
  readonly length: number
  /** Its direction. */
  readonly dx: number
  readonly dy: number
  /** Those of its arrow. A container's border has none. */
  readonly tips: readonly Tip[]
  /** The last stroke that it was compared with, which may meet it in several cells. */
  seenBy: Stroke | null
}

export class Clutter {
  /** What another way might save. */
  faults = 0
  /** With what any way costs: its length, and the crossings that the order asks for. */
  total = 0
  overlaps = false

  blame(cost: number): void {
    this.faults += cost
    this.total += cost
  }
}

/** All the lines of a component, as they are drawn so far. */
export class Traffic {
  /** How many pairs of strokes have been compared. */
  work = 0
  private readonly grid: Grid<Stroke>
  /** By link. */
  private readonly strokes: Stroke[][] = []
  /** By box. */
  private readonly tips: Tip[][]
  private readonly badges: readonly (Point | null)[]

  constructor({ model }: Component, { boxes, titles, arrows }: Geometry) {
    this.grid = new Grid(boundsOf(boxes, arrows), CROWDED.within)
    this.tips = mapped(boxes, () => [])
    this.badges = mapped(boxes, ({ x, y, width }, box) => (model.boxes[box].folded ? { x: x + width, y } : null))
    boxes.forEach((frame, box) => {
      if (!titles[box] || model.boxes[box].hidden) return
      const corners = cornersOf(frame)
      this.add(strokesOf([...corners, corners[0]], []))
    })
    arrows.forEach((pair, link) => this.draw(link, pair))
  }

  /** In place of the link's earlier arrows. */
  draw(link: number, arrows: readonly PlacedArrow[]): void {
    for (const stroke of this.strokes[link] ?? [])
      for (const cell of this.grid.along(stroke.p, stroke.q)) cell.splice(cell.indexOf(stroke), 1)
    for (const box of [arrows[0].sized.from, arrows[0].sized.to])
      this.tips[box] = this.tips[box].filter((tip) => tip.link !== link)
    this.strokes[link] = []
    for (const arrow of arrows) {
      if (arrow.sized.arrow.hidden) continue
      const tips = tipsOf(arrow, link)
      for (const tip of tips) this.tips[tip.box].push(tip)
      this.strokes[link].push(...this.add(strokesOf(arrow.points, tips)))
    }
  }

  /** The ends of other links that one end of an arrow could share, the nearest first. */
  tipsLike(arrow: PlacedArrow, link: number, end: number, within: number): Point[] {
    const { at, box, look } = tipsOf(arrow, link)[end]
    return this.tips[box]
      .flatMap((tip) => (tip.link !== link && tip.look === look && distance(tip.at, at) < within ? tip.at : []))
      .sort((a, b) => distance(a, at) - distance(b, at))
  }

  /** Of a link if it had these arrows. It gives up once the total reaches `most`. */
  clutterOf(link: number, arrows: readonly PlacedArrow[], most = Infinity): Clutter {
    const clutter = new Clutter()
    for (const arrow of arrows) {
      if (arrow.sized.arrow.hidden) continue
      const tips = tipsOf(arrow, link)
      const strokes = strokesOf(arrow.points, tips)
      weighCourse(arrow, strokes, clutter)
      for (const tip of tips) this.weighTip(tip, clutter)
      for (const stroke of strokes) {
        if (clutter.total >= most) return clutter
        for (const cell of this.grid.along(stroke.p, stroke.q)) {
          this.work += 1 + cell.length
          for (const other of cell) {
            if (other.seenBy === stroke || (other.tips.length > 0 && other.tips[0].link === link)) continue
            other.seenBy = stroke
            weighStrokes(stroke, other, clutter)
          }
        }
      }
    }
    return clutter
  }

  private add(strokes: Stroke[]): Stroke[] {
    for (const stroke of strokes) for (const cell of this.grid.along(stroke.p, stroke.q)) cell.push(stroke)
    return strokes
  }

  private weighTip({ at, box, look, link }: Tip, clutter: Clutter): void {
    const badge = this.badges[box]
    if (badge) clutter.blame(COSTS.clash * Math.max(0, 1 - distance(at, badge) / ENDS.badge))
    for (const other of this.tips[box]) {
      const apart = distance(at, other.at)
      if (apart >= ENDS.piled || other.link === link) continue
      if (look !== other.look) clutter.blame(COSTS.clash * (1 - apart / ENDS.piled))
      else if (apart < ENDS.joined) clutter.blame(COSTS.trunk)
      else if (look !== 'none') clutter.blame(COSTS.pile * (1 - apart / ENDS.piled))
    }
  }
}

function tipsOf({ sized: { arrow, from, to }, points }: PlacedArrow, link: number): Tip[] {
  return [
    { at: points[0], box: from, look: arrow.tail ?? 'none', link },
    { at: points[points.length - 1], box: to, look: arrow.head ?? 'arrow', link },
  ]
}

function strokesOf(points: readonly Point[], tips: readonly Tip[]): Stroke[] {
  const strokes: Stroke[] = []
  for (let at = 1; at < points.length; at++) {
    const [p, q] = [points[at - 1], points[at]]
    const length = distance(p, q)
    if (length > 0)
      strokes.push({ p, q, length, dx: (q.x - p.x) / length, dy: (q.y - p.y) / length, tips, seenBy: null })
  }
  return strokes
}

const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
]

/** What an arrow costs with no other near: for its length, its sharp turns, and straying from its labels. */
function weighCourse({ labels }: PlacedArrow, strokes: readonly Stroke[], clutter: Clutter): void {
  let before = strokes[0]
  for (const stroke of strokes) {
    clutter.total += COSTS.length * stroke.length
    const turn = 2 * (1 - before.dx * stroke.dx - before.dy * stroke.dy)
    clutter.blame((COSTS.bending * turn) / Math.max(1, Math.min(before.length, stroke.length)))
    before = stroke
  }
  for (const label of labels) {
    const corners = cornersOf(label)
    let gap = Infinity
    for (const stroke of strokes) {
      gap = Math.min(gap, distance(stroke.q, clampedTo(label, stroke.q)))
      for (const corner of corners) gap = Math.min(gap, distanceTo(stroke, corner))
    }
    clutter.blame(COSTS.adrift * Math.max(0, gap - SPACE.labelToArrow))
  }
}

function weighStrokes(own: Stroke, other: Stroke, clutter: Clutter): void {
  // Where the other starts, along this one and aside of it, and which way it goes.
  const along = (other.p.x - own.p.x) * own.dx + (other.p.y - own.p.y) * own.dy
  const aside = (other.p.y - own.p.y) * own.dx - (other.p.x - own.p.x) * own.dy
  const cosine = own.dx * other.dx + own.dy * other.dy
  const sine = own.dx * other.dy - own.dy * other.dx
  const crossing = aside > 0 === aside + sine * other.length > 0 ? -1 : along - (aside * cosine) / sine
  if (crossing > 0 && crossing < own.length) {
    // Two arrows with a box in common seldom have to cross. Those that run together into one end only touch.
    if (!meet(own, other, Infinity)) clutter.total += other.tips.length > 0 ? COSTS.crossing : COSTS.border
    else if (Math.abs(sine) > TOUCHING || !meet(own, other, ENDS.joined)) clutter.blame(COSTS.crossing)
  }
  if (Math.abs(sine) >= CROWDED.sine) return
  const from = Math.max(0, Math.min(along, along + cosine * other.length))
  const to = Math.min(own.length, Math.max(along, along + cosine * other.length))
  if (to <= from) return
  const first = aside + ((from - along) * sine) / cosine
  const last = aside + ((to - along) * sine) / cosine
  clutter.blame((to - from) * meanCloseness(first, last) * (1 - Math.abs(sine) / CROWDED.sine))
  const isAlong = to - from > OVERLAP.length && Math.max(Math.abs(first), Math.abs(last)) < OVERLAP.within
  if (isAlong && other.tips.length > 0 && !meet(own, other, ENDS.joined)) {
    clutter.blame(COSTS.overlap)
    clutter.overlaps = true
  }
}

/** Whether the arrows of two strokes end at one box, within so many pixels of each other. */
function meet(own: Stroke, other: Stroke, within: number): boolean {
  for (const a of own.tips)
    for (const b of other.tips) if (a.box === b.box && distance(a.at, b.at) < within) return true
  return false
}

/** Closeness falls evenly from 1 on a line to 0 where it no longer crowds. This is its mean between two distances. */
function meanCloseness(first: number, last: number): number {
  const { within } = CROWDED
  if (Math.abs(last - first) < 0.01) return Math.max(0, 1 - Math.abs(first) / within)
  const a = Math.max(-within, Math.min(within, first))
  const b = Math.max(-within, Math.min(within, last))
  return (b - a - (b * Math.abs(b) - a * Math.abs(a)) / (2 * within)) / (last - first)
}
