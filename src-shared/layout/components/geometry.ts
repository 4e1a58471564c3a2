// A finished component. It is plain geometry, as its reader sees it, so any kind of layout can make one.
import type { Align, Point, Rect, Size } from '../../drawing.ts'
import type { SizedArrow } from '../sizes.ts'

export interface PlacedArrow {
  readonly sized: SizedArrow
  /** From the rectangle of the box that it leaves to that of the box that it points at. */
  readonly points: readonly Point[]
  /** Its block of labels, and the side that they are set against. */
  readonly labels: Rect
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

/** The rectangle around boxes, arrows and labels. */
export function boundsOf(
  boxes: readonly Rect[],
  arrows: readonly (readonly Pick<PlacedArrow, 'points' | 'labels'>[])[],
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
      if (labels.width > 0) cover(labels.x, labels.y, labels.width, labels.height)
    }
  return { x: sides.left, y: sides.top, width: sides.right - sides.left, height: sides.bottom - sides.top }
}
