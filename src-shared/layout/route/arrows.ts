// Turns each link's centre line into its one or two arrows, and sets their labels beside them.
import { integers, mapped } from '../../arrays.ts'
import type { Arrow, Label, Point } from '../../drawing.ts'
import type { Places } from '../place/index.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Heights } from './heights.ts'
import type { Stroke } from './strokes.ts'
import type { Tracks } from './tracks.ts'

export function drawArrows(
  places: Places,
  heights: Heights,
  strokes: readonly (Stroke[] | null)[],
  tracks: readonly Tracks[],
): Arrow[] {
  const { ordering, strips, pairs } = places
  const { boxes } = ordering.rows.model
  const trackOf = integers(ordering.blocks.wires.length)
  tracks.forEach(({ bends, lines }, row) =>
    bends.forEach(({ link, stop }, i) => {
      trackOf[ordering.courses[link].wires[stop]] = heights.baseline[strips.approach(row)] + lines[i]
    }),
  )

  const arrows: Arrow[] = []
  const add: AddArrow = ({ arrow, from, to }, points, labels) => {
    const { id, styles, hidden } = arrow
    arrows.push({ id, from: boxes[from].id, to: boxes[to].id, points, labels, styles: [...styles], hidden })
  }
  ordering.courses.forEach(({ kind }, link) => {
    const own = strokes[link]
    const { out, back } = pairs[link]
    if (!own) return upright(places, heights, link, trackOf, add)
    if (kind !== 'loop') return level(places, heights, link, own, add)
    ;[out, back].filter((arrow) => arrow !== null).forEach((arrow, i) => loop(places, heights, arrow, own[i], add))
  })
  return arrows
}

type AddArrow = (arrow: SizedArrow, points: Point[], labels: Label[]) => void

/** The action runs on the left with its labels to its left, and the feedback on the right. */
function upright(
  { ordering, pairs, strips, x }: Places,
  heights: Heights,
  link: number,
  trackOf: Int32Array,
  add: AddArrow,
): void {
  const { start, end, wires, labelled } = ordering.courses[link]
  const { nesting } = ordering.rows
  const { out, back, spread } = pairs[link]
  const stops = x.stops[link]
  const line = [{ x: stops[0], y: nesting.holds(start, end) ? heights.top[start] : heights.bottom[start] }]
  wires.forEach((wire, i) => {
    if (stops[i] !== stops[i + 1]) line.push({ x: stops[i], y: trackOf[wire] }, { x: stops[i + 1], y: trackOf[wire] })
  })
  line.push({ x: stops[wires.length], y: nesting.holds(end, start) ? heights.bottom[end] : heights.top[end] })

  const strip = strips.labels(ordering.blocks.wires[wires[labelled]].level >> 1)
  const middle = (heights.stripTop[strip] + heights.stripTop[strip + 1]) >> 1
  const away = spread + SPACE.labelToArrow
  if (out) add(out, shifted(line, spread), labelsAt(out, stops[labelled] - away, middle - (out.height >> 1), 'right'))
  if (back)
    add(
      back,
      shifted(line, -spread).reverse(),
      labelsAt(back, stops[labelled] + away, middle - (back.height >> 1), 'left'),
    )
}

/** The request runs above with its labels above it, and the reply below. */
function level({ pairs, x, detours }: Places, heights: Heights, link: number, strokes: Stroke[], add: AddArrow): void {
  const { out, back, spread } = pairs[link]
  const ys = mapped(strokes, ({ strip, offset }) => heights.baseline[strip] + offset)
  const line = ys.flatMap((y, i) => [
    { x: x.stops[link][i], y },
    { x: x.stops[link][i + 1], y },
  ])
  const centre = x.labels[link] + (Math.max(out?.width ?? 0, back?.width ?? 0) >> 1)
  const y = ys[detours[link] ? 1 : 0]
  const away = spread + SPACE.labelToStroke
  if (out) add(out, shifted(line, -spread), labelsAt(out, centre, y - away - out.height, 'center'))
  if (back) add(back, shifted(line, spread).reverse(), labelsAt(back, centre, y + away, 'center'))
}

function loop({ x, loopsOnLeft }: Places, heights: Heights, arrow: SizedArrow, stroke: Stroke, add: AddArrow): void {
  const { strip, offset, spread } = stroke
  const y = heights.baseline[strip] + offset
  const [side, outwards] = loopsOnLeft.has(arrow.from) ? [x.left[arrow.from], -1] : [x.right[arrow.from], 1]
  const outer = side + outwards * SPACE.loopWidth
  const points = [
    { x: side, y: y - spread },
    { x: outer, y: y - spread },
    { x: outer, y: y + spread },
    { x: side, y: y + spread },
  ]
  add(
    arrow,
    points,
    labelsAt(arrow, outer + outwards * SPACE.labelToArrow, y - (arrow.height >> 1), outwards > 0 ? 'left' : 'right'),
  )
}

/** A right-angled line moved `by` to the right hand of someone who walks along it. */
function shifted(line: Point[], by: number): Point[] {
  if (by === 0) return line
  return mapped(line, (point, i) => {
    const before = line[Math.max(0, i - 1)]
    const after = line[Math.min(line.length - 1, i + 1)]
    return { x: point.x - by * Math.sign(after.y - before.y), y: point.y + by * Math.sign(after.x - before.x) }
  })
}

/** An arrow's labels, one beneath another from `y` down, with their `align` side on `x`. */
function labelsAt({ arrow, labels }: SizedArrow, x: number, y: number, align: Label['align']): Label[] {
  return labels.map(({ lines, width, height }, i) => {
    const { text, styles, hidden } = arrow.labels[i]
    const left = align === 'left' ? x : align === 'right' ? x - width : x - (width >> 1)
    y += height
    return { x: left, y: y - height, width, height, text, lines, align, styles: [...styles], hidden }
  })
}
