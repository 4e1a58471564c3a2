// Packs rectangles in the order given, like words on lines (next-fit shelf packing). A low one may also stand beneath
// the one before it, where the shelf is tall enough.
import type { Point, Size } from '../../drawing.ts'
import { zoomToFit } from '../screen.ts'

export interface Shelving extends Size {
  readonly at: readonly Point[]
  /** The shelf that each stands on, from 0. */
  readonly shelf: readonly number[]
}

/** Widths are tried in steps of this factor, and not at every pixel, so that one more part seldom moves the others. */
const STEP = 1.06
/** Of packings that fit equally well, the widest is taken that is at most this many times as wide as the screen's shape. */
const WIDEST_SHAPE = 2.25

/** One shelf if that fits the screen's width, else as many as show everything at the greatest zoom. */
export function shelve(sizes: readonly Size[], gap: number, screen: Size): Shelving {
  const single = fill(sizes, gap, Infinity)
  if (single.width <= screen.width || sizes.length === 1) return single

  const narrowest = sizes.reduce((most, { width }) => Math.max(most, width), 1)
  const excess = ({ width, height }: Size): number =>
    Math.max(WIDEST_SHAPE, (width / height) * (screen.height / screen.width))
  const widestStep = Math.ceil(Math.log(single.width / screen.width) / Math.log(STEP))
  let best = single
  for (let limit = screen.width * STEP ** widestStep; limit * STEP >= narrowest; limit /= STEP) {
    const tried = fill(sizes, gap, Math.max(limit, narrowest))
    const gain = zoomToFit(tried, screen) - zoomToFit(best, screen)
    if (gain > 0 || (gain === 0 && excess(tried) < excess(best))) best = tried
  }
  return best
}

function fill(sizes: readonly Size[], gap: number, limit: number): Shelving {
  const at: Point[] = []
  const shelf: number[] = []
  let width = 0
  let line = { index: 0, top: 0, bottom: 0 }
  let pile = { left: 0, right: -gap, bottom: 0 }
  for (const size of sizes) {
    const fitsBeneath = pile.bottom + gap + size.height <= line.bottom && pile.left + size.width <= limit
    let corner: Point
    if (fitsBeneath && limit < Infinity) corner = { x: pile.left, y: pile.bottom + gap }
    else if (at.length === 0 || pile.right + gap + size.width <= limit) corner = { x: pile.right + gap, y: line.top }
    else {
      line = { index: line.index + 1, top: line.bottom + gap, bottom: 0 }
      corner = { x: 0, y: line.top }
    }
    const right = Math.max(corner.x + size.width, corner.y > line.top ? pile.right : 0)
    pile = { left: corner.x, right, bottom: corner.y + size.height }
    line.bottom = Math.max(line.bottom, pile.bottom)
    width = Math.max(width, right)
    at.push(corner)
    shelf.push(line.index)
  }
  return { at, shelf, width, height: line.bottom }
}
