// The level pieces of left-to-right links, detours and loops, and how they stack within their row or channel.
import { leftOf, rightOf } from '../place/constraints.ts'
import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Places } from '../place/places.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { stack, type Stackable } from './stack.ts'

export interface Stroke extends Stackable {
  readonly strip: number
  readonly isInChannel: boolean
  /** How far its outer lines are from its middle. */
  readonly spread: number
  /** The boxes whose sides it meets, or NONE. */
  readonly boxes: readonly [number, number]
  /** Lower strokes have higher ranks. */
  readonly rank: number
}

/** Each stroke's middle, from the centre line of its row or the top of its channel. */
export type Offsets = Map<Stroke, number>

const FAR = 1e8

/** By link, from left to right; a link of loops has one for each, and a downward link none. */
export function strokesOf(places: Places): Stroke[][] {
  const { ordering, detours, pairs, strips, x, levelLinks } = places
  return mapped(ordering.paths, ({ kind, start, end, segments }, link) => {
    const detour = detours[link]
    const { out, back, spread } = pairs[link]
    if (kind === 'loop') return [out, back].flatMap((arrow) => (arrow ? [loop(arrow, places)] : []))
    const stops = levelLinks[link]?.stops
    if (!stops) return []

    const levels = detour
      ? [strips.row(detour.left.row), strips.channelOf(detour), strips.row(detour.right.row)]
      : mapped(segments, (segment) => strips.row(ordering.blocks.segments[segment].level >> 1))
    const [first, last] = detour ? [detour.left.box, detour.right.box] : [start, end]
    return mapped(levels, (strip, i): Stroke => {
      const [left, right] = [x[stops[i]], x[stops[i + 1]]]
      const labelled = i === places.sideLinks.labelledStroke[link]
      // Strokes that turn down go lowest, and the shorter the lower, so that none crosses another's corner.
      const turn = Math.sign((levels[i - 1] ?? strip) - strip) + Math.sign((levels[i + 1] ?? strip) - strip)
      return {
        left: left - (i > 0 ? spread : 0),
        right: right + (i < levels.length - 1 ? spread : 0),
        above: spread + (labelled ? (out?.across ?? 0) : 0),
        below: spread + (labelled ? (back?.across ?? 0) : 0),
        strip,
        isInChannel: detour !== null && i === 1,
        spread,
        boxes: [i === 0 ? first : NONE, i === levels.length - 1 ? last : NONE],
        rank: Math.sign(turn) * (FAR - (right - left)),
      }
    })
  })
}

function loop(arrow: SizedArrow, { x, strips, ordering, sideLinks }: Places): Stroke {
  const width = SPACE.loopWidth + arrow.beside
  const left = sideLinks.loopsLeft.has(arrow.from) ? x[leftOf(arrow.from)] - width : x[rightOf(arrow.from)]
  const half = Math.ceil(Math.max(SPACE.loopHeight, arrow.height) / 2)
  return {
    left,
    right: left + width,
    above: half,
    below: half,
    strip: strips.row(ordering.rows.top[arrow.from]),
    isInChannel: false,
    spread: SPACE.loopHeight / 2,
    boxes: [arrow.from, NONE],
    rank: -1,
  }
}

/** Stacks the strokes of a channel from its top, and returns its height. */
export function stackInChannel(strokes: readonly Stroke[], offsets: Offsets): number {
  const downward = strokes.toSorted((a, b) => a.rank - b.rank)
  const { lines, height } = stack(downward, SPACE.betweenTracks)
  downward.forEach((stroke, i) => offsets.set(stroke, lines[i]))
  return height
}

/** Stacks each bunch of overlapping strokes around the centre line of their row. */
export function stackInRow(strokes: readonly Stroke[], offsets: Offsets): void {
  const bunches: Stroke[][] = []
  let reach = -Infinity
  for (const stroke of strokes.toSorted((a, b) => a.left - b.left)) {
    if (stroke.left >= reach) bunches.push([])
    bunches[bunches.length - 1].push(stroke)
    reach = Math.max(reach, stroke.right)
  }
  for (const bunch of bunches) {
    const downward = bunch.sort((a, b) => a.rank - b.rank)
    const { lines } = stack(downward, SPACE.betweenTracks)
    const highest = downward.reduce((y, { spread }, i) => Math.min(y, lines[i] - spread), Infinity)
    const lowest = downward.reduce((y, { spread }, i) => Math.max(y, lines[i] + spread), 0)
    downward.forEach((stroke, i) => offsets.set(stroke, lines[i] - ((highest + lowest) >> 1)))
  }
}
