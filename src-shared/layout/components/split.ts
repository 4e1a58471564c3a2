// Split: cuts the model into components that can be laid out alone, and turns those that run sideways.
// Guarantees: every box, link and order is in one component; an order that would hold in a downward component holds in it turned.
import { mapped } from '../../arrays.ts'
import type { Lines } from '../../drawing.ts'
import { type Axis, type Direction, type Link, type Model, type ModelBox, NONE, type Order } from '../../model/model.ts'
import { type Content, contentOf } from '../../shapes/index.ts'
import { around, transposed } from '../../rects.ts'
import { axisOf, directed, otherAxis } from '../chart/direct.ts'
import { Nesting } from '../nesting.ts'
import { inPreviousOrder } from '../previous/components.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import { type Group, Groups } from './groups.ts'
import { withLooseBoxesInLine } from './implied.ts'
import { Orientations } from './orientation.ts'
import type { Orientation, Component, Bin } from './component.ts'

/** In a component that may be too wide, a container's unconnected contents are packed from this many and this width on. */
const MANY = { groups: 4, width: 400 }

/** The way that the stages see each direction in a turned component. */
const TURNED: Record<Direction, Direction> = { down: 'right', right: 'down', up: 'left', left: 'up' }

/** A component while the model is being dealt out. Its numbers are still those of the whole. */
interface Draft {
  readonly orientation: Orientation
  readonly boxes: number[]
  readonly bins: (Omit<Bin, 'components'> & { drafts: Draft[] })[]
  readonly links: number[]
  readonly orders: Order[]
}

export function split(model: Model, lines: Lines = 'square'): Bin {
  return new Splitter(withLooseBoxesInLine(model), lines).picture()
}

const isSideways = ({ direction }: Orientation): boolean => axisOf(direction) === 'h'

function turnedBox(box: ModelBox, parent: number): ModelBox {
  const turned = { ...box, parent }
  if (box.direction) turned.direction = TURNED[box.direction]
  if (box.was) turned.was = { id: box.was.id, ...transposed(box.was) }
  return turned
}

class Splitter {
  private readonly model: Model
  private readonly lines: Lines
  private readonly nesting: Nesting
  private readonly groups: Groups
  private readonly orientations: Orientations
  private readonly contents: Content[]
  private readonly draftOf: Draft[]
  /** Each box's number in its own component. */
  private readonly local: number[] = []

  constructor(model: Model, lines: Lines) {
    this.lines = lines
    this.model = model
    this.nesting = new Nesting(model)
    this.draftOf = new Array<Draft>(model.boxes.length)
    this.groups = new Groups(model, this.nesting)
    this.orientations = new Orientations(model, this.nesting, this.groups)
    this.contents = mapped(model.boxes, (box, index) => contentOf(box, this.nesting.isContainer(index)))
  }

  picture(): Bin {
    const { model, draftOf, orientations } = this
    const drafts = this.groups.within[this.nesting.root].map((group) => this.draft(group, null, null))
    model.boxes.forEach((_, box) => (this.local[box] = draftOf[box].boxes.push(box) - 1))
    model.links.forEach(({ from }, link) => draftOf[from].links.push(link))
    // Turned, an order that was refused might hold, but it must not push out a later one that held.
    const comesLast = (order: Order): boolean =>
      orientations.refused.has(order) && isSideways(draftOf[order.before].orientation)
    for (const order of model.orders) if (!comesLast(order)) draftOf[order.before].orders.push(order)
    for (const order of model.orders) if (comesLast(order)) draftOf[order.before].orders.push(order)

    const isVertical = model.chart !== undefined && axisOf(model.chart.direction) === 'h'
    return { container: NONE, components: this.finishAll(drafts, isVertical), isVertical, cause: 'picture' }
  }

  /** `isCrowded` says whether the outermost component around the group may be too wide. */
  private draft(group: Group, around: Orientation | null, isCrowded: boolean | null): Draft {
    const orientation = this.orientations.of(group, around)
    const draft: Draft = { orientation, boxes: [], bins: [], links: [], orders: [] }
    const holdsAny = group.members.some((box) => this.nesting.isContainer(box))
    isCrowded ??=
      holdsAny && this.widthInOneRow(group.members, orientation) > turnedIf(isSideways(orientation), SCREEN).width
    for (const box of group.members) this.take(box, draft, isCrowded)
    return draft
  }

  private take(box: number, draft: Draft, isCrowded: boolean): void {
    this.draftOf[box] = draft
    if (!this.nesting.isContainer(box)) return
    const groups = this.groups.within[box]
    const closed = groups.filter(({ isClosed }) => isClosed)
    const cause = this.causeToPack(closed, draft.orientation, isCrowded)
    if (cause) {
      const drafts = mapped(closed, (group) => this.draft(group, draft.orientation, isCrowded))
      const isVertical = isSideways(this.model.chart ? drafts[0].orientation : draft.orientation)
      draft.bins.push({ container: box, drafts, isVertical, cause })
    }
    for (const { members, isClosed } of groups)
      if (!cause || !isClosed) for (const member of members) this.take(member, draft, isCrowded)
  }

  private causeToPack(closed: readonly Group[], around: Orientation, isCrowded: boolean): Bin['cause'] | null {
    if (closed.some((group) => this.orientations.of(group, around).direction !== around.direction)) return 'direction'
    if (!isCrowded || closed.length < MANY.groups) return null
    const firsts = mapped(closed, ({ members }) => members[0])
    return this.widthInOneRow(firsts, around) > MANY.width ? 'many' : null
  }

  /** Of some boxes with all that they hold, across the flow. */
  private widthInOneRow(boxes: readonly number[], orientation: Orientation): number {
    let width = 0
    for (const box of boxes) {
      const own = this.nesting.isContainer(box)
        ? this.widthInOneRow(this.nesting.children[box], orientation)
        : turnedIf(isSideways(orientation), this.contents[box].least).width
      width += own + SPACE.betweenBoxes
    }
    return width
  }

  private finishAll(drafts: readonly Draft[], isVertical: boolean): Component[] {
    return inPreviousOrder(
      mapped(drafts, (draft) => this.finish(draft)),
      isVertical,
    )
  }

  private finish(draft: Draft): Component {
    const { model, local, draftOf } = this
    const { orientation } = draft
    const isTurned = isSideways(orientation)
    const axisIn = ({ axis }: Link | Order): Axis => (isTurned ? otherAxis(axis) : axis)
    const isOwn = (box: number): boolean => draftOf[box] === draft
    const boxes = mapped(draft.boxes, (index): ModelBox => {
      const box = model.boxes[index]
      const parent = box.parent !== NONE && isOwn(box.parent) ? local[box.parent] : NONE
      return isTurned ? turnedBox(box, parent) : { ...box, parent }
    })
    const contents = mapped(draft.boxes, (box) => this.contents[box])
    const bins = new Map<number, Bin>()
    for (const { drafts, ...bin } of draft.bins) {
      const { id, range, firstLine } = model.boxes[bin.container]
      const components = this.finishAll(drafts, bin.isVertical)
      const bounds = around(components.flatMap(({ was }) => was))
      const [parent, was] = [local[bin.container], bounds && { id, ...bounds }]
      const standIn = { id, label: '', parent, range, firstLine, styles: [], hidden: true, was }
      bins.set(boxes.length, { components, ...bin })
      boxes.push(isTurned ? turnedBox(standIn, parent) : standIn)
      contents.push(contentOf(standIn, false))
    }

    const own: Model = {
      boxes,
      links: mapped(draft.links, (index) => {
        const link = model.links[index]
        const own = { ...link, from: local[link.from], to: local[link.to], axis: axisIn(link) }
        if (link.was && isTurned) own.was = link.was.map(({ x, y }) => ({ x: y, y: x }))
        return own
      }),
      orders: mapped(draft.orders, (order) => ({
        ...order,
        before: local[order.before],
        after: local[order.after],
        axis: axisIn(order),
      })),
      chart: model.chart && {
        direction: isTurned ? TURNED[orientation.direction] : orientation.direction,
        ranks: model.chart.ranks
          .filter((rank) => isOwn(rank.boxes[0]))
          .map((rank) => ({ ...rank, boxes: mapped(rank.boxes, (box) => local[box]) })),
      },
    }
    return {
      model: directed(own),
      orientation,
      isTurned,
      lines: this.lines,
      boxes: [...draft.boxes, ...draft.bins.map(({ container }) => container)],
      links: draft.links,
      contents,
      bins,
      was: draft.boxes.map((box) => model.boxes[box].was).filter((rect) => rect !== undefined),
    }
  }
}
