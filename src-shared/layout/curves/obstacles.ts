// What a line has to keep clear of: boxes, titles and labels.
import type { Point, Rect } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { grown } from '../../rects.ts'
import { indexOf, side } from '../check/geometry.ts'
import type { Component } from '../components/component.ts'
import type { Geometry } from '../components/geometry.ts'
import { Nesting } from '../nesting.ts'

export interface Obstacle extends Rect {
  /** The box that it is, or whose title it is; NONE for a label. */
  readonly box: number
  readonly isText: boolean
}

/** How far a line keeps from a box, and from a text. */
const CLEARANCE = { box: 6, text: 2 }

export class Obstacles {
  readonly nesting: Nesting
  private readonly component: Component
  private readonly near: (rect: Rect) => Obstacle[]

  constructor(component: Component, { boxes, titles, arrows }: Pick<Geometry, 'boxes' | 'titles' | 'arrows'>) {
    const { model, contents } = component
    this.component = component
    this.nesting = new Nesting(model)
    const all: Obstacle[] = []
    const add = (rect: Rect, box: number, isText: boolean): number =>
      all.push(Object.assign(grown(rect, isText ? CLEARANCE.text : CLEARANCE.box), { box, isText }))
    boxes.forEach((frame, box) => {
      const title = titles[box]
      if (!title || !model.boxes[box].styles.includes('lane')) add(frame, box, false)
      if (title && contents[box].width > 0)
        add({ x: title.x, y: title.y, width: contents[box].width, height: contents[box].height }, box, true)
    })
    for (const pair of arrows) for (const { labels } of pair) for (const label of labels) add(label, NONE, true)
    this.near = indexOf(all, (obstacle) => obstacle)
  }

  /** The first thing in a link's way within a convex polygon. The link may meet its own boxes at the corners `ends`,
   * and its arrows run `spread` to either side. */
  within(corners: readonly Point[], link: number, ends: readonly Point[] = [], spread = 0): Obstacle | undefined {
    const { from, to, fromPort, toPort } = this.component.model.links[link]
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)]
    const [x, y] = [Math.min(...xs), Math.min(...ys)]
    return this.near(grown({ x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }, spread)).find(
      (obstacle) => {
        const { box, isText } = obstacle
        if (isText) return meets(corners, grown(obstacle, spread))
        if (this.nesting.holds(box, from) || this.nesting.holds(box, to)) return false
        if (box !== from && box !== to) return meets(corners, grown(obstacle, spread))
        // A line may graze its own box, but not a record that it goes round.
        const own = grown(obstacle, -CLEARANCE.box - ((box === from ? fromPort : toPort) === undefined ? 1 : 0))
        return !ends.some((end) => holds(own, end)) && meets(corners, own)
      },
    )
  }
}

const holds = ({ x, y, width, height }: Rect, point: Point): boolean =>
  x < point.x && point.x < x + width && y < point.y && point.y < y + height

/** For a segment or a triangle: whether no side of it, and no side of the rectangle, parts the two. */
function meets(corners: readonly Point[], { x, y, width, height }: Rect): boolean {
  const [right, bottom] = [x + width, y + height]
  if (corners.every((p) => p.x <= x) || corners.every((p) => p.x >= right)) return false
  if (corners.every((p) => p.y <= y) || corners.every((p) => p.y >= bottom)) return false
  const own = [
    { x, y },
    { x: right, y },
    { x, y: bottom },
    { x: right, y: bottom },
  ]
  return corners.every((p, at) => {
    const q = corners[(at + 1) % corners.length]
    const inward = Math.sign(side(p, q, corners[(at + 2) % corners.length]))
    return inward === 0
      ? own.some((r) => side(p, q, r) > 0) && own.some((r) => side(p, q, r) < 0)
      : own.some((r) => inward * side(p, q, r) > 0)
  })
}
