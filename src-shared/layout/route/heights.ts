// Gives each strip the height that its contents need, and so everything its y coordinate.
import { append, mapped, tabulated } from '../../arrays.ts'
import type { Places } from '../place/places.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import { halfHeights } from './box-heights.ts'
import { lengthenForTitles } from './side-titles.ts'
import { type Offsets, stackInLane, stackInRow, type Stroke } from './strokes.ts'
import type { Tracks } from './tracks.ts'
import type { Zone } from '../place/terms.ts'

export interface Heights {
  /** By strip: its top, and the line that the offsets of its strokes or tracks count from. */
  readonly stripTop: readonly number[]
  readonly baseline: readonly number[]
  readonly offsets: Offsets
  /** By the row above them: the middles of the two zones for labels. */
  readonly labelsAt: readonly Readonly<Record<Zone, number>>[]
  /** By box. */
  readonly top: readonly number[]
  readonly bottom: readonly number[]
  /** The height that each box that holds nothing would have alone in its row. */
  readonly needed: readonly number[]
  /** How many pixels of height were saved by making arrows shorter, as the part is too long for the screen. */
  readonly saved: number
}

/** Each strip's extent above and below its baseline. */
interface Extents {
  readonly above: number[]
  readonly below: number[]
}

/** What a gap holds: whether any arrow, and the tallest labels in each zone. */
interface Gap extends Record<Zone, number> {
  hasArrows: boolean
}

/** From a label to a box, to a track, and to the labels in the other zone. */
const CLEAR = { ofBox: 8, ofTrack: 10, ofLabel: 2 }

export function measureHeights(places: Places, byLink: readonly Stroke[][], tracks: readonly Tracks[]): Heights {
  const strokes: Stroke[] = []
  for (const own of byLink) for (const stroke of own) strokes.push(stroke)
  const { strips, ordering, tier, x, part } = places
  const { nesting, top: firstRow } = ordering.rows
  const extents = { above: new Array<number>(strips.count).fill(0), below: new Array<number>(strips.count).fill(0) }
  const offsets = fitStrokes(strokes, extents)
  const { own, evened, drop } = halfHeights(places, offsets)
  fitRows(places, evened, drop, extents)
  fitContainers(places, extents)
  const gaps = gapsOf(places)
  fitGaps(places, gaps, tracks, extents, SPACE.leastArrow)

  const screen = turnedIf(part.isTurned, SCREEN)
  const [roomy, width] = [sum(extents.above) + sum(extents.below), x.right.reduce((a, b) => Math.max(a, b))]
  if (roomy / screen.height > Math.max(1, width / screen.width))
    fitGaps(places, gaps, tracks, extents, SPACE.shortArrow)
  const saved = roomy - sum(extents.above) - sum(extents.below)
  const { above, below } = extents
  if (part.isTurned) lengthenForTitles(places, strokes, above, below)

  const stripTop = [0]
  for (let strip = 0; strip < strips.count; strip++) stripTop.push(stripTop[strip] + above[strip] + below[strip])
  const baseline = mapped(above, (extent, strip) => stripTop[strip] + extent)
  const centre = (box: number): number => baseline[strips.row(firstRow[box]) + tier[box]] + drop[box]
  return {
    stripTop,
    baseline,
    offsets,
    labelsAt: mapped(gaps, (gap, row) =>
      middlesOf(gap, tracks[row], stripTop[strips.labels(row)], stripTop[strips.approach(row) + 1]),
    ),
    needed: mapped(own, (half) => 2 * half),
    top: mapped(evened, (half, box) => (nesting.isContainer(box) ? stripTop[strips.band(box)] : centre(box) - half)),
    bottom: mapped(evened, (half, box) =>
      nesting.isContainer(box) ? stripTop[strips.floor(box) + 1] : centre(box) + half,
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
    if (!within[0].isInLane) stackInRow(within, offsets)
    else [above[strip], below[strip]] = [SPACE.stub, stackInLane(within, offsets)]
  }
  for (const [stroke, offset] of offsets) {
    if (stroke.isInLane) continue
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

function fitContainers({ strips, sizes, ordering, part }: Places, { below }: Extents): void {
  const { nesting } = ordering.rows
  for (const box of nesting.outsideIn) {
    if (!nesting.isContainer(box)) continue
    const title = part.isTurned ? 0 : sizes[box].title.height
    below[strips.band(box)] = Math.max(below[strips.band(box)], title > 0 ? title + 2 * SPACE.aboveText : SPACE.padding)
    below[strips.floor(box)] = SPACE.padding
  }
}

function gapsOf(places: Places): Gap[] {
  const { ordering, pairs, labels } = places
  const gaps = tabulated(ordering.rows.count, (): Gap => ({ hasArrows: false, upper: 0, lower: 0 }))
  for (const { wire, link, stop } of places.upright) {
    const gap = gaps[ordering.blocks.wires[wire].level >> 1]
    const place = labels[link]
    gap.hasArrows = true
    if (stop !== place.wire) continue
    gap[place.out] = Math.max(gap[place.out], pairs[link].out?.height ?? 0)
    gap[place.back] = Math.max(gap[place.back], pairs[link].back?.height ?? 0)
  }
  return gaps
}

function fitGaps(
  { strips }: Places,
  gaps: readonly Gap[],
  tracks: readonly Tracks[],
  extents: Extents,
  arrow: number,
): void {
  const { above, below } = extents
  const hasLane = (row: number): boolean => above[strips.lane(row)] > 0
  if (hasLane(-1)) below[strips.labels(-1)] = SPACE.stub
  const stub = Math.min(SPACE.stub, arrow - SPACE.betweenTracks)
  const zoneBy = (labels: number): number => (labels > 0 ? CLEAR.ofBox + labels + CLEAR.ofTrack : stub)
  gaps.forEach(({ hasArrows, upper, lower }, row) => {
    const strip = strips.labels(row)
    const labels = upper + lower + (upper > 0 && lower > 0 ? CLEAR.ofLabel : 0)
    if (tracks[row].bends.length > 0) {
      below[strip] = zoneBy(upper)
      below[strips.approach(row)] = tracks[row].height + zoneBy(lower)
    } else if (hasArrows) below[strip] = labels > 0 ? labels + arrow - SPACE.aroundPair : arrow
    else if (row < gaps.length - 1) below[strip] = hasLane(row) ? SPACE.stub : Math.min(arrow, SPACE.betweenRows)
  })
}

/** With tracks between them each zone keeps near its own row, and without any the two stand together in the middle. */
function middlesOf({ upper, lower }: Gap, { bends }: Tracks, top: number, bottom: number): Record<Zone, number> {
  const between = upper > 0 && lower > 0 ? CLEAR.ofLabel : 0
  const margin = bends.length > 0 ? CLEAR.ofBox : (bottom - top - upper - between - lower) >> 1
  return { upper: top + margin + (upper >> 1), lower: bottom - margin - lower + (lower >> 1) }
}
