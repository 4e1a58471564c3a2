// What a line has to keep clear of: boxes, titles and labels.
import type { Point, Rect } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { grown } from '../../rects.ts'
import { isCornerless } from '../../shapes/index.ts'
import type { Component } from '../components/component.ts'
import type { Geometry } from '../components/geometry.ts'
import { Nesting } from '../nesting.ts'
import { SPACE } from '../spacing.ts'

/** With the room that a line leaves around it. */
export interface Obstacle extends Rect {
  /** The box that it is, or whose title it is; NONE for a label. */
  readonly box: number
  /** How far its corners are drawn in, from both sides, which makes an octagon of it. */
  readonly cut: number
  /** Whether it is one of the line's own two boxes. */
  readonly isOwn: boolean
}

/** How far a line keeps from a box, a title, its own label and another's, which must not seem to be its own. */
const CLEARANCE = { box: 8, title: 2, ownLabel: 2, label: 6 }
const GRAZE = 1

const obstacleOf = (rect: Rect, room: number, box: number, cut = 0, isOwn = false): Obstacle => {
  const { x, y, width, height } = grown(rect, room)
  return { x, y, width, height, box, cut, isOwn }
}

export class Obstacles {
  readonly nesting: Nesting
  private readonly component: Component
  private readonly geometry: Pick<Geometry, 'boxes' | 'arrows'>
  private readonly frames: Obstacle[] = []
  private readonly titles: Obstacle[] = []
  private readonly labels: Obstacle[][]

  constructor(component: Component, geometry: Pick<Geometry, 'boxes' | 'titles' | 'arrows'>) {
    const { model, contents } = component
    this.component = component
    this.geometry = geometry
    this.nesting = new Nesting(model)
    geometry.boxes.forEach((frame, box) => {
      const [title, { width, height, shape }] = [geometry.titles[box], contents[box]]
      if (!title || !model.boxes[box].styles.includes('lane'))
        this.frames.push(obstacleOf(frame, CLEARANCE.box, box, !title && isCornerless(shape) ? CLEARANCE.box + 2 : 0))
      if (title && width > 0)
        this.titles.push(obstacleOf({ x: title.x, y: title.y, width, height }, CLEARANCE.title, box))
    })
    this.labels = geometry.arrows.map((pair) =>
      pair.flatMap(({ labels }) => labels.map((label) => obstacleOf(label, CLEARANCE.label, NONE))),
    )
  }

  /** Those of one link. It passes freely into the containers of its ends. */
  inWayOf(link: number): InWay {
    const { from, to, fromPort, toPort, forward, reverse } = this.component.model.links[link]
    const spread = forward && reverse ? SPACE.withinPair / 2 : 0
    const all = [...this.titles]
    for (const frame of this.frames) {
      const { box } = frame
      if (this.nesting.holds(box, from) || this.nesting.holds(box, to)) continue
      // A line may graze its own box, but not a record that it goes round.
      const graze = (box === from ? fromPort : toPort) === undefined ? GRAZE : 0
      all.push(box === from || box === to ? obstacleOf(this.geometry.boxes[box], -graze, box, 0, true) : frame)
    }
    this.labels.forEach((labels, owner) => {
      for (const label of labels)
        all.push(owner === link ? obstacleOf(label, CLEARANCE.ownLabel - CLEARANCE.label, NONE) : label)
    })
    return new InWay(all, spread)
  }
}

export class InWay {
  private readonly all: readonly Obstacle[]
  /** How far a link's arrows run to either side of its line. */
  private readonly spread: number

  constructor(all: readonly Obstacle[], spread: number) {
    this.all = all
    this.spread = spread
  }

  /** Only those near some points, for the many questions about a line that stays among them. */
  near(points: readonly Point[]): InWay {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
    for (const { x, y } of points) {
      left = Math.min(left, x - this.spread)
      top = Math.min(top, y - this.spread)
      right = Math.max(right, x + this.spread)
      bottom = Math.max(bottom, y + this.spread)
    }
    const near: Obstacle[] = []
    for (const own of this.all)
      if (right > own.x && left < own.x + own.width && bottom > own.y && top < own.y + own.height) near.push(own)
    return new InWay(near, this.spread)
  }

  /** The first that a stroke or a triangle meets. If it `mayAim`, it can start or end within the line's own box. */
  within(a: Point, b: Point, c = b, mayAim = false): Obstacle | undefined {
    const left = Math.min(a.x, b.x, c.x)
    const right = Math.max(a.x, b.x, c.x)
    const top = Math.min(a.y, b.y, c.y)
    const bottom = Math.max(a.y, b.y, c.y)
    for (const obstacle of this.all) {
      const { x, y, width, height, isOwn } = obstacle
      // The two arrows of a pair are cut off at the border that their line starts from.
      const more = isOwn && (holds(obstacle, a, GRAZE + 1) || holds(obstacle, c, GRAZE + 1)) ? 0 : this.spread
      if (right <= x - more || left >= x + width + more || bottom <= y - more || top >= y + height + more) continue
      if (isOwn && mayAim && (holds(obstacle, a) || holds(obstacle, c))) continue
      if (!(parts(a, b, c, obstacle, more) || parts(b, c, a, obstacle, more) || parts(c, a, b, obstacle, more)))
        return obstacle
    }
    return undefined
  }
}

export const holds = ({ x, y, width, height }: Rect, point: Point, more = 0): boolean =>
  x - more < point.x && point.x < x + width + more && y - more < point.y && point.y < y + height + more

/** Whether the line through `p` and `q` parts an obstacle, grown by `more`, from the third corner of a triangle. */
function parts(p: Point, q: Point, third: Point, { x, y, width, height, cut }: Obstacle, more: number): boolean {
  const [dx, dy] = [q.x - p.x, q.y - p.y]
  if (dx === 0 && dy === 0) return false
  const [across, down] = [Math.abs(dy) * (width / 2 + more), Math.abs(dx) * (height / 2 + more)]
  const reach = Math.max(across, down, across + down - cut * (Math.abs(dx) + Math.abs(dy)))
  const aside = dx * (y + height / 2 - p.y) - dy * (x + width / 2 - p.x)
  return Math.abs(aside) >= reach && aside * (dx * (third.y - p.y) - dy * (third.x - p.x)) <= 0
}
