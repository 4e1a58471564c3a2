// Turns each link's centre line into its one or two arrows, and sets their labels beside them.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import { leftOf, rightOf } from '../place/constraints.ts'
import { lineOf } from '../place/labels.ts'
import type { Label, LevelLink, Line, Places } from '../place/places.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Heights } from './heights.ts'
import type { RoutedArrow, RoutedLabels } from './routes.ts'
import type { Stroke } from './strokes.ts'

/** By link. */
export function routeArrows(places: Places, heights: Heights, strokes: readonly Stroke[][]): RoutedArrow[][] {
  return mapped(places.pairs, ({ out, back }, link) => {
    if (strokes[link].length === 0) return downward(places, heights, link)
    const ys = strokes[link].map((stroke) => heights.baseline[stroke.strip] + (heights.offsets.get(stroke) ?? 0))
    const level = places.levelLinks[link]
    if (level) return across(places, link, level, ys)
    return [out, back].filter((arrow) => arrow !== null).map((arrow, i) => loop(places, arrow, ys[i]))
  })
}

/** The action runs on the left, and the feedback on the right. */
function downward(places: Places, heights: Heights, link: number): RoutedArrow[] {
  const { ordering, pairs, labels, x } = places
  const { start, end } = ordering.paths[link]
  const { out, back, spread, atEnds } = pairs[link]
  const legs = places.legs[link]
  const xOf = ({ variable, offsets }: Line): number => x[variable] + (offsets?.get(link) ?? 0)
  const line = endAt(places, heights, link, start, legs[0].upper, xOf(legs[0].upper))
  for (const leg of legs) {
    const ys = heights.trackOf.get(leg)
    if (ys) line.push({ x: xOf(leg.upper), y: ys[0] }, { x: xOf(leg.lower), y: ys[1] })
  }
  const { lower } = legs[legs.length - 1]
  line.push(...endAt(places, heights, link, end, lower, xOf(lower)).reverse())

  const placed = (label: Label, first: Point): RoutedLabels => {
    const { arrow, leg, zone, side } = label
    const outward = side === 'left' ? -1 : 1
    if (zone === 'stub')
      return labelsAt(
        arrow,
        { x: first.x + outward * (SPACE.aboveText + (arrow.width >> 1)), y: first.y },
        arrow === out ? 'above' : 'below',
      )
    const { top, bottom, [zone]: middle } = heights.labelsAt[leg.row]
    const nearBox = zone === 'upper' ? top + (arrow.height >> 1) : bottom - (arrow.height >> 1)
    return labelsAt(
      arrow,
      { x: xOf(lineOf(places, label)) + outward * spread, y: atEnds.includes(arrow) ? nearBox : middle },
      side,
    )
  }
  const withLabels = (sized: SizedArrow, points: Point[]): RoutedArrow => {
    const own = labels[link].filter(({ arrow }) => arrow.arrow === sized.arrow)
    return { sized, points, labels: mapped(own, (label) => placed(label, points[0])) }
  }
  const arrows: RoutedArrow[] = []
  if (out) arrows.push(withLabels(out, shifted(line, spread)))
  if (back) arrows.push(withLabels(back, shifted(line, -spread).reverse()))
  return arrows
}

/** The points from a box out to the first or last line of a downward link. */
function endAt(
  { ordering, fans, x }: Places,
  heights: Heights,
  link: number,
  box: number,
  line: Line,
  lineX: number,
): Point[] {
  const { start, end } = ordering.paths[link]
  const { left, right } = fans[box][box === start ? 'bottom' : 'top']
  if (left?.line === line || right?.line === line) {
    const y = (heights.top[box] + heights.bottom[box]) / 2
    return [
      { x: x[left?.line === line ? leftOf(box) : rightOf(box)], y },
      { x: lineX, y },
    ]
  }
  // A container's own arrows to its contents leave its top inward, and those from its contents reach its bottom.
  const isInward = ordering.rows.nesting.holds(box, box === start ? end : start)
  return [{ x: lineX, y: (box === start) === isInward ? heights.top[box] : heights.bottom[box] }]
}

/** The request runs above with its labels above it, and the reply below. */
function across(
  { pairs, x, sideLinks }: Places,
  link: number,
  { stops, labels }: LevelLink,
  ys: readonly number[],
): RoutedArrow[] {
  const { out, back, spread } = pairs[link]
  const line = ys.flatMap((y, i) => [
    { x: x[stops[i]], y },
    { x: x[stops[i + 1]], y },
  ])
  const middle = x[labels] + (Math.max(out?.width ?? 0, back?.width ?? 0) >> 1)
  const y = ys[sideLinks.labelledStroke[link]]
  const arrows: RoutedArrow[] = []
  if (out) arrows.push(labelled(out, shifted(line, -spread), { x: middle, y: y - spread }, 'above'))
  if (back) arrows.push(labelled(back, shifted(line, spread).reverse(), { x: middle, y: y + spread }, 'below'))
  return arrows
}

function loop({ x, sideLinks }: Places, arrow: SizedArrow, y: number): RoutedArrow {
  const side = sideLinks.loopsLeft.has(arrow.from) ? 'left' : 'right'
  const inner = x[side === 'left' ? leftOf(arrow.from) : rightOf(arrow.from)]
  const outer = side === 'left' ? inner - SPACE.loopWidth : inner + SPACE.loopWidth
  const [upper, lower] = [y - SPACE.loopHeight / 2, y + SPACE.loopHeight / 2]
  const points = [
    { x: inner, y: upper },
    { x: outer, y: upper },
    { x: outer, y: lower },
    { x: inner, y: lower },
  ]
  return labelled(arrow, points, { x: outer, y }, side)
}

/** A right-angled line moved `by` to the right hand of someone who walks along it. */
function shifted(line: readonly Point[], by: number): Point[] {
  if (by === 0) return [...line]
  return mapped(line, (point, i) => {
    const before = line[Math.max(0, i - 1)]
    const after = line[Math.min(line.length - 1, i + 1)]
    return { x: point.x - by * Math.sign(after.y - before.y), y: point.y + by * Math.sign(after.x - before.x) }
  })
}

function labelled(sized: SizedArrow, points: Point[], at: Point, side: RoutedLabels['side']): RoutedArrow {
  return { sized, points, labels: sized.beside > 0 ? [labelsAt(sized, at, side)] : [] }
}

/** An arrow's labels on one side of a point of its line. */
function labelsAt(
  { block, width, height, beside, across }: SizedArrow,
  { x, y }: Point,
  side: RoutedLabels['side'],
): RoutedLabels {
  return side === 'left' || side === 'right'
    ? { x: side === 'left' ? x - beside : x + beside - width, y: y - (height >> 1), width, height, block, side }
    : { x: x - (width >> 1), y: side === 'above' ? y - across : y + across - height, width, height, block, side }
}
