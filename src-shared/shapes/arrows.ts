import { mapped } from '../arrays.ts'
import type { Align, Arrow, Id, Label, Point, Run, Size } from '../drawing.ts'
import type { ModelArrow, ModelLabel } from '../model/model.ts'
import { copyOfRuns, SHARE_BEFORE, textOf } from './texts.ts'

interface StackedLabel extends Size {
  readonly label: ModelLabel
  readonly lines: readonly string[]
  readonly runs?: readonly Run[]
  /** From the top of the block. */
  readonly y: number
}

/** An arrow's labels, one beneath another. */
export interface LabelBlock extends Size {
  readonly labels: readonly StackedLabel[]
}

/** Once a label has several lines, only a gap shows where the next begins. */
const BETWEEN_WRAPPED = 6

const NO_LABELS: LabelBlock = { labels: [], width: 0, height: 0 }

export function labelBlockOf(arrow: ModelArrow): LabelBlock {
  if (arrow.labels.length === 0) return NO_LABELS
  const texts = mapped(arrow.labels, (label) => textOf(label, 'label'))
  const gap = texts.some(({ lines }) => lines.length > 1) ? BETWEEN_WRAPPED : 0
  let width = 0
  let height = 0
  const labels = mapped(texts, (text, at): StackedLabel => {
    const y = at === 0 ? 0 : height + gap
    width = Math.max(width, text.width)
    height = y + text.height
    return { label: arrow.labels[at], lines: text.lines, runs: text.runs, width: text.width, height: text.height, y }
  })
  return { labels, width, height }
}

/** The labels of a block whose top left corner is `at`, set against its `align` side. */
export function drawnLabels(block: LabelBlock, at: Point, align: Align): Label[] {
  return mapped(block.labels, ({ label, lines, runs, width, height, y }) => {
    const drawn: Label = {
      x: at.x + Math.ceil(SHARE_BEFORE[align] * (block.width - width)),
      y: at.y + y,
      width,
      height,
      text: label.text,
      lines: [...lines],
      align: label.align ?? align,
      styles: [...label.styles],
      hidden: label.hidden,
    }
    if (runs) drawn.runs = copyOfRuns(runs)
    if (label.colours) drawn.colours = { ...label.colours }
    return drawn
  })
}

/** It shares nothing with the model. */
export function drawnArrow(arrow: ModelArrow, from: Id, to: Id, points: Point[], labels: Label[]): Arrow {
  const { id, styles, hidden, head, tail, colours } = arrow
  const drawn: Arrow = { id, from, to, points, labels, styles: [...styles], hidden }
  if (head) drawn.head = head
  if (tail) drawn.tail = tail
  if (colours) drawn.colours = colours.strands ? { ...colours, strands: [...colours.strands] } : { ...colours }
  return drawn
}
