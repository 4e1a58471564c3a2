// An arrow and its labels as plain shapes.
import type { Arrow, Label, Point } from '../drawing.ts'
import { styledFont } from '../text/index.ts'
import { type End, endOf, endPaths } from './ends.ts'
import { distinct, routePath } from './geometry.ts'
import { inkOf } from './inks.ts'
import type { Palette } from './palette.ts'
import { type Emphasis, FINE_DASH, type Shape, type Stroke, strokeOf } from './primitives.ts'
import { textShapes } from './texts.ts'

const LINE_WIDTH = 1.2
const CHOSEN_WIDTH = 2.4
/** The strands of an arrow share so many pixels of gap. */
const BETWEEN_STRANDS = 3
const SLEEVE_WIDTH = 7
/** A sleeve keeps this clear of a border. */
const SLEEVE_GAP = 1.6
/** The ends of a thick arrow are larger. So are those of a highlighted one, to show the way beyond its sleeve. */
const END_SCALES = { plain: 1, thick: 1.3, broad: 1.4 }

const endsOf = ({ head = 'arrow', tail = 'none' }: Arrow): Record<'head' | 'tail', End | null> => ({
  head: endOf(head),
  tail: endOf(tail),
})

/** An arrow that `isChosen` in the window is as heavy as a matched one, with no sleeve. */
export function arrowShapes(arrow: Arrow, palette: Palette, emphasis?: Emphasis, isChosen = false): Shape[] {
  const labels: Shape[] = []
  for (const label of arrow.labels) for (const shape of labelShapes(label, palette)) labels.push(shape)
  const points = distinct(arrow.points)
  if (arrow.hidden || points.length < 2) return labels
  const { line } = inkOf(arrow, 'arrow', palette)
  const stroke = isChosen
    ? strokeOf(arrow.styles, line, CHOSEN_WIDTH)
    : strokeOf(arrow.styles, line, LINE_WIDTH, emphasis)
  const size = isChosen || emphasis === 'matched' ? 'broad' : arrow.styles.includes('thick') ? 'thick' : 'plain'
  const scale = END_SCALES[size]
  const { head, tail } = endsOf(arrow)
  const shapes = sleeve(arrow, palette, emphasis)
  const strands = arrow.colours?.strands ?? []
  if (strands.length === 0) shapes.push({ kind: 'path', part: 'shaft', d: shaftPath(arrow, scale), stroke })
  strands.forEach((own, at) => {
    const pitch = stroke.width + BETWEEN_STRANDS / strands.length
    const colour = inkOf({ styles: [], colours: { line: own } }, 'arrow', palette).line
    const d = shaftPath(arrow, scale, (at - (strands.length - 1) / 2) * pitch)
    shapes.push({ kind: 'path', part: 'shaft', d, stroke: { ...stroke, colour } })
  })
  if (tail) shapes.push(...endShapes(tail, points.toReversed(), scale, stroke))
  if (head) shapes.push(...endShapes(head, points, scale, stroke))
  return shapes.concat(labels)
}

/** Path data for an arrow's line, up to its ends. It is empty if the arrow has no length. */
export function shaftPath(arrow: Arrow, endScale = 1, aside = 0): string {
  const { head, tail } = endsOf(arrow)
  return routePath(
    arrow.points,
    { head: (head?.setback ?? 0) * endScale, tail: (tail?.setback ?? 0) * endScale },
    aside,
  )
}

/** The same for what highlights an arrow, `aside` of its line and clear of its ends. */
export function sleevePath(arrow: Arrow, aside = 0): string {
  const { head, tail } = endsOf(arrow)
  const clearOf = (end: End | null): number => (end ? end.length * END_SCALES.broad + 0.2 : SLEEVE_GAP)
  return routePath(arrow.points, { head: clearOf(head), tail: clearOf(tail) }, aside)
}

function endShapes(end: End, points: readonly Point[], scale: number, { colour, width }: Stroke): Shape[] {
  const { solid, hollow } = endPaths(end, points, scale)
  const isThick = width >= 2
  const shapes: Shape[] = []
  if (solid)
    shapes.push({
      kind: 'path',
      part: 'head',
      d: solid,
      fill: colour,
      stroke: isThick ? { colour, width: 1 } : undefined,
    })
  if (hollow)
    shapes.push({
      kind: 'path',
      part: 'hollow-head',
      d: hollow,
      stroke: { colour, width: isThick ? 1.8 : LINE_WIDTH, round: true },
    })
  return shapes
}

function labelShapes(label: Label, palette: Palette): Shape[] {
  if (label.hidden) return []
  const font = styledFont('label', label.styles)
  return textShapes(label, label, font, inkOf(label, 'arrow', palette).text)
}

/** Solid if matched and dotted if related. It is sheer, since it lies over the borders and arrows that it crosses. */
function sleeve(arrow: Arrow, { highlight, related, sheen }: Palette, emphasis?: Emphasis): Shape[] {
  if (!emphasis) return []
  const edge: Stroke =
    emphasis === 'matched'
      ? { colour: highlight.line, width: 0.8 }
      : { colour: related.line, width: 0.6, dash: FINE_DASH }
  const glow: Stroke = { colour: sheen.colour, width: SLEEVE_WIDTH, opacity: sheen[emphasis] }
  return [
    { kind: 'path', d: sleevePath(arrow), stroke: glow },
    { kind: 'path', d: sleevePath(arrow, SLEEVE_WIDTH / 2) + sleevePath(arrow, -SLEEVE_WIDTH / 2), stroke: edge },
  ]
}
