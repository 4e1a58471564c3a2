// Turns each link's centre line into its one or two arrows, and sets their labels beside them.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import type { Places } from '../place/places.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Heights } from './heights.ts'
import type { RoutedArrow } from './routes.ts'
import type { Stroke } from './strokes.ts'
import type { Tracks } from './tracks.ts'
import type { Zone } from '../place/terms.ts'

/** By link. */
export function routeArrows(
  places: Places,
  heights: Heights,
  strokes: readonly Stroke[][],
  tracks: readonly Tracks[],
): RoutedArrow[][] {
  const { ordering, strips, pairs } = places
  const trackOf = mapped(ordering.blocks.wires, () => 0)
  tracks.forEach(({ bends, lines }, row) =>
    bends.forEach(({ link, stop }, i) => {
      trackOf[ordering.courses[link].wires[stop]] = heights.baseline[strips.approach(row)] + lines[i]
    }),
  )
  return mapped(ordering.courses, ({ kind }, link) => {
    if (strokes[link].length === 0) return upright(places, heights, link, trackOf)
    const ys = strokes[link].map((stroke) => heights.baseline[stroke.strip] + (heights.offsets.get(stroke) ?? 0))
    if (kind !== 'loop') return level(places, link, ys)
    const loops = [pairs[link].out, pairs[link].back].filter((arrow) => arrow !== null)
    return mapped(loops, (arrow, i) => loop(places, arrow, ys[i]))
  })
}

/** The action runs on the left with its labels to its left, and the feedback on the right. */
function upright(places: Places, heights: Heights, link: number, trackOf: readonly number[]): RoutedArrow[] {
  const { ordering, pairs, labels, x } = places
  const { start, end, wires } = ordering.courses[link]
  const { out, back, spread } = pairs[link]
  const stops = x.stops[link]
  const line = endAt(places, heights, link, start, 0)
  wires.forEach((wire, i) => {
    if (stops[i] !== stops[i + 1]) line.push({ x: stops[i], y: trackOf[wire] }, { x: stops[i + 1], y: trackOf[wire] })
  })
  line.push(...endAt(places, heights, link, end, wires.length).reverse())

  const place = labels[link]
  const middles = heights.labelsAt[ordering.blocks.wires[wires[place.wire]].level >> 1]
  const labelPoint = (zone: Zone, aside: number): Point => ({
    x: stops[place.wire + (zone === 'lower' ? 1 : 0)] + aside,
    y: middles[zone],
  })
  const arrows: RoutedArrow[] = []
  if (out) arrows.push(labelled(out, shifted(line, spread), labelPoint(place.out, -spread), 'left'))
  if (back) arrows.push(labelled(back, shifted(line, -spread).reverse(), labelPoint(place.back, spread), 'right'))
  return arrows
}

/** The points from a box out to the first or last line of an upright link. */
function endAt({ ordering, ports, x }: Places, heights: Heights, link: number, box: number, stop: number): Point[] {
  const { start, end } = ordering.courses[link]
  const lineX = x.stops[link][stop]
  const side = ports[box].left?.link === link ? 'left' : ports[box].right?.link === link ? 'right' : null
  if (side) {
    const y = (heights.top[box] + heights.bottom[box]) / 2
    return [
      { x: x[side][box], y },
      { x: lineX, y },
    ]
  }
  // A container's own arrows to its contents leave its top inward, and those from its contents reach its bottom.
  const isInward = ordering.rows.nesting.holds(box, box === start ? end : start)
  return [{ x: lineX, y: (box === start) === isInward ? heights.top[box] : heights.bottom[box] }]
}

/** The request runs above with its labels above it, and the reply below. */
function level({ pairs, x, fittings }: Places, link: number, ys: readonly number[]): RoutedArrow[] {
  const { out, back, spread } = pairs[link]
  const line = ys.flatMap((y, i) => [
    { x: x.stops[link][i], y },
    { x: x.stops[link][i + 1], y },
  ])
  const middle = x.labels[link] + (Math.max(out?.width ?? 0, back?.width ?? 0) >> 1)
  const y = ys[fittings.labelledStroke[link]]
  const arrows: RoutedArrow[] = []
  if (out) arrows.push(labelled(out, shifted(line, -spread), { x: middle, y: y - spread }, 'above'))
  if (back) arrows.push(labelled(back, shifted(line, spread).reverse(), { x: middle, y: y + spread }, 'below'))
  return arrows
}

function loop({ x, fittings }: Places, arrow: SizedArrow, y: number): RoutedArrow {
  const side = fittings.loopsLeft.has(arrow.from) ? 'left' : 'right'
  const inner = x[side][arrow.from]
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
