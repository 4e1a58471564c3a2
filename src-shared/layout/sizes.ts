// The room that each text needs, measured once.
import { mapped } from '../arrays.ts'
import type { Link, Model, ModelArrow } from '../model/model.ts'
import { measure } from '../text/index.ts'
import type { Nesting } from './nesting.ts'
import { SPACE } from './spacing.ts'

export interface TextSize {
  readonly lines: string[]
  readonly width: number
  readonly height: number
}

/** An arrow with its labels, stacked one beneath another. */
export interface SizedArrow {
  readonly arrow: ModelArrow
  /** The box that it leaves and the box that it points at. */
  readonly from: number
  readonly to: number
  readonly labels: readonly TextSize[]
  readonly width: number
  readonly height: number
}

const NO_TEXT: TextSize = { lines: [], width: 0, height: 0 }

export function measureTitles({ boxes }: Model, nesting: Nesting): TextSize[] {
  return mapped(boxes, ({ label, styles }, box) =>
    label === '' ? NO_TEXT : measure(label, nesting.isContainer(box) ? 'title' : 'box', styles.includes('bold')),
  )
}

export function leastWidth(title: TextSize): number {
  // Even, so that an arrow can meet the very middle.
  return Math.max(SPACE.leastBoxWidth, title.width + (title.width % 2) + 2 * SPACE.besideText)
}

export function leastHeight(title: TextSize): number {
  return Math.max(SPACE.leastBoxHeight, title.height + (title.height % 2) + 2 * SPACE.aboveText - 2)
}

/** A link's arrows as seen from one of its ends. */
export interface Pair {
  readonly out: SizedArrow | null
  readonly back: SizedArrow | null
  /** How far each runs from the link's centre line. */
  readonly spread: number
}

export function measurePair({ from, to, forward, reverse }: Link, seenFrom: number): Pair {
  const ahead = forward && measureArrow(forward, from, to)
  const behind = reverse && measureArrow(reverse, to, from)
  const spread = ahead && behind ? SPACE.withinPair / 2 : 0
  return seenFrom === from ? { out: ahead, back: behind, spread } : { out: behind, back: ahead, spread }
}

function measureArrow(arrow: ModelArrow, from: number, to: number): SizedArrow {
  const labels = mapped(arrow.labels, ({ text, styles }) => measure(text, 'label', styles.includes('bold')))
  let width = 0
  let height = 0
  for (const label of labels) {
    width = Math.max(width, label.width)
    height += label.height
  }
  return { arrow, from, to, labels, width, height }
}

/** How far an arrow's labels reach to the side of its upright line. */
export const reachBeside = (arrow: SizedArrow | null): number => (arrow?.width ? arrow.width + SPACE.labelToArrow : 0)

/** How far they reach above or below its level line. */
export const reachAcross = (arrow: SizedArrow | null): number =>
  arrow?.height ? arrow.height + SPACE.labelToStroke : 0
