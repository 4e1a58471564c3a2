// The room that boxes and labels need, as the engine sees it: in a turned component, widths and heights are swapped.
import { mapped } from '../arrays.ts'
import type { Size } from '../drawing.ts'
import type { Link, ModelArrow, ModelBox } from '../model/model.ts'
import { even, keepsProportions, type LabelBlock, labelBlockOf } from '../shapes/index.ts'
import type { Component, Bin } from './components/component.ts'
import { FEWEST_WRAPPED, type Room } from './rank/wrap.ts'
import { screenFor, turnedIf } from './screen.ts'
import { SPACE } from './spacing.ts'

export interface BoxSize {
  readonly least: Size
  /** Of a container's title. */
  readonly title: Size
  /** A `rigid` shape may only be scaled. A `bar` stays thin, and a `bin` is just as large as what is packed in it. */
  readonly kind: 'plain' | 'rigid' | 'bar' | 'bin'
  /** Whether it grows so that its arrows can be straight. In a chart only containers and bars do. */
  readonly stretches: boolean
}

const POINT: Size = { width: 2, height: 2 }

/** A point that cannot be seen, where arrows meet. */
export const isJoint = ({ hidden, shape }: ModelBox): boolean => hidden && shape === 'start'

export function measureBoxes({ model, contents, bins, isTurned }: Component, sizeOf: (bin: Bin) => Size): BoxSize[] {
  const containers = new Set(model.boxes.map(({ parent }) => parent))
  return mapped(contents, (content, box) => {
    const title = turnedIf(isTurned, content)
    const bin = bins.get(box)
    if (bin) {
      const { width, height } = turnedIf(isTurned, sizeOf(bin))
      return { least: { width: even(width), height: even(height) }, title, kind: 'bin', stretches: false }
    }
    if (isJoint(model.boxes[box])) return { least: POINT, title, kind: 'bar', stretches: false }
    // A bar lies across the flow, whichever way that runs.
    if (content.shape === 'bar') return { least: content.least, title, kind: 'bar', stretches: true }
    const kind = keepsProportions(content.shape) ? 'rigid' : 'plain'
    const stretches = kind === 'plain' && (!model.chart || containers.has(box))
    return { least: turnedIf(isTurned, content.least), title, kind, stretches }
  })
}

/** An arrow with the size of its block of labels. */
export interface SizedArrow extends Size {
  readonly arrow: ModelArrow
  /** The box that it leaves and the box that it points at. */
  readonly from: number
  readonly to: number
  readonly block: LabelBlock
  /** How far its labels reach to the side of a vertical line, and above or below a level one. 0 if it has none. */
  readonly beside: number
  readonly across: number
}

/** A link's arrows as seen from one of its ends. */
export interface Pair {
  readonly out: SizedArrow | null
  readonly back: SizedArrow | null
  /** How far each runs from the link's centre line. */
  readonly spread: number
  /** The labels that belong to one end, each as an arrow with just that label. */
  readonly atEnds: readonly SizedArrow[]
}

const NO_ARROWS: readonly SizedArrow[] = []

/** Unless it `hasEnds` for them, the labels of a link's ends stand with the others. */
export function measurePair(
  { from, to, forward, reverse }: Link,
  seenFrom: number,
  isTurned: boolean,
  hasEnds = false,
): Pair {
  const ofEnds = hasEnds && forward && !reverse ? forward.labels.filter(({ at }) => at) : []
  const withOnly = (arrow: ModelArrow, labels: ModelArrow['labels']): SizedArrow =>
    measureArrow(arrow, from, to, isTurned, labelBlockOf({ ...arrow, labels }))
  const ahead =
    forward &&
    (ofEnds.length > 0
      ? withOnly(
          forward,
          forward.labels.filter(({ at }) => !at),
        )
      : measureArrow(forward, from, to, isTurned))
  const behind = reverse && measureArrow(reverse, to, from, isTurned)
  const spread = ahead && behind ? SPACE.withinPair / 2 : 0
  const atEnds = forward && ofEnds.length > 0 ? ofEnds.map((label) => withOnly(forward, [label])) : NO_ARROWS
  return seenFrom === from ? { out: ahead, back: behind, spread, atEnds } : { out: behind, back: ahead, spread, atEnds }
}

/** The box at whose end a label of `Pair.atEnds` stands. */
export const boxOfEndLabel = ({ block, from, to }: SizedArrow): number =>
  block.labels[0].label.at === 'tail' ? from : to

function measureArrow(
  arrow: ModelArrow,
  from: number,
  to: number,
  isTurned: boolean,
  block = labelBlockOf(arrow),
): SizedArrow {
  const width = isTurned ? block.height : block.width
  const height = isTurned ? block.width : block.height
  const hasLabels = block.labels.length > 0
  const beside = hasLabels ? width + (isTurned ? SPACE.labelToStroke : SPACE.labelToArrow) : 0
  const across = hasLabels ? height + (isTurned ? SPACE.labelToArrow : SPACE.labelToStroke) : 0
  return { arrow, from, to, block, width, height, beside, across }
}

/** For `rank`, which needs it only where there are containers to wrap. A box is about as wide as its labels are. */
export function roomFor(component: Component): Room | undefined {
  const { model, contents, isTurned } = component
  if (new Set(model.boxes.map(({ parent }) => parent)).size <= FEWEST_WRAPPED) return undefined
  const labels = { from: mapped(contents, () => 0), to: mapped(contents, () => 0) }
  for (const link of model.links) {
    const { out, back } = measurePair(link, link.from, isTurned)
    for (const end of ['from', 'to'] as const)
      labels[end][link[end]] += (out?.beside ?? 0) + (back?.beside ?? 0) + SPACE.besideLine
  }
  const widths = mapped(contents, ({ least }, box) =>
    Math.max(turnedIf(isTurned, least).width, labels.from[box], labels.to[box]),
  )
  return { widths, screen: screenFor(component) }
}
