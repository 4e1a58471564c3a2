// Which containers to fold next. It is read from the picture on show, so each step changes what the user can see.
import type { Box, Drawing, Id, Rect } from '../../src-shared/drawing.ts'
import { encloses, overlap } from '../../src-shared/rects.ts'
import { containerDepths } from '../../src-shared/svg/index.ts'
import { inPane, type Size, type View } from './framing.ts'

const HANDLE = 20
/** A handle laps over its container's border, so that the pointer can cross to it. */
const LAP = 2

/** The open containers of the deepest level. Those that are `folded` may not be drawn so yet. */
export function deepestOpen(drawing: Drawing, folded: ReadonlySet<Id>): Id[] {
  const depths = [...containerDepths(drawing)].filter(([id]) => !folded.has(id))
  const deepest = depths.reduce((most, [, depth]) => Math.max(most, depth), 0)
  return depths.filter(([, depth]) => depth === deepest).map(([id]) => id)
}

/** The folded containers of the outermost level that has any. */
export function outermostFolded(drawing: Drawing): Id[] {
  const depths = containerDepths(drawing)
  const folded = drawing.boxes
    .filter((box) => box.folded !== undefined)
    .map(({ id, parent }) => ({ id, depth: parent === null ? 0 : (depths.get(parent) ?? 0) + 1 }))
  const outermost = folded.reduce((least, { depth }) => Math.min(least, depth), Infinity)
  return folded.filter(({ depth }) => depth === outermost).map(({ id }) => id)
}

/** The box itself if it is a container, folded or not, and else the one that it stands in. */
export function containerAt({ boxes }: Drawing, id: Id | null): Id | null {
  const box = boxes.find((each) => each.id === id)
  if (!box) return null
  return box.folded !== undefined || boxes.some(({ parent }) => parent === id) ? id : box.parent
}

/** Where in the pane a container's fold handle stands: at a top corner where it covers no box and no title, if there is one. */
export function handleOf({ boxes }: Drawing, container: Box, view: View, pane: Size): Rect | undefined {
  const rect = inPane(container, view)
  const { x, y, width } = rect
  const places = [
    { x: x + width - HANDLE - LAP, y: y + LAP },
    { x: x + width - LAP, y },
    { x: x + LAP - HANDLE, y },
    { x: x + width - HANDLE, y: y + LAP - HANDLE },
    { x, y: y + LAP - HANDLE },
  ].map((corner) => ({
    x: Math.max(LAP, Math.min(corner.x, pane.width - HANDLE - LAP)),
    y: Math.max(LAP, corner.y),
    width: HANDLE,
    height: HANDLE,
  }))
  const taken = boxes.flatMap((box) => (encloses(box, container) ? (box.title ?? []) : box))
  return places.find((place) => overlap(place, rect) && !taken.some((other) => overlap(place, inPane(other, view))))
}
