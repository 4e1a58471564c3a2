// Gives each strip the height that its contents need, and so everything its y coordinate.
import { integers, mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Places } from '../place/index.ts'
import { leastHeight } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { stackInLane, stackInRow, type Stroke } from './strokes.ts'
import type { Tracks } from './tracks.ts'

export interface Heights {
  readonly height: number
  /** By strip: its top, and the line that the offsets of its strokes or tracks count from. */
  readonly stripTop: readonly number[]
  readonly baseline: readonly number[]
  /** By box. */
  readonly top: readonly number[]
  readonly bottom: readonly number[]
  /** The height that each box that holds nothing would have alone in its row. */
  readonly needed: readonly number[]
}

/** Boxes in a row are made equally tall, up to this far from its centre line. */
const EVEN_HALF_HEIGHT = 36

export function measureHeights(places: Places, strokes: readonly Stroke[], tracks: readonly Tracks[]): Heights {
  const { strips, ordering } = places
  const { nesting, top: firstRow } = ordering.rows
  // Each strip's extent above and below its baseline.
  const above = new Array<number>(strips.count).fill(0)
  const below = new Array<number>(strips.count).fill(0)
  const { own, half } = fitRows(places, strokes, above, below)
  fitContainers(places, below)
  fitGaps(places, tracks, above, below)

  const stripTop: number[] = [SPACE.margin]
  for (let strip = 0; strip < strips.count; strip++) stripTop.push(stripTop[strip] + above[strip] + below[strip])
  const baseline = mapped(above, (extent, strip) => stripTop[strip] + extent)
  const centre = (box: number): number => baseline[strips.row(firstRow[box])]
  return {
    height: stripTop[strips.count] + SPACE.margin,
    stripTop,
    baseline,
    needed: mapped(own, (extent) => 2 * extent),
    top: mapped(half, (extent, box) => (nesting.isContainer(box) ? stripTop[strips.band(box)] : centre(box) - extent)),
    bottom: mapped(half, (extent, box) =>
      nesting.isContainer(box) ? stripTop[strips.floor(box) + 1] : centre(box) + extent,
    ),
  }
}

/** Sizes rows and lanes, and returns half the height of each box that holds nothing: its own, and once evened. */
function fitRows(
  { strips, titles, ordering }: Places,
  strokes: readonly Stroke[],
  above: number[],
  below: number[],
): { own: number[]; half: number[] } {
  const { nesting, top, count } = ordering.rows
  const byStrip = new Map<number, Stroke[]>()
  for (const stroke of strokes) if (!byStrip.get(stroke.strip)?.push(stroke)) byStrip.set(stroke.strip, [stroke])

  const half = mapped(titles, (title, box) => (nesting.isContainer(box) ? 0 : leastHeight(title) / 2))
  for (const [strip, within] of byStrip) {
    if (!strips.isRow(strip)) {
      above[strip] = SPACE.stub
      below[strip] = stackInLane(within)
      continue
    }
    stackInRow(within)
    for (const stroke of within) {
      above[strip] = Math.max(above[strip], stroke.above - stroke.offset)
      below[strip] = Math.max(below[strip], stroke.below + stroke.offset)
      for (const box of stroke.boxes)
        if (box !== NONE && half[box] > 0)
          half[box] = Math.max(half[box], Math.abs(stroke.offset) + stroke.spread + SPACE.aboveText)
    }
  }

  const tallest = new Array<number>(count).fill(0)
  half.forEach((extent, box) => (tallest[top[box]] = Math.max(tallest[top[box]], extent)))
  tallest.forEach((extent, row) => {
    above[strips.row(row)] = Math.max(above[strips.row(row)], extent)
    below[strips.row(row)] = Math.max(below[strips.row(row)], extent)
  })
  const evened = mapped(half, (extent, box) => (tallest[top[box]] <= EVEN_HALF_HEIGHT ? tallest[top[box]] : extent))
  return { own: half, half: evened }
}

function fitContainers({ strips, titles, ordering }: Places, below: number[]): void {
  const { nesting } = ordering.rows
  for (const box of nesting.outsideIn) {
    if (!nesting.isContainer(box)) continue
    const band = titles[box].height > 0 ? titles[box].height + 2 * SPACE.aboveText : SPACE.padding
    below[strips.band(box)] = Math.max(below[strips.band(box)], band)
    below[strips.floor(box)] = SPACE.padding
  }
}

function fitGaps(
  { strips, pairs, detours, ordering }: Places,
  tracks: readonly Tracks[],
  above: number[],
  below: number[],
): void {
  const { courses, blocks, rows } = ordering
  const labelHeight = new Array<number>(rows.count).fill(0)
  const hasArrows = integers(rows.count)
  courses.forEach(({ kind, wires, labelled }, link) => {
    if (kind !== 'down' || detours[link]) return
    for (const wire of wires) hasArrows[blocks.wires[wire].level >> 1] = 1
    const row = blocks.wires[wires[labelled]].level >> 1
    labelHeight[row] = Math.max(labelHeight[row], pairs[link].out?.height ?? 0, pairs[link].back?.height ?? 0)
  })

  for (let row = -1; row < rows.count; row++) {
    const labels = strips.labels(row)
    const hasLane = above[strips.lane(row)] > 0
    if (row === -1) {
      above[strips.lane(row)] = 0
      below[labels] = hasLane ? SPACE.stub : 0
    } else if (tracks[row].bends.length > 0) {
      below[labels] = labelHeight[row] + SPACE.stub + (labelHeight[row] > 0 ? 2 : 0)
      below[strips.approach(row)] = tracks[row].height + SPACE.stub + 2
    } else if (hasArrows[row]) below[labels] = Math.max(SPACE.leastArrow, labelHeight[row] + SPACE.betweenRows)
    else if (row < rows.count - 1) below[labels] = hasLane ? SPACE.stub : SPACE.betweenRows
  }
}
