// Which part of a picture to show, as arithmetic.
import type { Drawing, Point, Rect } from '../../src-shared/drawing.ts'
import { encloses, overlap } from '../../src-shared/rects.ts'
import { type Element, isBox } from './motion.ts'

export const LEAST_SCALE = 0.001
export const GREATEST_SCALE = 8
/** Below this scale, text is smaller than three pixels, and not worth the time that it takes to paint. */
export const LEAST_SCALE_WITH_TEXT = 0.2
/** A small picture is not blown up to fill the pane. */
const GREATEST_FITTED_SCALE = 1.25
const MARGIN = 20
/** A growing picture is zoomed out by at least this, or it would be at every few letters of a label. */
const LEAST_ZOOM_OUT = 0.9

export interface Size {
  width: number
  height: number
}

/** The picture's origin within the pane, and its scale. */
export interface View extends Point {
  k: number
}

export function boundsOf(elements: readonly Element[]): Rect {
  const rects = elements.flatMap((element): Rect[] =>
    isBox(element) ? [element] : [...element.labels, ...element.points.map((at) => ({ ...at, width: 0, height: 0 }))],
  )
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + width)
    bottom = Math.max(bottom, y + height)
  }
  return rects.length === 0
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top }
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 }
}

/** Where a part of the picture stands in the pane. */
export function inPane({ x, y, width, height }: Rect, view: View): Rect {
  return { x: view.x + view.k * x, y: view.y + view.k * y, width: view.k * width, height: view.k * height }
}

/** The part of the picture's plane that the pane shows. */
export function visiblePart({ x, y, k }: View, pane: Size): Rect {
  return { x: -x / k, y: -y / k, width: pane.width / k, height: pane.height / k }
}

/** Path data for many rectangles at once. */
export function outlineOf(rects: readonly (Rect | null)[]): string {
  return rects.map((rect) => (rect ? `M${rect.x} ${rect.y}h${rect.width}v${rect.height}h${-rect.width}z` : '')).join('')
}

export function fitted(rect: Rect, pane: Size, greatestScale = GREATEST_FITTED_SCALE): View {
  const across = (pane.width - 2 * MARGIN) / Math.max(1, rect.width)
  const down = (pane.height - 2 * MARGIN) / Math.max(1, rect.height)
  const k = Math.max(LEAST_SCALE, Math.min(across, down, greatestScale))
  const { x, y } = centreOf(rect)
  return { k, x: pane.width / 2 - k * x, y: pane.height / 2 - k * y }
}

export function isInView(part: Rect, view: View, pane: Size): boolean {
  return encloses({ x: 0, y: 0, ...pane }, inPane(part, view))
}

export function isZoomedIn({ width, height }: Size, view: View, pane: Size): boolean {
  const whole = { x: 0, y: 0, width, height }
  return !isInView(whole, view, pane) && view.k > 1.2 * fitted(whole, pane).k
}

/** Whether moving the view is the lesser evil: the picture overflows, is needlessly small, or stands far to one side. */
export function needsFitting(picture: Rect, view: View, pane: Size): boolean {
  const { x, y } = centreOf(picture)
  const offCentre = Math.hypot((view.x + view.k * x) / pane.width - 0.5, (view.y + view.k * y) / pane.height - 0.5)
  return !isInView(picture, view, pane) || fitted(picture, pane).k > 1.5 * view.k || offCentre > 0.15
}

/** The view for a picture that `needsFitting` after an edit. */
export function refitted(picture: Rect, view: View, pane: Size): View {
  const best = fitted(picture, pane)
  return best.k < view.k ? fitted(picture, pane, LEAST_ZOOM_OUT * view.k) : best
}

/**
 * The view in which most of the boxes in sight stand where they did. A drawing starts at its top left corner, so whatever is added
 * there moves all the rest.
 */
export function steadied(view: View, pane: Size, before: Drawing, after: Drawing): View {
  const { x, y, k } = view
  const visible = visiblePart(view, pane)
  const centres = new Map(before.boxes.filter((box) => overlap(box, visible)).map((box) => [box.id, centreOf(box)]))
  const moves = after.boxes.flatMap((box) => {
    const [from, to] = [centres.get(box.id), centreOf(box)]
    return from ? [{ x: to.x - from.x, y: to.y - from.y }] : []
  })
  const median = (axis: 'x' | 'y'): number => {
    const sorted = moves.map((move) => move[axis]).sort((a, b) => a - b)
    const [low = 0, high = 0] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]
    return Math.abs(low) < Math.abs(high) ? low : high
  }
  return { x: x - k * median('x'), y: y - k * median('y'), k }
}
