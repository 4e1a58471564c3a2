// Bends that lean one way take the upper tracks of their gap and those that lean the other way the lower ones.
// That fails only where a bend on an upper track would come down on the very line that a lower one starts from.
import { tabulated } from '../../arrays.ts'
import type { Constraint } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import type { Bend, Coordinates, GapBends } from './terms.ts'

const CLEARANCE = SPACE.betweenTracks

/** The bends beneath each row. */
export function bendsOf({ ordering, upright, pairs }: Plan, { stops }: Coordinates, value: Int32Array): GapBends[] {
  const gaps = tabulated(ordering.rows.count, (): GapBends => ({ rightwards: [], leftwards: [] }))
  for (const { wire, link, stop } of upright) {
    const from = value[stops[link][stop]]
    const to = value[stops[link][stop + 1]]
    if (from === to) continue
    const { rightwards, leftwards } = gaps[ordering.blocks.wires[wire].level >> 1]
    const bends = from < to ? rightwards : leftwards
    bends.push({ link, stop, from, to, spread: pairs[link].spread })
  }
  return gaps
}

/** Whether the bends in `upper` can take their tracks above all those in `lower`. */
export function fitsAbove(upper: readonly Bend[], lower: readonly Bend[]): boolean {
  return upper.every((a) => lower.every((b) => Math.abs(a.to - b.from) >= a.spread + b.spread + CLEARANCE))
}

export const isJammed = ({ rightwards, leftwards }: GapBends): boolean =>
  !fitsAbove(rightwards, leftwards) && !fitsAbove(leftwards, rightwards)

/**
 * Constraints under which every rightward bend fits above the leftward ones. They keep the lines in the order that
 * they have now, and so form no cycle, and keep each bend leaning its way.
 */
export function roomForBends(gaps: readonly GapBends[], { stops }: Coordinates): Constraint[] {
  const room: Constraint[] = []
  for (const { rightwards, leftwards } of gaps) {
    for (const { link, stop } of rightwards) room.push([stops[link][stop], stops[link][stop + 1], 0])
    for (const { link, stop } of leftwards) room.push([stops[link][stop + 1], stops[link][stop], 0])
    if (rightwards.length === 0 || leftwards.length === 0) continue
    const lines = [
      ...rightwards.map(({ link, stop, to, spread }) => ({ x: to, variable: stops[link][stop + 1], spread })),
      ...leftwards.map(({ link, stop, from, spread }) => ({ x: from, variable: stops[link][stop], spread })),
    ].sort((a, b) => a.x - b.x)
    for (let i = 1; i < lines.length; i++) {
      const [left, right] = [lines[i - 1], lines[i]]
      room.push([left.variable, right.variable, left.spread + right.spread + CLEARANCE])
    }
  }
  return room
}
