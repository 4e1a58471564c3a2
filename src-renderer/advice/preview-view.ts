import type { Drawing, Id } from '../../src-shared/drawing.ts'
import { centreOf, fitted, isInView, type Size, type View } from '../diagram/framing.ts'

const MARGIN = 8

/**
 * The view for a preview. `anchor` keeps its place in the pane, so that it stays under the pointer, as far as a picture
 * that was all in view can remain so. Without one, the moved box is kept in view.
 */
export function previewView(
  view: View,
  pane: Size,
  before: Drawing,
  after: Drawing,
  moved: Id | undefined,
  anchor: Id | undefined,
): View {
  const [whole, wasWhole] = [after, before].map(({ width, height }) => ({ x: 0, y: 0, width, height }))
  const showsAll = isInView(wasWhole, view, pane)
  const [from, to] = [before, after].map(({ boxes }) => boxes.find(({ id }) => id === anchor))
  if (!from || !to) {
    if (showsAll) return fitted(whole, pane, view.k)
    const box = after.boxes.find(({ id }) => id === moved)
    return box && !isInView(box, view, pane) ? fitted(box, pane, view.k) : view
  }
  const k = showsAll ? fitted(whole, pane, view.k).k : view.k
  const [old, now] = [centreOf(from), centreOf(to)]
  const [x, y] = [view.x + view.k * old.x - k * now.x, view.y + view.k * old.y - k * now.y]
  if (!showsAll) return { k, x, y }
  const within = (start: number, room: number): number => Math.max(MARGIN, Math.min(start, room - MARGIN))
  return { k, x: within(x, pane.width - k * whole.width), y: within(y, pane.height - k * whole.height) }
}
