import type { Align, Arrow, Id, Label, Point, Size } from '../drawing.ts'
import type { ModelArrow, ModelLabel } from '../model/model.ts'
import { measure } from '../text/index.ts'

interface StackedLabel extends Size {
  readonly label: ModelLabel
  readonly lines: readonly string[]
  /** From the top of the block. */
  readonly y: number
}

/** An arrow's labels, one beneath another. */
export interface LabelBlock extends Size {
  readonly labels: readonly StackedLabel[]
}

export function labelBlockOf(arrow: ModelArrow): LabelBlock {
  const labels: StackedLabel[] = []
  let width = 0
  let height = 0
  for (const label of arrow.labels) {
    const text = measure(label.text, 'label', label.styles.includes('bold'))
    labels.push({ label, lines: text.lines, width: text.width, height: text.height, y: height })
    width = Math.max(width, text.width)
    height += text.height
  }
  return { labels, width, height }
}

/** The labels of a block whose top left corner is `at`, set against its `align` side. */
export function drawnLabels(block: LabelBlock, at: Point, align: Align): Label[] {
  const share = { left: 0, center: 0.5, right: 1 }[align]
  return block.labels.map(({ label, lines, width, height, y }) => ({
    x: at.x + Math.ceil(share * (block.width - width)),
    y: at.y + y,
    width,
    height,
    text: label.text,
    lines: [...lines],
    align: label.align ?? align,
    styles: [...label.styles],
    hidden: label.hidden,
    ...(label.colours && { colours: { ...label.colours } }),
  }))
}

/** It shares nothing with the model. */
export function drawnArrow(arrow: ModelArrow, from: Id, to: Id, points: Point[], labels: Label[]): Arrow {
  const { id, styles, hidden, head, tail, colours } = arrow
  return {
    id,
    from,
    to,
    points,
    labels,
    styles: [...styles],
    hidden,
    ...(head && { head }),
    ...(tail && { tail }),
    ...(colours && { colours: { ...colours } }),
  }
}
