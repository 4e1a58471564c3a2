// The level parts of left-to-right links, detours and loops, and how they stack within their row or lane.
import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Places } from '../place/index.ts'
import { reachAcross, reachBeside, type SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { stack, type Stackable } from './stack.ts'

export interface Stroke extends Stackable {
  readonly strip: number
  /** How far its outer lines are from its middle. */
  readonly spread: number
  /** The boxes whose sides it meets, or NONE. */
  readonly boxes: readonly [number, number]
  /** Lower strokes have higher ranks. */
  readonly rank: number
  /** Its middle, from the centre line of its row or the top of its lane. Set when it is stacked. */
  offset: number
}

const FAR = 1e8

/** By link, from left to right; a link of loops has one for each. Null for an upright link. */
export function strokesOf(places: Places): (Stroke[] | null)[] {
  const { ordering, detours, pairs, strips, x } = places
  return mapped(ordering.courses, ({ kind, start, end, wires }, link) => {
    const detour = detours[link]
    const { out, back, spread } = pairs[link]
    if (kind === 'loop') return [out, back].flatMap((arrow) => (arrow ? [loop(arrow, places)] : []))
    if (kind === 'down' && !detour) return null

    const levels = detour
      ? [strips.row(detour.left.row), detour.lane, strips.row(detour.right.row)]
      : mapped(wires, (wire) => strips.row(ordering.blocks.wires[wire].level >> 1))
    const [first, last] = detour ? [detour.left.box, detour.right.box] : [start, end]
    return mapped(levels, (strip, i) => {
      const [left, right] = x.stops[link].slice(i)
      const labelled = i === (detour ? 1 : 0)
      // Strokes that turn down go lowest, and the shorter the lower, so that none crosses another's corner.
      const turn = Math.sign((levels[i - 1] ?? strip) - strip) + Math.sign((levels[i + 1] ?? strip) - strip)
      return {
        left: left - (i > 0 ? spread : 0),
        right: right + (i < levels.length - 1 ? spread : 0),
        above: spread + (labelled ? reachAcross(out) : 0),
        below: spread + (labelled ? reachAcross(back) : 0),
        strip,
        spread,
        boxes: [i === 0 ? first : NONE, i === levels.length - 1 ? last : NONE],
        rank: Math.sign(turn) * (FAR - (right - left)),
        offset: 0,
      }
    })
  })
}

function loop(arrow: SizedArrow, { x, strips, ordering, loopsOnLeft }: Places): Stroke {
  const width = SPACE.loopWidth + reachBeside(arrow)
  const left = loopsOnLeft.has(arrow.from) ? x.left[arrow.from] - width : x.right[arrow.from]
  const half = Math.ceil(Math.max(SPACE.loopHeight, arrow.height) / 2)
  return {
    left,
    right: left + width,
    above: half,
    below: half,
    strip: strips.row(ordering.rows.top[arrow.from]),
    spread: SPACE.loopHeight / 2,
    boxes: [arrow.from, NONE],
    rank: -1,
    offset: 0,
  }
}

/** Stacks the strokes of a lane from its top, and returns its height. */
export function stackInLane(strokes: Stroke[]): number {
  strokes.sort((a, b) => a.rank - b.rank)
  const { lines, height } = stack(strokes, SPACE.betweenTracks)
  strokes.forEach((stroke, i) => (stroke.offset = lines[i]))
  return height
}

/** Stacks each bunch of overlapping strokes around the centre line of their row. */
export function stackInRow(strokes: Stroke[]): void {
  strokes.sort((a, b) => a.left - b.left)
  for (let from = 0, to = 0; from < strokes.length; from = to) {
    for (let reach = Infinity; to < strokes.length && strokes[to].left < reach; to++)
      reach = to === from ? strokes[to].right : Math.max(reach, strokes[to].right)
    const bunch = strokes.slice(from, to)
    stackInLane(bunch)
    const highest = bunch.reduce((y, { offset, spread }) => Math.min(y, offset - spread), Infinity)
    const lowest = bunch.reduce((y, { offset, spread }) => Math.max(y, offset + spread), 0)
    for (const stroke of bunch) stroke.offset -= (highest + lowest) >> 1
  }
}
