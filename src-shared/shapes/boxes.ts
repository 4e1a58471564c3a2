import type { Align, Box, Id, Point, Rect, Run, Shape, Size } from '../drawing.ts'
import type { ModelBox } from '../model/model.ts'
import { LEAST, PADDING } from './form.ts'
import { formOf } from './forms.ts'
import { compartmentsOf, linesOf, portsOfTable, type Table, tableOf } from './records.ts'
import { copyOfRuns, SHARE_BEFORE, textOf } from './texts.ts'

/** A box's text as wrapped, and its size. */
export interface Content extends Size {
  readonly lines: readonly string[]
  readonly runs?: readonly Run[]
  /** The smallest box of its shape that holds it. Both sides are even, so that an arrow can meet the very middle. */
  readonly least: Size
  /** The shape that it is drawn in. A container is a rectangle, whatever it asks for. */
  readonly shape?: Shape
  readonly table?: Table
}

const RECTANGLES = new Set<Shape>(['box', 'rounded', 'text'])

/** The widths, besides the usual one, at which a shape that keeps its proportions tries its text. */
const NARROWER = [130, 96, 70, 50]
/** A caption has a line of the picture to itself. */
const CAPTION_WIDTH = 560
/** One more line has to save this share of the area. */
const WORTH_A_LINE = 0.08

/** Whether a shape may only be scaled, where others may be stretched either way. */
export function keepsProportions(shape: Shape | undefined): boolean {
  return formOf(shape).isRigid === true
}

/** Whether the outline stays well away from all four corners of its rectangle. */
export const isCornerless = (shape: Shape | undefined): boolean =>
  shape === 'diamond' || (keepsProportions(shape) && formOf(shape).radii !== undefined)

/** A box with no text that only marks a junction. */
const TINY: Size = { width: 12, height: 12 }

export const even = (length: number): number => 2 * Math.ceil(length / 2)

const evened = ({ width, height }: Size): Size => ({ width: even(width), height: even(height) })

export function contentOf(box: ModelBox, isContainer: boolean): Content {
  const { label, runs, styles, align, fields } = box
  const shape = isContainer && !RECTANGLES.has(box.shape ?? 'box') ? undefined : box.shape
  const { around, isTextless } = formOf(shape)
  const holding = (lines: readonly string[], { width, height }: Size, runs?: readonly Run[]): Content => {
    return { lines, runs, width, height, least: evened(around({ width, height })), shape }
  }
  if (fields && !isContainer && !isTextless) {
    const table = tableOf(fields, styles)
    const content = { table, ...holding(linesOf(table), table) }
    // A record's own padding is that of its fields.
    const least = evened({ width: Math.max(LEAST.width, table.width), height: Math.max(LEAST.height, table.height) })
    return RECTANGLES.has(shape ?? 'box') ? { ...content, least } : content
  }
  if (label === '' && styles.includes('tiny') && !isContainer)
    return { ...holding([], { width: 0, height: 0 }), least: TINY }
  if (label === '' || isTextless) return holding([], { width: 0, height: 0 })

  const wrappedAt = (limit?: number): Content => {
    const text = textOf({ text: label, runs, styles, align }, isContainer ? 'title' : 'box', limit)
    return holding(text.lines, text, text.runs)
  }
  let best = wrappedAt(box.caption && CAPTION_WIDTH)
  if (!keepsProportions(shape)) return best
  for (const limit of NARROWER) {
    const other = limit < best.width ? wrappedAt(limit) : best
    if (costOf(other) < costOf(best)) best = other
  }
  return best
}

function costOf({ least, lines }: Content): number {
  return Math.log(least.width * least.height) - lines.length * Math.log(1 - WORTH_A_LINE)
}

/** A container's title stands at `titleAt`, and any other box's text in its middle. It shares nothing with the model. */
export function drawnBox(box: ModelBox, content: Content, frame: Rect, parent: Id | null, titleAt?: Point): Box {
  const { shape, table } = content
  const title = placeOf(content, box.align, frame, titleAt)
  const drawn: Box = {
    id: box.id,
    label: box.label,
    lines: [...content.lines],
    parent,
    x: frame.x,
    y: frame.y,
    width: frame.width,
    height: frame.height,
    title: content.lines.length === 0 ? null : title,
    styles: [...box.styles],
    hidden: box.hidden,
  }
  if (content.runs) drawn.runs = copyOfRuns(content.runs)
  if (box.folded) drawn.folded = box.folded
  if (shape) drawn.shape = shape
  if (box.align) drawn.align = box.align
  if (box.colours) drawn.colours = { ...box.colours }
  if (table) drawn.compartments = compartmentsOf(table, title)
  return drawn
}

/** A field, and the rectangle of the table that it is in. */
export interface FieldPlace {
  readonly field: Rect
  readonly table: Rect
}

/** By name, the ports of a box that has that `frame`. */
export function portsIn(content: Content, frame: Rect): Map<string, FieldPlace> {
  const table = placeOf(content, 'center', frame)
  const ports = content.table ? portsOfTable(content.table, table) : []
  return new Map(ports.map(([port, field]) => [port, { field, table }]))
}

/** In a rectangle a table fills the frame, and a listing keeps to its side. */
function placeOf(content: Content, align: Align = 'center', frame: Rect, titleAt?: Point): Rect {
  const { width, height, shape = 'box', table } = content
  if (titleAt) return { x: titleAt.x, y: titleAt.y, width, height }
  if (table && RECTANGLES.has(shape)) return { x: frame.x, y: frame.y, width: frame.width, height: frame.height }
  const middle = formOf(shape).middle?.(frame.width, frame.height)
  if (middle) return { x: frame.x + middle.x - width / 2, y: frame.y + middle.y - height / 2, width, height }
  const margin = Math.min(PADDING.x + 2, (content.least.width - width) / 2)
  const share = RECTANGLES.has(shape) || shape === 'note' ? SHARE_BEFORE[align] : 0.5
  const x = frame.x + margin + share * (frame.width - width - 2 * margin)
  return { x, y: frame.y + (frame.height - height) / 2, width, height }
}
