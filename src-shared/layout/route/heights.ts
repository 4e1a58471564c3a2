// Gives each strip the height that its contents need, and so everything its y coordinate.
import { append, mapped } from '../../arrays.ts'
import { FAR_SIDE, leftOf, ORIGIN, rightOf } from '../place/constraints.ts'
import type { Leg, Net, Places } from '../place/places.ts'
import { screenFor } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import { halfHeights } from './box-heights.ts'
import { lengthenForTitles } from './side-titles.ts'
import { stack } from './stack.ts'
import { type Offsets, stackInChannel, stackInRow, type Stroke } from './strokes.ts'

type Zone = 'upper' | 'lower'

export interface Heights {
  /** By strip: its top, and the line that the offsets of its strokes or tracks count from. */
  readonly stripTop: readonly number[]
  readonly baseline: readonly number[]
  readonly offsets: Offsets
  /** The heights at which each bend starts and ends, which differ only if it slants. */
  readonly trackOf: ReadonlyMap<Leg, readonly [from: number, to: number]>
  /** By the row above them: the middles of the two zones for labels, and their outer edges. */
  readonly labelsAt: readonly Readonly<Record<Zone | 'top' | 'bottom', number>>[]
  /** By box. */
  readonly top: readonly number[]
  readonly bottom: readonly number[]
  /** The height that each box that holds nothing would have alone in its row. */
  readonly needed: readonly number[]
  /** How many pixels of height were saved by making arrows shorter, as the component is too long for the screen. */
  readonly saved: number
}

/** Each strip's extent above and below its baseline. */
interface Extents {
  readonly above: number[]
  readonly below: number[]
}

/** Each net's line, from the top of them all. */
type Tracks = ReturnType<typeof stack>

/** What a gap holds: whether any arrow, the tallest labels in each zone, and its tracks. */
interface Gap extends Record<Zone, number> {
  hasArrows: boolean
  readonly shoulders: Tracks
  readonly bends: Tracks
}

/** From a label to a box, to a track, and to the labels in the other zone. */
const CLEAR = { ofBox: 8, ofTrack: 10, ofLabel: 2 }

/** The height of a slant: more for each pixel of its width, and each line beyond those that are `free`. */
const SLANT = { least: 10, perPixel: 0.05, perLine: 4, free: 3, most: 140 }

export function measureHeights(places: Places, byLink: readonly Stroke[][]): Heights {
  const strokes = byLink.flat()
  const { strips, ordering, tier, x, component } = places
  const { nesting, top: firstRow } = ordering.rows
  const extents = { above: new Array<number>(strips.count).fill(0), below: new Array<number>(strips.count).fill(0) }
  const offsets = fitStrokes(strokes, extents)
  const { own, evened, drop } = halfHeights(places, offsets)
  fitRows(places, evened, drop, extents)
  fitContainers(places, extents)
  const gaps = gapsOf(places)
  fitGaps(places, gaps, extents, SPACE.leastArrow)

  const screen = screenFor(component)
  const [roomy, width] = [sum(extents.above) + sum(extents.below), x[FAR_SIDE] - x[ORIGIN]]
  if (roomy / screen.height > Math.max(1, width / screen.width)) fitGaps(places, gaps, extents, SPACE.shortArrow)
  const saved = roomy - sum(extents.above) - sum(extents.below)
  const { above, below } = extents
  if (component.isTurned) lengthenForTitles(places, strokes, above, below)

  const stripTop = [0]
  for (let strip = 0; strip < strips.count; strip++) stripTop.push(stripTop[strip] + above[strip] + below[strip])
  const baseline = mapped(above, (extent, strip) => stripTop[strip] + extent)
  const centre = (box: number): number => baseline[strips.row(firstRow[box]) + tier[box]] + drop[box]
  // A circle that a jammed gap has widened by an odd amount stays round.
  const oddness = (box: number): number =>
    places.sizes[box].kind === 'rigid' ? (x[rightOf(box)] - x[leftOf(box)]) & 1 : 0
  const trackOf = new Map<Leg, readonly [number, number]>()
  const lay = (nets: readonly Net[], { lines, height }: Tracks, strip: number): void =>
    nets.forEach(({ legs }, at) => {
      const y = baseline[strip] + lines[at]
      for (const leg of legs) trackOf.set(leg, [y, places.isFree ? y + height : y])
    })
  places.nets.forEach(({ shoulders, bends }, row) => {
    lay(shoulders, gaps[row].shoulders, strips.shoulders(row))
    lay(bends, gaps[row].bends, strips.approach(row))
  })
  return {
    stripTop,
    trackOf,
    baseline,
    offsets,
    labelsAt: mapped(gaps, (gap, row) =>
      middlesOf(gap, stripTop[strips.labels(row)], stripTop[strips.approach(row) + 1]),
    ),
    needed: mapped(own, (half) => 2 * half),
    top: mapped(evened, (half, box) => (nesting.isContainer(box) ? stripTop[strips.header(box)] : centre(box) - half)),
    bottom: mapped(evened, (half, box) =>
      nesting.isContainer(box) ? stripTop[strips.floor(box) + 1] : centre(box) + half - oddness(box),
    ),
    saved,
  }
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0)

function fitStrokes(strokes: readonly Stroke[], { above, below }: Extents): Offsets {
  const offsets: Offsets = new Map()
  const byStrip = new Map<number, Stroke[]>()
  for (const stroke of strokes) append(byStrip, stroke.strip, stroke)
  for (const [strip, within] of byStrip) {
    if (!within[0].isInChannel) stackInRow(within, offsets)
    else [above[strip], below[strip]] = [SPACE.stub, stackInChannel(within, offsets)]
  }
  for (const [stroke, offset] of offsets) {
    if (stroke.isInChannel) continue
    above[stroke.strip] = Math.max(above[stroke.strip], stroke.above - offset)
    below[stroke.strip] = Math.max(below[stroke.strip], stroke.below + offset)
  }
  return offsets
}

function fitRows(
  { strips, tier, ordering }: Places,
  halves: readonly number[],
  drop: readonly number[],
  { above, below }: Extents,
): void {
  halves.forEach((half, box) => {
    const strip = strips.row(ordering.rows.top[box]) + tier[box]
    above[strip] = Math.max(above[strip], half - drop[box] + (tier[box] > 0 ? SPACE.betweenTiers : 0))
    below[strip] = Math.max(below[strip], half + drop[box])
  })
}

function fitContainers({ strips, sizes, ordering, component }: Places, { below }: Extents): void {
  const { nesting } = ordering.rows
  for (const box of nesting.outsideIn) {
    if (!nesting.isContainer(box)) continue
    const title = component.isTurned ? 0 : sizes[box].title.height
    below[strips.header(box)] = Math.max(
      below[strips.header(box)],
      title > 0 ? title + 2 * SPACE.aboveText : SPACE.padding,
    )
    below[strips.floor(box)] = SPACE.padding
  }
}

function gapsOf({ nets, legs, labels, isFree }: Places): Gap[] {
  const tracksOf = isFree ? slantOf : stackOf
  const gaps = mapped(nets, ({ shoulders, bends }): Gap => ({
    hasArrows: false,
    upper: 0,
    lower: 0,
    shoulders: tracksOf(shoulders),
    bends: tracksOf(bends),
  }))
  for (const own of legs) for (const { row } of own) gaps[row].hasArrows = true
  for (const own of labels)
    for (const { arrow, leg, zone } of own)
      if (zone !== 'stub') gaps[leg.row][zone] = Math.max(gaps[leg.row][zone], arrow.height)
  return gaps
}

/** Lines that slant all take the whole height. It grows with the widest, and with how many lie over one another. */
function slantOf(nets: readonly Net[]): Tracks {
  const widest = nets.reduce((most, { left, right }) => Math.max(most, right - left), 1)
  const ends = nets.flatMap(({ legs, left, right }) => [
    [left, legs.length],
    [right, -legs.length],
  ])
  let [depth, deepest] = [0, 0]
  for (const [, change] of ends.sort((a, b) => a[0] - b[0] || a[1] - b[1]))
    deepest = Math.max(deepest, (depth += change))
  const height = SLANT.least + SLANT.perPixel * widest + SLANT.perLine * Math.max(0, deepest - SLANT.free)
  return { lines: mapped(nets, () => 0), height: Math.round(Math.min(SLANT.most, height)) }
}

function stackOf(nets: readonly Net[]): Tracks {
  const spans = mapped(nets, ({ left, right, spread }) => {
    const margin = spread + SPACE.betweenEnds / 2
    return { left: left - margin, right: right + margin, above: spread, below: spread }
  })
  return stack(spans, SPACE.betweenTracks)
}

function fitGaps({ strips, isFree }: Places, gaps: readonly Gap[], { above, below }: Extents, arrow: number): void {
  const hasChannel = (row: number): boolean => above[strips.channel(row)] > 0
  if (hasChannel(-1)) below[strips.labels(-1)] = SPACE.stub
  const stub = isFree ? SPACE.freeStub : arrow === SPACE.leastArrow ? SPACE.stub : SPACE.shortStub
  const zoneBy = (labels: number): number => (labels > 0 ? CLEAR.ofBox + labels + CLEAR.ofTrack : stub)
  gaps.forEach(({ hasArrows, upper, lower, shoulders, bends }, row) => {
    const strip = strips.labels(row)
    const labels = upper + lower + (upper > 0 && lower > 0 ? CLEAR.ofLabel : 0)
    if (shoulders.lines.length > 0) {
      above[strips.shoulders(row)] = stub
      below[strips.shoulders(row)] = shoulders.height + CLEAR.ofLabel
    }
    if (bends.lines.length > 0) {
      below[strip] = zoneBy(upper)
      below[strips.approach(row)] = bends.height + zoneBy(lower)
    } else if (hasArrows) below[strip] = labels > 0 ? labels + arrow - SPACE.aroundPair : arrow
    else if (row < gaps.length - 1) below[strip] = hasChannel(row) ? SPACE.stub : Math.min(arrow, SPACE.betweenRows)
  })
}

/** With tracks between them each zone keeps near its own row, and without any the two stand together in the middle. */
function middlesOf({ upper, lower, bends }: Gap, top: number, bottom: number): Heights['labelsAt'][number] {
  const between = upper > 0 && lower > 0 ? CLEAR.ofLabel : 0
  const margin = bends.lines.length > 0 ? CLEAR.ofBox : (bottom - top - upper - between - lower) >> 1
  return {
    upper: top + margin + (upper >> 1),
    lower: bottom - margin - lower + (lower >> 1),
    top: top + CLEAR.ofBox,
    bottom: bottom - CLEAR.ofBox,
  }
}
