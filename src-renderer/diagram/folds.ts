// Which containers to fold next. It is read from the picture on show, so each step changes what the user can see.
import type { Drawing, Id } from '../../src-shared/drawing.ts'
import { containerDepths } from '../../src-shared/svg/index.ts'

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
