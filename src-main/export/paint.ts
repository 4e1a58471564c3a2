import { Path2D, type SKRSContext2D } from '@napi-rs/canvas'
import type { Drawing } from '../../src-shared/drawing.ts'
import { figuresOf, PALETTES, type Appearance, type Shape, type TextShape } from '../../src-shared/svg/index.ts'
import { fontOfSpan, type Span } from '../../src-shared/text/index.ts'
import { canvasFont } from './fonts.ts'

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const

/** A line that a stand-in font makes wider than its room, by more than this, is narrowed to fit. */
const OVERHANG = 2

const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 }
/** As a browser slants a font that has no italics. */
const SLANT = 0.25
/** In ems, the middle of each rule below the baseline, and the thickness of both. */
const RULES = [
  ['struck', -0.3],
  ['underlined', 0.13],
] as const
const RULE_WIDTH = 0.07

export interface Page {
  width: number
  height: number
  /** The page's units for each pixel of the drawing. */
  scale: number
}

/** Paints the same shapes that `toSvg` writes. */
export function paint(context: SKRSContext2D, page: Page, drawing: Drawing, appearance: Appearance): void {
  context.fillStyle = PALETTES[appearance.theme ?? 'light'].background
  context.fillRect(0, 0, page.width, page.height)
  context.scale(page.scale, page.scale)
  context.textRendering = 'geometricPrecision'
  context.fontVariantLigatures = 'no-contextual'
  for (const { shapes } of figuresOf(drawing, appearance))
    for (const shape of shapes) {
      if (shape.kind !== 'text') paintOutline(context, shape)
      else if (shape.spans) paintSpans(context, shape, shape.spans)
      else paintText(context, shape)
    }
}

function paintText(context: SKRSContext2D, { text, x, y, anchor, font, fill, room }: TextShape): void {
  context.font = canvasFont(font)
  context.textAlign = ALIGNMENTS[anchor]
  context.fillStyle = fill
  context.fillText(text, x, y, room + OVERHANG)
}

/** A canvas knows one font at a time, so the spans are set one after another. */
function paintSpans(context: SKRSContext2D, line: TextShape, spans: readonly Span[]): void {
  const { x, y, anchor, font, fill, room } = line
  const pieces = spans.map((span) => {
    const own = canvasFont(fontOfSpan(span, font))
    context.font = own
    return { ...span, font: own, width: context.measureText(span.text).width }
  })
  const total = pieces.reduce((sum, { width }) => sum + width, 0)
  context.save()
  context.textAlign = 'left'
  context.fillStyle = fill
  context.translate(x, y)
  context.scale(Math.min(1, (room + OVERHANG) / total), 1)
  context.translate(-SHARE_BEFORE[anchor] * total, 0)
  for (const piece of pieces) {
    for (const [style, drop] of RULES) {
      if (piece.styles.includes(style))
        context.fillRect(0, (drop - RULE_WIDTH / 2) * font.size, piece.width, RULE_WIDTH * font.size)
    }
    context.save()
    if (piece.styles.includes('italic')) context.transform(1, 0, -SLANT, 1, 0, 0)
    context.font = piece.font
    context.fillText(piece.text, 0, 0)
    context.restore()
    context.translate(piece.width, 0)
  }
  context.restore()
}

function paintOutline(context: SKRSContext2D, shape: Exclude<Shape, TextShape>): void {
  const path = shape.kind === 'path' ? new Path2D(shape.d) : new Path2D()
  if (shape.kind === 'rect') path.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius)
  if (shape.fill) {
    context.fillStyle = shape.fill
    context.fill(path)
  }
  if (shape.stroke) {
    context.strokeStyle = shape.stroke.colour
    context.lineWidth = shape.stroke.width
    context.lineCap = shape.stroke.round ? 'round' : 'butt'
    context.lineJoin = shape.stroke.round ? 'round' : 'miter'
    context.setLineDash([...(shape.stroke.dash ?? [])])
    context.globalAlpha = shape.stroke.opacity ?? 1
    context.stroke(path)
    context.globalAlpha = 1
  }
}
