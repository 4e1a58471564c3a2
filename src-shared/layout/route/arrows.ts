// Turns each link's centre line into its one or two arrows, and sets their labels beside them.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import { leftOf, rightOf } from '../place/constraints.ts'
import { lineOf } from '../place/labels.ts'
import type { LevelLink, Line, Places } from '../place/places.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Heights } from './heights.ts'
import type { RoutedArrow } from './routes.ts'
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
  const { out, back, spread } = pairs[link]
  const legs = places.legs[link]
  const line = endAt(places, heights, link, start, legs[0].upper)
  for (const leg of legs) {
    const y = heights.trackOf.get(leg)
    if (y !== undefined) line.push({ x: x[leg.upper.variable], y }, { x: x[leg.lower.variable], y })
  }
  line.push(...endAt(places, heights, link, end, legs[legs.length - 1].lower).reverse())

  const withLabels = (arrow: SizedArrow, points: Point[]): RoutedArrow => {
    const label = labels[link].find((label) => label.arrow === arrow)
    if (!label) return labelled(arrow, points, points[0], 'left')
    const { leg, zone, side } = label
    const outward = side === 'left' ? -1 : 1
    if (zone !== 'stub')
      return labelled(
        arrow,
        points,
        { x: x[lineOf(places, label).variable] + outward * spread, y: heights.labelsAt[leg.row][zone] },
        side,
      )
    const middle = { x: points[0].x + outward * (SPACE.aboveText + (arrow.width >> 1)), y: points[0].y }
    return labelled(arrow, points, middle, arrow === out ? 'above' : 'below')
  }
  const arrows: RoutedArrow[] = []
  if (out) arrows.push(withLabels(out, shifted(line, spread)))
  if (back) arrows.push(withLabels(back, shifted(line, -spread).reverse()))
  return arrows
}

/** The points from a box out to the first or last line of a downward link. */
function endAt({ ordering, fans, x }: Places, heights: Heights, link: number, box: number, line: Line): Point[] {
  const { start, end } = ordering.paths[link]
  const { left, right } = fans[box][box === start ? 'bottom' : 'top']
  if (left?.line === line || right?.line === line) {
    const y = (heights.top[box] + heights.bottom[box]) / 2
    return [
      { x: x[left?.line === line ? leftOf(box) : rightOf(box)], y },
      { x: x[line.variable], y },
    ]
  }
  // A container's own arrows to its contents leave its top inward, and those from its contents reach its bottom.
  const isInward = ordering.rows.nesting.holds(box, box === start ? end : start)
  return [{ x: x[line.variable], y: (box === start) === isInward ? heights.top[box] : heights.bottom[box] }]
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

/** An arrow with its labels on one side of a point of its line. */
function labelled(sized: SizedArrow, points: Point[], { x, y }: Point, side: RoutedArrow['side']): RoutedArrow {
  const { width, height, beside, across } = sized
  const isBeside = side === 'left' || side === 'right'
  const labels = isBeside
    ? { x: side === 'left' ? x - beside : x + beside - width, y: y - (height >> 1), width, height }
    : { x: x - (width >> 1), y: side === 'above' ? y - across : y + across - height, width, height }
  return { sized, points, labels, side }
}
