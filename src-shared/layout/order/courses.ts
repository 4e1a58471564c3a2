// Cuts each link into blocks and the wires between them.
import { mapped } from '../../arrays.ts'
import type { Link } from '../../model/model.ts'
import type { Rows } from '../rank/rows.ts'
import { Blocks, gapLevel, rowLevel, WEIGHT } from './blocks.ts'

/** The way that a link takes. `start` and `end` are its boxes, upper then lower or left then right. */
export interface Course {
  readonly kind: 'down' | 'across' | 'loop'
  readonly start: number
  readonly end: number
  /** The blocks that it runs through. Its `wires` join them one to the next. */
  readonly stops: readonly number[]
  readonly wires: readonly number[]
  /** Which of its wires carries the labels. */
  readonly labelled: number
}

/** The blocks of the picture, and one course for each link of the model. */
export function planCourses(rows: Rows): { blocks: Blocks; courses: Course[] } {
  const planner = new Planner(rows)
  const courses = mapped(rows.model.links, (link, index) => planner.plan(link, index))
  planner.tieOrdersWithoutArrows()
  planner.listPrecedences()
  return { blocks: planner.blocks, courses }
}

function weightOf({ forward, reverse }: Link): number {
  const shown = Number(forward?.hidden === false) + Number(reverse?.hidden === false)
  return shown * WEIGHT.arrow || WEIGHT.unseen
}

class Planner {
  readonly blocks: Blocks
  private readonly rows: Rows
  /** Siblings that must stand in this order. */
  private readonly sequences: number[][]

  constructor(rows: Rows) {
    this.rows = rows
    this.blocks = new Blocks(rows)
    this.sequences = mapped(rows.leftOf.precedences, ({ left, right }) => [left, right])
  }

  plan({ from, to, axis }: Link, link: number): Course {
    const { nesting, top, bottom, leftOf } = this.rows
    if (from === to) return { kind: 'loop', start: from, end: to, stops: [], wires: [], labelled: 0 }
    if (nesting.holds(from, to) || nesting.holds(to, from))
      return axis === 'v' ? this.down(link, from, to) : this.acrossWithin(link, from, to)
    if (axis === 'v' && bottom[from] < top[to]) return this.down(link, from, to)
    if (axis === 'v' && bottom[to] < top[from]) return this.down(link, to, from)
    // This includes a vertical link to a container that the box has to stand beside.
    const [a, b] = nesting.siblingsOver(from, to)
    return leftOf.rightness[a] < leftOf.rightness[b] ? this.across(link, from, to) : this.across(link, to, from)
  }

  /** Keeps boxes that are only ordered near one another, at a weight that no arrow would notice. */
  tieOrdersWithoutArrows(): void {
    const { bareOrders, top, bottom } = this.rows
    for (const { before, after } of bareOrders)
      if (bottom[before] + 1 === top[after]) this.blocks.join(before, after, gapLevel(bottom[before]), WEIGHT.unseen)
  }

  listPrecedences(): void {
    const { rightness } = this.rows.leftOf
    for (const sequence of this.sequences.sort((a, b) => rightness[a[0]] - rightness[b[0]]))
      for (let i = 1; i < sequence.length; i++) this.blocks.precedences.push([sequence[i - 1], sequence[i]])
  }

  /** One upright block in each container that the link passes a row in, so that it leaves and enters end on. */
  private down(link: number, start: number, end: number): Course {
    const { blocks } = this
    const { nesting, model, top, bottom } = this.rows
    const weight = weightOf(model.links[link])
    const fromWithin = nesting.holds(start, end)
    const toWithin = nesting.holds(end, start)
    const shared = fromWithin ? start : toWithin ? end : nesting.parent[nesting.siblingsOver(start, end)[0]]
    const lastRow = toWithin ? bottom[end] : top[end] - 1
    const stops: number[] = []
    let row: number = fromWithin ? top[start] : bottom[start] + 1

    const passThrough = (container: number, until: number): void => {
      if (until < row) return
      stops.push(blocks.add(container, row, until, weight, link))
      row = until + 1
    }
    const meet = (box: number, at: number): void => {
      stops.push(nesting.isContainer(box) ? blocks.add(box, at, at, 0, link) : box)
    }

    if (!fromWithin) {
      meet(start, bottom[start])
      for (let left = nesting.parent[start]; left !== shared; left = nesting.parent[left])
        passThrough(left, Math.min(bottom[left], lastRow))
    }
    const labelled = Math.max(0, stops.length - 1)
    if (toWithin) passThrough(end, lastRow)
    else {
      for (let depth = nesting.depth[shared] + 1; depth <= nesting.depth[end]; depth++) {
        const entered = nesting.ancestorAt(end, depth)
        passThrough(nesting.parent[entered], top[entered] - 1)
      }
      meet(end, top[end])
    }

    const wires: number[] = []
    for (let i = 1; i < stops.length; i++)
      wires.push(this.blocks.join(stops[i - 1], stops[i], gapLevel(blocks.bottom[stops[i - 1]]), weight))
    return { kind: 'down', start, end, stops, wires, labelled }
  }

  /** One level stroke if the boxes share a row, else two with an upright block between them. */
  private across(link: number, start: number, end: number): Course {
    const { blocks } = this
    const { nesting, model, top, bottom } = this.rows
    const [left, right] = nesting.siblingsOver(start, end)
    if (blocks.shareRow(start, end)) {
      this.sequences.push([left, right])
      return this.strokes(link, start, end, [blocks.last[start], end], [Math.max(top[start], top[end])])
    }
    const rows = bottom[start] < top[end] ? [bottom[start], top[end]] : [top[start], bottom[end]]
    const weight = weightOf(model.links[link])
    const upright = blocks.add(nesting.parent[left], Math.min(...rows), Math.max(...rows), weight, link)
    this.sequences.push([left, upright, right])
    return this.strokes(link, start, end, [blocks.last[start], upright, end], rows)
  }

  /** From a container's left wall to a box in it, or from the box to its right wall. */
  private acrossWithin(link: number, start: number, end: number): Course {
    const { last } = this.blocks
    const { nesting, top } = this.rows
    return nesting.holds(start, end)
      ? this.strokes(link, start, end, [start, end], [top[end]])
      : this.strokes(link, start, end, [last[start], last[end]], [top[start]])
  }

  private strokes(link: number, start: number, end: number, stops: number[], rows: number[]): Course {
    const weight = weightOf(this.rows.model.links[link])
    const wires = mapped(rows, (row, i) => this.blocks.join(stops[i], stops[i + 1], rowLevel(row), weight))
    return { kind: 'across', start, end, stops, wires, labelled: 0 }
  }
}
