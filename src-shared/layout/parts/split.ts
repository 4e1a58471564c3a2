// Split: cuts the model into parts that can be laid out alone, and turns those that run sideways.
// Guarantees: every box, link and order is in one part; an order that would hold in a downward part holds in it turned.
import { mapped } from '../../arrays.ts'
import { type Axis, type Direction, type Link, type Model, type ModelBox, NONE, type Order } from '../../model/model.ts'
import { type Content, contentOf } from '../../shapes/index.ts'
import { axisOf, directed, otherAxis } from '../chart/direct.ts'
import { Nesting } from '../nesting.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import { type Group, Groups } from './groups.ts'
import { Headings } from './headings.ts'
import type { Heading, Part, Tray } from './part.ts'

/** In a part that may be too wide, a container's unconnected contents are packed from this many and this width on. */
const MANY = { groups: 4, width: 400 }

/** The way that the stages see each direction. */
const UNTURNED: Record<Direction, Direction> = { down: 'down', right: 'down', up: 'up', left: 'up' }

/** A part while the model is being dealt out. Its numbers are still those of the whole. */
interface Draft {
  readonly heading: Heading
  readonly boxes: number[]
  readonly trays: (Omit<Tray, 'parts'> & { drafts: Draft[] })[]
  readonly links: number[]
  readonly orders: Order[]
}

export function split(model: Model): Tray {
  return new Splitter(model).picture()
}

const isSideways = ({ direction }: Heading): boolean => axisOf(direction) === 'h'

class Splitter {
  private readonly model: Model
  private readonly nesting: Nesting
  private readonly groups: Groups
  private readonly headings: Headings
  private readonly contents: Content[]
  private readonly draftOf: Draft[]
  /** Each box's number in its own part. */
  private readonly local: number[] = []

  constructor(model: Model) {
    this.model = model
    this.nesting = new Nesting(model)
    this.draftOf = new Array<Draft>(model.boxes.length)
    this.groups = new Groups(model, this.nesting)
    this.headings = new Headings(model, this.nesting, this.groups)
    this.contents = mapped(model.boxes, (box, index) => contentOf(box, this.nesting.isContainer(index)))
  }

  picture(): Tray {
    const { model, draftOf, headings } = this
    const drafts = this.groups.within[this.nesting.root].map((group) => this.draft(group, null, null))
    model.boxes.forEach((_, box) => (this.local[box] = draftOf[box].boxes.push(box) - 1))
    model.links.forEach(({ from }, link) => draftOf[from].links.push(link))
    // Turned, an order that was refused might hold, but it must not push out a later one that held.
    const comesLast = (order: Order): boolean =>
      headings.refused.has(order) && isSideways(draftOf[order.before].heading)
    for (const order of model.orders) if (!comesLast(order)) draftOf[order.before].orders.push(order)
    for (const order of model.orders) if (comesLast(order)) draftOf[order.before].orders.push(order)

    const isUpright = model.chart !== undefined && axisOf(model.chart.direction) === 'h'
    return { container: NONE, parts: mapped(drafts, (draft) => this.finish(draft)), isUpright, cause: 'picture' }
  }

  /** `isCrowded` says whether the outermost part around the group may be too wide. */
  private draft(group: Group, around: Heading | null, isCrowded: boolean | null): Draft {
    const heading = this.headings.of(group, around)
    const draft: Draft = { heading, boxes: [], trays: [], links: [], orders: [] }
    const holdsAny = group.members.some((box) => this.nesting.isContainer(box))
    isCrowded ??= holdsAny && this.widthInOneRow(group.members, heading) > turnedIf(isSideways(heading), SCREEN).width
    for (const box of group.members) this.take(box, draft, isCrowded)
    return draft
  }

  private take(box: number, draft: Draft, isCrowded: boolean): void {
    this.draftOf[box] = draft
    if (!this.nesting.isContainer(box)) return
    const groups = this.groups.within[box]
    const closed = groups.filter(({ isClosed }) => isClosed)
    const cause = this.causeToPack(closed, draft.heading, isCrowded)
    if (cause) {
      const drafts = mapped(closed, (group) => this.draft(group, draft.heading, isCrowded))
      const isUpright = isSideways(this.model.chart ? drafts[0].heading : draft.heading)
      draft.trays.push({ container: box, drafts, isUpright, cause })
    }
    for (const { members, isClosed } of groups)
      if (!cause || !isClosed) for (const member of members) this.take(member, draft, isCrowded)
  }

  private causeToPack(closed: readonly Group[], around: Heading, isCrowded: boolean): Tray['cause'] | null {
    if (closed.some((group) => this.headings.of(group, around).direction !== around.direction)) return 'direction'
    if (!isCrowded || closed.length < MANY.groups) return null
    const firsts = mapped(closed, ({ members }) => members[0])
    return this.widthInOneRow(firsts, around) > MANY.width ? 'many' : null
  }

  /** Of some boxes with all that they hold, across the flow. */
  private widthInOneRow(boxes: readonly number[], heading: Heading): number {
    let width = 0
    for (const box of boxes) {
      const own = this.nesting.isContainer(box)
        ? this.widthInOneRow(this.nesting.children[box], heading)
        : turnedIf(isSideways(heading), this.contents[box].least).width
      width += own + SPACE.betweenBoxes
    }
    return width
  }

  private finish(draft: Draft): Part {
    const { model, local, draftOf } = this
    const { heading } = draft
    const isTurned = isSideways(heading)
    const axisIn = ({ axis }: Link | Order): Axis => (isTurned ? otherAxis(axis) : axis)
    const isOwn = (box: number): boolean => draftOf[box] === draft
    const boxes = mapped(draft.boxes, (index): ModelBox => {
      const box = model.boxes[index]
      return { ...box, parent: box.parent !== NONE && isOwn(box.parent) ? local[box.parent] : NONE }
    })
    const contents = mapped(draft.boxes, (box) => this.contents[box])
    const trays = new Map<number, Tray>()
    for (const { drafts, ...tray } of draft.trays) {
      const { id, range, firstLine } = model.boxes[tray.container]
      const standIn = { id, label: '', parent: local[tray.container], range, firstLine, styles: [], hidden: true }
      trays.set(boxes.length, { parts: mapped(drafts, (inner) => this.finish(inner)), ...tray })
      boxes.push(standIn)
      contents.push(contentOf(standIn, false))
    }

    const own: Model = {
      boxes,
      links: mapped(draft.links, (index) => {
        const link = model.links[index]
        return { ...link, from: local[link.from], to: local[link.to], axis: axisIn(link) }
      }),
      orders: mapped(draft.orders, (order) => ({
        ...order,
        before: local[order.before],
        after: local[order.after],
        axis: axisIn(order),
      })),
      chart: model.chart && {
        direction: UNTURNED[heading.direction],
        ranks: model.chart.ranks
          .filter((rank) => isOwn(rank.boxes[0]))
          .map((rank) => ({ ...rank, boxes: mapped(rank.boxes, (box) => local[box]) })),
      },
    }
    return {
      model: directed(own),
      heading,
      isTurned,
      boxes: [...draft.boxes, ...draft.trays.map(({ container }) => container)],
      links: draft.links,
      contents,
      trays,
    }
  }
}
