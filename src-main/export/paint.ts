import { Path2D, type SKRSContext2D } from '@napi-rs/canvas'
import type { Drawing } from '../../src-shared/drawing.ts'
import { figuresOf, PALETTES, type Appearance, type Shape, type TextShape } from '../../src-shared/svg/index.ts'
import { canvasFont } from './fonts.ts'

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const

/** A line that a stand-in font makes wider than its room, by more than this, is narrowed to fit. */
const OVERHANG = 2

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
      if (shape.kind === 'text') paintText(context, shape)
      else paintOutline(context, shape)
    }
}

function paintText(context: SKRSContext2D, { text, x, y, anchor, font, fill, room }: TextShape): void {
  context.font = canvasFont(font)
  context.textAlign = ALIGNMENTS[anchor]
  context.fillStyle = fill
  context.fillText(text, x, y, room + OVERHANG)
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
