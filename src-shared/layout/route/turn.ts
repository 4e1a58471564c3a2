// Takes a part from the engine's frame to its reader's. Turning is a reflection in the diagonal, which keeps the first
// row first and what was on the left on top.
import { mapped } from '../../arrays.ts'
import type { Point, Rect, Size } from '../../drawing.ts'
import type { Geometry, RoutedArrow } from './routes.ts'

const TURNED_SIDE = { left: 'above', right: 'below', above: 'left', below: 'right' } as const

export function asSeen(geometry: Geometry, isTurned: boolean): Geometry & Size & { shift: Point } {
  const bounds = boundsOf(geometry)
  const point = ({ x, y }: Point): Point =>
    isTurned ? { x: y - bounds.y, y: x - bounds.x } : { x: x - bounds.x, y: y - bounds.y }
  const rect = (from: Rect): Rect => {
    const { x, y } = point(from)
    return isTurned
      ? { x, y, width: from.height, height: from.width }
      : { x, y, width: from.width, height: from.height }
  }
  const arrow = ({ sized, points, labels, side }: RoutedArrow): RoutedArrow => ({
    sized,
    points: mapped(points, point),
    labels: rect(labels),
    side: isTurned ? TURNED_SIDE[side] : side,
  })
  const { width, height } = rect(bounds)
  return {
    boxes: mapped(geometry.boxes, rect),
    titles: mapped(geometry.titles, (title) => title && point(title)),
    arrows: mapped(geometry.arrows, (pair) => mapped(pair, arrow)),
    width,
    height,
    shift: point({ x: 0, y: 0 }),
  }
}

function boundsOf({ boxes, arrows }: Geometry): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  const cover = (x: number, y: number, width = 0, height = 0): void => {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + width)
    bottom = Math.max(bottom, y + height)
  }
  for (const { x, y, width, height } of boxes) cover(x, y, width, height)
  for (const pair of arrows)
    for (const { points, labels } of pair) {
      for (const { x, y } of points) cover(x, y)
      if (labels.width > 0) cover(labels.x, labels.y, labels.width, labels.height)
    }
  return { x: left, y: top, width: right - left, height: bottom - top }
}
