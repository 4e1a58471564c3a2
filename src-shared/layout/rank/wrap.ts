// A row of many containers that is too wide for the screen wraps: they take turns, like bricks, so that the arrows to
// the lower ones pass between the upper ones. Its size is estimated here, long before anything has a place.
import { append, mapped } from '../../arrays.ts'
import type { Size } from '../../drawing.ts'
import type { Model } from '../../model/model.ts'
import type { Nesting } from '../nesting.ts'
import { GOOD_ZOOM, zoomToFit } from '../screen.ts'
import { SPACE } from '../spacing.ts'

/** What `rank` needs to know of sizes: about how wide each box is with the labels of its arrows, and the screen. */
export interface Room {
  readonly widths: readonly number[]
  readonly screen: Size
}

/** Containers in the order of the text, to be set in so many tiers. */
export interface Wrapped {
  readonly containers: readonly number[]
  readonly tiers: number
}

export const FEWEST_WRAPPED = 4
const MOST_TIERS = 4
/** A row with its gap is about this tall. */
const ROW_HEIGHT = 85
/** Another tier must raise the zoom by this factor. */
const LEAST_GAIN = 1.15

/** `top` and `bottom` give rows that satisfy the orders. */
export function chooseWrapping(
  model: Model,
  nesting: Nesting,
  { widths, screen }: Room,
  top: (box: number) => number,
  bottom: (box: number) => number,
): Wrapped[] {
  const widthOf = mapped(nesting.parent, (_, box) => (widths[box] ?? 0) + SPACE.betweenBoxes)
  const inRows = mapped(nesting.parent, () => new Map<number, number>())
  const alike = new Map<string, number[]>()
  let rows = 0
  for (const box of nesting.outsideIn.toReversed()) {
    const parent = nesting.parent[box]
    if (nesting.isContainer(box)) append(alike, `${parent} ${top(box)}`, box)
    for (let row = top(box); row <= bottom(box); row++) {
      const width = (inRows[parent].get(row) ?? 2 * SPACE.padding) + widthOf[box]
      inRows[parent].set(row, width)
      widthOf[parent] = Math.max(widthOf[parent], width)
    }
    rows = Math.max(rows, bottom(box) + 1)
  }
  let size = { width: widthOf[nesting.root], height: rows * ROW_HEIGHT }
  if (zoomToFit(size, screen) >= GOOD_ZOOM) return []

  // One that is joined or ordered to another in its row would have its arrows go round the others.
  const tied = new Set<number>()
  for (const { before, after } of model.orders) {
    const [a, b] = nesting.siblingsOver(before, after)
    if (top(a) <= bottom(b) && top(b) <= bottom(a)) tied.add(a).add(b)
  }
  const wrapped: Wrapped[] = []
  for (const all of alike.values()) {
    const containers = all.filter((box) => !tied.has(box)).reverse()
    if (containers.length < FEWEST_WRAPPED) continue
    const width = containers.reduce((sum, box) => sum + widthOf[box], 0)
    const height = ROW_HEIGHT * containers.reduce((most, box) => Math.max(most, bottom(box) - top(box) + 1.5), 0)
    const sizeIn = (tiers: number): Size => ({
      width: size.width - width * (1 - Math.ceil(containers.length / tiers + 0.5) / containers.length),
      height: size.height + (tiers - 1) * height,
    })
    let [tiers, best] = [1, size]
    while (tiers < MOST_TIERS && zoomToFit(sizeIn(tiers + 1), screen) > LEAST_GAIN * zoomToFit(best, screen))
      best = sizeIn(++tiers)
    if (tiers === 1 || 2 * width < size.width) continue
    wrapped.push({ containers, tiers })
    size = best
  }
  return wrapped
}
