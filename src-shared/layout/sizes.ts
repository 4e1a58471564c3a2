// The room that boxes and labels need, as the engine sees it: in a turned part, widths and heights are swapped.
import { mapped } from '../arrays.ts'
import type { Size } from '../drawing.ts'
import type { Link, ModelArrow } from '../model/model.ts'
import { even, keepsProportions, type LabelBlock, labelBlockOf } from '../shapes/index.ts'
import type { Part, Tray } from './parts/part.ts'
import { turnedIf } from './screen.ts'
import { SPACE } from './spacing.ts'

export interface BoxSize {
  readonly least: Size
  /** Of a container's title. */
  readonly title: Size
  /** A `rigid` shape may only be scaled. A `bar` stays thin, and a `tray` is just as large as what is packed in it. */
  readonly kind: 'plain' | 'rigid' | 'bar' | 'tray'
}

const POINT: Size = { width: 2, height: 2 }

export function measureBoxes({ model, contents, trays, isTurned }: Part, sizeOf: (tray: Tray) => Size): BoxSize[] {
  return mapped(contents, (content, box) => {
    const title = turnedIf(isTurned, content)
    const tray = trays.get(box)
    if (tray) {
      const { width, height } = turnedIf(isTurned, sizeOf(tray))
      return { least: { width: even(width), height: even(height) }, title, kind: 'tray' }
    }
    // A hidden point stretches to a line that joins its arrows.
    if (model.boxes[box].hidden && content.shape === 'start') return { least: POINT, title, kind: 'bar' }
    // A bar lies across the flow, whichever way that runs.
    if (content.shape === 'bar') return { least: content.least, title, kind: 'bar' }
    return {
      least: turnedIf(isTurned, content.least),
      title,
      kind: keepsProportions(content.shape) ? 'rigid' : 'plain',
    }
  })
}

/** An arrow with the size of its block of labels. */
export interface SizedArrow extends Size {
  readonly arrow: ModelArrow
  /** The box that it leaves and the box that it points at. */
  readonly from: number
  readonly to: number
  readonly block: LabelBlock
  /** How far its labels reach to the side of an upright line, and above or below a level one. 0 if it has none. */
  readonly beside: number
  readonly across: number
}

/** A link's arrows as seen from one of its ends. */
export interface Pair {
  readonly out: SizedArrow | null
  readonly back: SizedArrow | null
  /** How far each runs from the link's centre line. */
  readonly spread: number
}

export function measurePair({ from, to, forward, reverse }: Link, seenFrom: number, isTurned: boolean): Pair {
  const ahead = forward && measureArrow(forward, from, to, isTurned)
  const behind = reverse && measureArrow(reverse, to, from, isTurned)
  const spread = ahead && behind ? SPACE.withinPair / 2 : 0
  return seenFrom === from ? { out: ahead, back: behind, spread } : { out: behind, back: ahead, spread }
}

function measureArrow(arrow: ModelArrow, from: number, to: number, isTurned: boolean): SizedArrow {
  const block = labelBlockOf(arrow)
  const width = isTurned ? block.height : block.width
  const height = isTurned ? block.width : block.height
  const hasLabels = block.labels.length > 0
  const beside = hasLabels ? width + (isTurned ? SPACE.labelToStroke : SPACE.labelToArrow) : 0
  const across = hasLabels ? height + (isTurned ? SPACE.labelToArrow : SPACE.labelToStroke) : 0
  return { arrow, from, to, block, width, height, beside, across }
}
