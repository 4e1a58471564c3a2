// Names that stay readable from afar: where each stands in the pane, and which are left out.
import type { Box, Id, Rect } from '../../src-shared/drawing.ts'
import { overlap } from '../../src-shared/rects.ts'
import { type Emphasis, containerDepths } from '../../src-shared/svg/index.ts'
import { fontOf, measure } from '../../src-shared/text/index.ts'
import { centreOf, inPane, type Size, type View } from './framing.ts'

/** Below this scale a box's own text is smaller than eight pixels. */
export const LEAST_READABLE_SCALE = 0.6
export const SIGN_FONT_SIZE = 11
const HEIGHT = 17
const PADDING = 5
const WIDEST = 150
/** A container's name is cut short to fit it, down to this width. */
const NARROWEST = 40
/** Nearer than this, a plain box's own text can be made out, and a sign would break its outline or hide a label. */
const GREATEST_SCALE_FOR_PLAIN = 0.4
const MOST_SIGNS = 60

export type SignKind = Emphasis | 'container' | 'plain' | 'pointed'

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

/** The boxes that have a name, most important first: matches, containers from the outside in, the matches' relatives, and the rest. */
export function landmarksOf(boxes: Box[], emphases: ReadonlyMap<Id, Emphasis>): Landmark[] {
  const depths = containerDepths({ boxes })
  const depthOf = ({ parent }: Box): number => (parent === null ? 0 : (depths.get(parent) ?? 0) + 1)
  const kindOf = ({ id, folded }: Box): SignKind =>
    emphases.get(id) !== 'matched' && (depths.has(id) || folded !== undefined)
      ? 'container'
      : (emphases.get(id) ?? 'plain')
  const named = boxes
    .filter(({ hidden, label }) => !hidden && label !== '')
    .sort((a, b) => depthOf(a) - depthOf(b) || b.width - a.width)
    .map((box) => ({ box, kind: kindOf(box) }))
  return ['matched', 'container', 'related', 'plain'].flatMap((kind) => named.filter((each) => each.kind === kind))
}

/** None where the boxes' own text can be read. The box that is pointed at always has one. */
export function signsInView(landmarks: readonly Landmark[], pointed: Box | undefined, view: View, pane: Size): Sign[] {
  if (view.k >= LEAST_READABLE_SCALE) return []
  const signs = signsOf(landmarks, view, pane)
  if (!pointed?.label || signs.some(({ id }) => id === pointed.id)) return signs
  return [...signs, ...signsOf([{ box: pointed, kind: 'pointed' }], view, pane)]
}

/** A sign that would cover an earlier one is left out. */
export function signsOf(landmarks: readonly Landmark[], view: View, pane: Size): Sign[] {
  const signs: Sign[] = []
  for (const landmark of landmarks) {
    if (signs.length === MOST_SIGNS) break
    const sign = signOf(landmark, view, pane)
    if (sign && !signs.some((other) => overlap(sign, other))) signs.push(sign)
  }
  return signs
}

/** It stands on its box's own text. Only that of a box which the user asked for may be wider than the box. */
function signOf({ box, kind }: Landmark, view: View, pane: Size): Sign | null {
  const isAskedFor = kind === 'matched' || kind === 'pointed'
  const isPlain = !isAskedFor && kind !== 'container'
  const rect = inPane(box, view)
  if (!overlap(rect, { x: 0, y: 0, ...pane }) || (!isAskedFor && rect.width < NARROWEST)) return null
  const text = box.label.replace(/\s+/g, ' ')
  const needed = Math.min(WIDEST, widthOf(text) + 2 * PADDING)
  if (isPlain && (view.k > GREATEST_SCALE_FOR_PLAIN || needed > rect.width)) return null

  const width = isAskedFor ? needed : Math.min(needed, rect.width)
  const title = centreOf(inPane(box.title ?? box, view))
  const x = keptWithin(title.x - width / 2, width, rect.x, rect.width)
  return { id: box.id, kind, text, x, y: title.y - HEIGHT / 2, width, height: HEIGHT }
}

/** Shifts a stretch into the room that starts at `from`, or centres it there if it is the longer. */
function keptWithin(start: number, length: number, from: number, room: number): number {
  return length > room ? from + (room - length) / 2 : Math.max(from, Math.min(start, from + room - length))
}

function widthOf(text: string): number {
  return Math.ceil((measure(text, 'title', true, Infinity).width * SIGN_FONT_SIZE) / fontOf('title', true).size)
}
