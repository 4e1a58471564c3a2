// Cuts each link into blocks and the segments between them: Sugiyama's step of making the layering proper.
//
// Guarantees: a segment in a gap joins a block that ends in the row above to one that starts in the row below, and a segment
// in a row joins two blocks that stand in it. So whether two segments cross depends only on the order within rows.
import { mapped, tabulated } from '../../arrays.ts'
import { type Link, NONE } from '../../model/model.ts'
import type { Fields } from '../fields/fields.ts'
import { columnsOf } from '../rank/columns.ts'
import type { Rows } from '../rank/rows.ts'
import { Blocks, gapLevel, type Path, rowLevel, WEIGHT } from './blocks.ts'
import { keepOrderings } from './edge-order.ts'

/** The blocks of the component, and one path for each link of the model. */
export function normalize(rows: Rows, fields: Fields): { blocks: Blocks; paths: readonly Path[] } {
  const { blocks, paths } = new Normalizer(rows, fields)
  return { blocks, paths }
}

/**
 * The same blocks under the same numbers, and after them invisible edges: segments and dummies for the
 * orders that ask for no arrow. Only the search sees them. Null if the component has no such order.
 */
export function withInvisibleEdges(rows: Rows, fields: Fields): Blocks | null {
  if (rows.bareOrders.length === 0 && rows.leftOf.precedences.every(({ order }) => order.labelled)) return null
  const normalizer = new Normalizer(rows, fields)
  normalizer.joinAbove()
  normalizer.joinBeside()
  return normalizer.blocks
}

/** A link counts once for each arrow that shows. One that is heavy and does not show is there to make a column. */
function weightOf({ forward, reverse, weight = 1 }: Link): number {
  const shown = Number(forward?.hidden === false) + Number(reverse?.hidden === false)
  return shown * WEIGHT.arrow || (weight > 1 ? WEIGHT.column : WEIGHT.unseen)
}

class Normalizer {
  readonly blocks: Blocks
  readonly paths: readonly Path[]
  private readonly rows: Rows
  private readonly fields: Fields
  /** Siblings that must stand in this order. */
  private readonly sequences: number[][]

  constructor(rows: Rows, fields: Fields) {
    this.fields = fields
    this.rows = rows
    this.blocks = new Blocks(rows)
    this.sequences = mapped(rows.leftOf.precedences, ({ left, right }) => [left, right])
    this.paths = mapped(rows.model.links, (link, index) => this.plan(link, index))
    this.listPrecedences()
    if (rows.model.boxes.some(({ ordering }) => ordering)) keepOrderings(rows.model, this.blocks, this.paths)
  }

  /** Joins the boxes of a stated column as a link would, however far apart. Others only if they are a row apart. */
  joinAbove(): void {
    const { bareOrders, constraints, top, bottom } = this.rows
    const columns = new Set(columnsOf(this.rows))
    // The text did not ask for these columns, so they are not worth a crossing.
    for (const order of constraints.stacked) columns.delete(order)
    for (const order of bareOrders) {
      const { before, after } = order
      if (columns.has(order)) this.down(NONE, before, after, WEIGHT.column)
      else if (bottom[before] + 1 === top[after])
        this.blocks.join(before, after, gapLevel(bottom[before]), WEIGHT.unseen)
    }
  }

  /** Joins boxes that are stated side by side, so that whatever comes between them costs a little. */
  joinBeside(): void {
    const { blocks } = this
    const { leftOf, top } = this.rows
    for (const { order } of leftOf.precedences) {
      const { before, after } = order
      if (!order.labelled && blocks.shareRow(before, after))
        blocks.join(blocks.last[before], after, rowLevel(Math.max(top[before], top[after])), WEIGHT.unseen)
    }
  }

  /** A link runs down if one box is wholly above the other, and across otherwise. */
  private plan({ from, to, axis }: Link, link: number): Path {
    const { nesting, model, top, bottom, leftOf } = this.rows
    const weight = weightOf(model.links[link])
    if (from === to) return { kind: 'loop', start: from, end: to, stops: [], segments: [], labelled: 0 }
    if (nesting.holds(from, to) || nesting.holds(to, from))
      return axis === 'v' ? this.down(link, from, to, weight) : this.acrossWithin(link, from, to)
    if (axis === 'v' && bottom[from] < top[to]) return this.down(link, from, to, weight)
    if (axis === 'v' && bottom[to] < top[from]) return this.down(link, to, from, weight)
    // This includes a vertical link to a container that the box has to stand beside.
    const [a, b] = nesting.siblingsOver(from, to)
    return leftOf.rightness[a] < leftOf.rightness[b] ? this.across(link, from, to) : this.across(link, to, from)
  }

  /** From left to right, so that a start can mend them all in one pass. */
  private listPrecedences(): void {
    const { rightness } = this.rows.leftOf
    for (const sequence of this.sequences.sort((a, b) => rightness[a[0]] - rightness[b[0]]))
      for (let i = 1; i < sequence.length; i++) this.blocks.precedences.push([sequence[i - 1], sequence[i]])
  }

  /** One dummy in each container that the link passes a row in, so that it leaves and enters end on. */
  private down(link: number, start: number, end: number, weight: number): Path {
    const { blocks } = this
    const { nesting, top, bottom } = this.rows
    // A link between a container and a box in it runs from the container's top edge, or to its bottom edge.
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
    // A container is wide, so a link meets it at a block of its own, which can stand anywhere among the contents.
    const meet = (box: number, at: number): void => {
      stops.push(nesting.isContainer(box) ? blocks.add(box, at, at, 0, link) : box)
    }

    // Out of the containers around the start, then into those around the end.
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

    const portAt = (block: number): number | undefined => {
      const named = this.fields.get(link)
      return named && blocks.isBox(block)
        ? named[this.rows.model.links[link].from === block ? 'from' : 'to']?.share
        : undefined
    }
    const segments = tabulated(stops.length - 1, (i) =>
      blocks.join(
        stops[i],
        stops[i + 1],
        gapLevel(blocks.bottom[stops[i]]),
        weight,
        portAt(stops[i]),
        portAt(stops[i + 1]),
      ),
    )
    return { kind: 'down', start, end, stops, segments, labelled }
  }

  /** One level stroke if the boxes share a row, else two with a dummy between them. */
  private across(link: number, start: number, end: number): Path {
    const { blocks } = this
    const { nesting, model, top, bottom } = this.rows
    const [left, right] = nesting.siblingsOver(start, end)
    if (blocks.shareRow(start, end)) {
      this.sequences.push([left, right])
      return this.strokes(link, start, end, [blocks.last[start], end], [Math.max(top[start], top[end])])
    }
    const rows = bottom[start] < top[end] ? [bottom[start], top[end]] : [top[start], bottom[end]]
    const weight = weightOf(model.links[link])
    const dummy = blocks.add(nesting.parent[left], Math.min(...rows), Math.max(...rows), weight, link)
    this.sequences.push([left, dummy, right])
    return this.strokes(link, start, end, [blocks.last[start], dummy, end], rows)
  }

  /** From a container's left wall to a box in it, or from the box to its right wall. */
  private acrossWithin(link: number, start: number, end: number): Path {
    const { last } = this.blocks
    const { nesting, top } = this.rows
    return nesting.holds(start, end)
      ? this.strokes(link, start, end, [start, end], [top[end]])
      : this.strokes(link, start, end, [last[start], last[end]], [top[start]])
  }

  /** A path across, with one segment in each of `rows`. */
  private strokes(link: number, start: number, end: number, stops: number[], rows: number[]): Path {
    const weight = weightOf(this.rows.model.links[link])
    const segments = mapped(rows, (row, i) => this.blocks.join(stops[i], stops[i + 1], rowLevel(row), weight))
    return { kind: 'across', start, end, stops, segments, labelled: 0 }
  }
}
