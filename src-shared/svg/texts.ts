// A text as one shape for each line.
import type { Align, Rect, Run } from '../drawing.ts'
import { SHARE_BEFORE } from '../shapes/index.ts'
import { type Font, spansOf } from '../text/index.ts'
import type { TextShape } from './primitives.ts'

/** In ems, from the middle of a line down to its baseline: half the height of the font's capitals. */
const BASELINE_DROP = 0.36

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/u
const STARTS_RIGHT_TO_LEFT = new RegExp(String.raw`^\P{L}*(?=\p{L})${RIGHT_TO_LEFT.source}`, 'u')

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const
const isSide = (style: string): style is Align => Object.hasOwn(ANCHORS, style)

/** SVG would drop a listing's indents, unless they are spaces that do not break. */
const SPARE_SPACES = /^ +| {2,}/g
const withIndents = (line: string): string => line.replace(SPARE_SPACES, (spaces) => '\u00a0'.repeat(spaces.length))

interface Text {
  readonly lines: readonly string[]
  readonly runs?: readonly Run[]
  readonly align?: Align
}

/**
 * Right-to-left text is wrapped in embedding marks, which every renderer reads alike; SVG's `direction` attribute turns
 * the anchor round in some and not in others.
 */
export function textShapes({ lines, runs, align = 'center' }: Text, rect: Rect, font: Font, fill: string): TextShape[] {
  const isRightToLeft = STARTS_RIGHT_TO_LEFT.test(lines.join(' '))
  const middle = rect.y + rect.height / 2 + BASELINE_DROP * font.size
  const shown = lines.map(withIndents)
  const spansByLine = runs && spansOf(shown, runs)
  return shown.map((line, index) => {
    const spans = spansByLine?.[index]
    const side = spans?.find(({ text }) => text.trim())?.styles.find(isSide) ?? align
    const shape: TextShape = {
      kind: 'text',
      text: isRightToLeft ? `\u202b${line}\u202c` : line,
      anchor: ANCHORS[side],
      x: rect.x + rect.width * SHARE_BEFORE[side],
      y: middle + (index - (lines.length - 1) / 2) * font.lineHeight,
      font,
      fill,
      room: rect.width,
    }
    if (!spans?.some(({ styles }) => !styles.every(isSide))) return shape
    if (spans.length === 1) shape.spans = [{ text: shape.text, styles: spans[0].styles }]
    // Renderers disagree on the order of spans that run from right to left, so such a line stays in one piece.
    else if (!isRightToLeft && !RIGHT_TO_LEFT.test(line)) shape.spans = spans
    return shape
  })
}
