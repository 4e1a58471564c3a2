import type { Box, Id, Point, Rect, Shape, Size } from '../drawing.ts'
import type { ModelBox } from '../model/model.ts'
import { measure } from '../text/index.ts'

/** A box's text as wrapped, and its size. */
export interface Content extends Size {
  readonly lines: readonly string[]
  /** The smallest box of its shape that holds it. Both sides are even, so that an arrow can meet the very middle. */
  readonly least: Size
}

const AROUND_TEXT = { width: 24, height: 14 }
const LEAST: Size = { width: 48, height: 32 }

const even = (length: number): number => 2 * Math.ceil(length / 2)

export function contentOf({ label, styles }: ModelBox, isContainer: boolean): Content {
  if (label === '') return { lines: [], width: 0, height: 0, least: LEAST }
  const text = measure(label, isContainer ? 'title' : 'box', styles.includes('bold'))
  const width = Math.max(LEAST.width, even(text.width + AROUND_TEXT.width))
  const height = Math.max(LEAST.height, even(text.height + AROUND_TEXT.height))
  return { ...text, least: { width, height } }
}

/** Whether a shape may only be scaled, where others may be stretched either way. */
export function keepsProportions(shape: Shape | undefined): boolean {
  return shape !== undefined && ['diamond', 'ellipse', 'circle', 'double-circle', 'start', 'end'].includes(shape)
}

/** A container's title stands at `titleAt`, and any other box's text in its middle. It shares nothing with the model. */
export function drawnBox(box: ModelBox, content: Content, frame: Rect, parent: Id | null, titleAt?: Point): Box {
  const { width, height } = content
  const { x, y } = titleAt ?? { x: frame.x + (frame.width - width) / 2, y: frame.y + (frame.height - height) / 2 }
  return {
    id: box.id,
    label: box.label,
    lines: [...content.lines],
    parent,
    x: frame.x,
    y: frame.y,
    width: frame.width,
    height: frame.height,
    title: box.label === '' ? null : { x, y, width, height },
    styles: [...box.styles],
    hidden: box.hidden,
    ...(box.shape && { shape: box.shape }),
    ...(box.align && { align: box.align }),
    ...(box.colours && { colours: { ...box.colours } }),
  }
}
