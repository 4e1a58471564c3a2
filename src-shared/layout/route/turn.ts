// Takes a part from the engine's frame to its reader's. Turning is a reflection in the diagonal, which keeps the first
// row first and what was on the left on top.
import type { Point, Rect, Size } from '../../drawing.ts'
import type { Geometry, RoutedArrow, Routes } from './routes.ts'

const TURNED_SIDE = { left: 'above', right: 'below', above: 'left', below: 'right' } as const

/** Gives what the engine has placed as it is seen in the drawing. Each result is a new value. */
export interface Viewpoint {
  readonly point: (point: Point) => Point
  readonly rect: (rect: Rect) => Rect
  readonly side: (side: RoutedArrow['side']) => RoutedArrow['side']
}

/** `corner` is where the part's top left corner is in the drawing. */
export function viewpointOn({ shift, places }: Routes, corner: Point): Viewpoint {
  const left = corner.x + shift.x
  const top = corner.y + shift.y
  if (places.part.isTurned)
    return {
      point: ({ x, y }) => ({ x: left + y, y: top + x }),
      rect: ({ x, y, width, height }) => ({ x: left + y, y: top + x, width: height, height: width }),
      side: (side) => TURNED_SIDE[side],
    }
  return {
    point: ({ x, y }) => ({ x: left + x, y: top + y }),
    rect: ({ x, y, width, height }) => ({ x: left + x, y: top + y, width, height }),
    side: (side) => side,
  }
}

/** The size that the reader sees, and the shift that brings its top left corner to 0. */
export function extentOf(geometry: Geometry, isTurned: boolean): Size & { shift: Point } {
  const { x, y, width, height } = boundsOf(geometry)
  return isTurned
    ? { width: height, height: width, shift: { x: -y, y: -x } }
    : { width, height, shift: { x: -x, y: -y } }
}

function boundsOf({ boxes, arrows }: Geometry): Rect {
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
