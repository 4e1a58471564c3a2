// Names that stay readable from afar: where each stands in the pane, and which give way where they would overlap.
import type { Box, Id, Rect } from '../../src-shared/drawing.ts'
import { overlap } from '../../src-shared/rects.ts'
import { type Emphasis, containerDepths } from '../../src-shared/svg/index.ts'
import { fontOf, measure } from '../../src-shared/text/index.ts'
import { centreOf, inPane, type Size, type View } from './framing.ts'

/** Below this scale a box's own text is smaller than eight pixels. */
export const LEAST_READABLE_SCALE = 0.6
export const SIGN_FONT_SIZE = 11
const HEIGHT = 17
const PADDING = 6
const WIDEST = 150
const NARROWEST = 40
/** Nearer than this, a plain box's own text can be made out, and a sign would break its outline or hide a label. */
const GREATEST_SCALE_FOR_PLAIN = 0.4
const MOST_SIGNS = 60
/** Beyond so many signs, a container that is a mere speck gets none, or the signs would hide the picture. */
const FEW_SIGNS = 12
const SPECK = 20

export type SignKind = Emphasis | 'container' | 'wide' | 'pointed'

export interface Landmark {
  box: Box
  kind: SignKind
}

/** Its rectangle is in the pane's pixels. */
export interface Sign extends Rect {
  id: Id
  kind: SignKind
  text: string
}

/** The boxes worth naming, most important first: matches, containers from the outside in, the matches' relatives, and any other box that may be wide enough to hold its sign. */
export function landmarksOf(boxes: Box[], emphases: ReadonlyMap<Id, Emphasis>): Landmark[] {
  const depths = containerDepths({ boxes })
  const shown = boxes.filter(({ hidden, label }) => !hidden && label !== '')
  const depthOf = ({ parent }: Box): number => (parent === null ? 0 : (depths.get(parent) ?? 0) + 1)
  const containers = shown
    .filter(({ id, folded }) => (depths.has(id) || folded !== undefined) && emphases.get(id) !== 'matched')
    .sort((a, b) => depthOf(a) - depthOf(b) || b.width * b.height - a.width * a.height)
  const named = new Set(containers)
  const others = shown.filter((box) => !named.has(box) && !emphases.has(box.id)).sort((a, b) => b.width - a.width)
  const having = (emphasis: Emphasis): Landmark[] =>
    shown.filter((box) => emphases.get(box.id) === emphasis && !named.has(box)).map((box) => ({ box, kind: emphasis }))
  return [
    ...having('matched'),
    ...containers.map((box): Landmark => ({ box, kind: 'container' })),
    ...having('related'),
    ...others.map((box): Landmark => ({ box, kind: 'wide' })),
  ]
}

/** None where the boxes' own text can be read. The box that is pointed at always has one. */
export function signsInView(landmarks: readonly Landmark[], pointed: Box | undefined, view: View, pane: Size): Sign[] {
  if (view.k >= LEAST_READABLE_SCALE) return []
  const signs = signsOf(landmarks, view, pane)
  if (!pointed?.label || signs.some(({ id }) => id === pointed.id)) return signs
  return [...signs, ...signsOf([{ box: pointed, kind: 'pointed' }], view, pane)]
}

/** A sign stands on its box's text, or else above or beneath the box. None covers another sign, or a match that has one. */
export function signsOf(landmarks: readonly Landmark[], view: View, pane: Size): Sign[] {
  const signs: Sign[] = []
  const taken: Rect[] = []
  for (const { box, kind } of landmarks) {
    if (signs.length === MOST_SIGNS) break
    if ((kind === 'wide' || kind === 'related') && view.k > GREATEST_SCALE_FOR_PLAIN) continue
    const rect = inPane(box, view)
    if (!overlap(rect, { x: 0, y: 0, ...pane }) || (kind === 'wide' && rect.width < NARROWEST)) continue
    if (kind === 'container' && signs.length >= FEW_SIGNS && rect.width < SPECK) continue
    const text = box.label.replace(/\s+/g, ' ')
    const width = Math.min(WIDEST, widthOf(text) + 2 * PADDING)
    if (kind === 'wide' && width > rect.width) continue
    const title = inPane(box.title ?? box, view)
    const x = Math.max(0, Math.min(title.x + title.width / 2 - width / 2, pane.width - width))
    // A tall box has room for its sign where its text is, and so has a wide one.
    const hasRoom = rect.height > 3 * HEIGHT || kind === 'wide'
    const onTitle = kind === 'container' ? title.y + title.height + 1 - HEIGHT : centreOf(title).y - HEIGHT / 2
    const place = (hasRoom ? [Math.max(0, onTitle)] : [Math.max(0, rect.y - HEIGHT - 1), rect.y + rect.height + 1])
      .map((y) => ({ x, y, width, height: HEIGHT }))
      .find((each) => !taken.some((other) => overlap(each, other)))
    if (!place) continue
    signs.push({ id: box.id, kind, text, ...place })
    taken.push(place)
    if (kind === 'matched' && !hasRoom) taken.push(rect)
  }
  return signs
}

function widthOf(text: string): number {
  return Math.ceil((measure(text, 'title', true, Infinity).width * SIGN_FONT_SIZE) / fontOf('title', true).size)
}
