// A finished component. It is plain geometry, as its reader sees it, so any kind of layout can make one.
import { mapped } from '../../arrays.ts'
import type { Align, Point, Rect, Size } from '../../drawing.ts'
import type { LabelBlock } from '../../shapes/index.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'

export interface PlacedArrow {
  readonly sized: SizedArrow
  /** From the rectangle of the box that it leaves to that of the box that it points at. */
  readonly points: readonly Point[]
  readonly labels: readonly PlacedLabels[]
}

/** A block of labels, and the side that they are set against. */
export interface PlacedLabels extends Rect {
  readonly block: LabelBlock
  readonly align: Align
}

/** Its top left corner is at 0. */
export interface Geometry extends Size {
  /** By box. Only a container has a place for a title. */
  readonly boxes: readonly Rect[]
  readonly titles: readonly (Point | undefined)[]
  /** By link. */
  readonly arrows: readonly (readonly PlacedArrow[])[]
}

/** Where a container's title starts. */
export const titleIn = ({ x, y }: Rect): Point => ({ x: x + SPACE.padding, y: y + SPACE.aboveText })

/** The rectangle around boxes, arrows and labels. */
export function boundsOf(
  boxes: readonly Rect[],
  arrows: readonly (readonly { readonly points: readonly Point[]; readonly labels: readonly Rect[] }[])[],
): Rect {
  const sides = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  const cover = (x: number, y: number, width = 0, height = 0): void => {
    sides.left = Math.min(sides.left, x)
    sides.top = Math.min(sides.top, y)
    sides.right = Math.max(sides.right, x + width)
    sides.bottom = Math.max(sides.bottom, y + height)
  }
  for (const { x, y, width, height } of boxes) cover(x, y, width, height)
  for (const pair of arrows)
    for (const { points, labels } of pair) {
      for (const { x, y } of points) cover(x, y)
      for (const { x, y, width, height } of labels) cover(x, y, width, height)
    }
  return { x: sides.left, y: sides.top, width: sides.right - sides.left, height: sides.bottom - sides.top }
}

/** The same geometry cut to its bounds, and how far it moved. */
export function atOrigin({ boxes, titles, arrows }: Geometry): { geometry: Geometry; shift: Point } {
  const bounds = boundsOf(boxes, arrows)
  const [left, top] = [Math.floor(bounds.x), Math.floor(bounds.y)]
  const moved = <Thing extends Point>(thing: Thing): Thing => ({ ...thing, x: thing.x - left, y: thing.y - top })
  const geometry = {
    width: Math.ceil(bounds.x + bounds.width) - left,
    height: Math.ceil(bounds.y + bounds.height) - top,
    boxes: mapped(boxes, moved),
    titles: mapped(titles, (title) => title && moved(title)),
    arrows: mapped(arrows, (pair) =>
      mapped(pair, ({ sized, points, labels }) => ({
        sized,
        points: mapped(points, moved),
        labels: mapped(labels, moved),
      })),
    ),
  }
  return { geometry, shift: { x: -left, y: -top } }
}
