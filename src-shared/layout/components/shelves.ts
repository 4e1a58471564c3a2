// Packs rectangles in the order given, like words on lines (next-fit shelf packing). Low ones flow round a tall one
// before them, as text does round a picture.
import type { Point, Size } from '../../drawing.ts'
import { zoomToFit } from '../screen.ts'

export interface Shelving extends Size {
  readonly at: readonly Point[]
  /** The shelf that each stands on, from 0. */
  readonly shelf: readonly number[]
}

/** Widths are tried in steps of this factor, and not at every pixel, so that one more component seldom moves the others. */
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

/** Shelves that are no longer than `limit`. */
export function fill(sizes: readonly Size[], gap: number, limit: number): Shelving {
  const at: Point[] = []
  const shelf: number[] = []
  /** The lower right corners of what a new line may have to start beside: each further right and higher than the last. */
  const steps: Point[] = []
  let [x, y, line, width, height] = [0, 0, 0, 0, 0]
  for (const size of sizes) {
    if (x + size.width > limit) {
      // The new line starts beside the last step that leaves room for it, and beneath all that follow that step.
      const hasRoom = (step: Point, i: number): boolean =>
        i + 1 < steps.length && step.x + gap + size.width <= limit && steps[i + 1].y + gap + size.height <= step.y
      const beside = steps.findLastIndex(hasRoom)
      x = beside < 0 ? 0 : steps[beside].x + gap
      y = steps[beside + 1].y + gap
      steps.length = beside + 1
      line++
    }
    const corner = { x: x + size.width, y: y + size.height }
    steps.length = steps.findLastIndex((step) => step.y > corner.y) + 1
    steps.push(corner)
    at.push({ x, y })
    shelf.push(line)
    x = corner.x + gap
    width = Math.max(width, corner.x)
    height = Math.max(height, corner.y)
  }
  return { at, shelf, width, height }
}
