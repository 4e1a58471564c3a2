// Finds the legs that cannot be straight because they cross something. In each gap the others are the heaviest set that
// cross neither each other nor anything passing through (a heaviest rising subsequence), which the alignment step of
// Brandes and Köpf (2001) finds greedily.
import { mapped, reals, tabulated } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Segment } from '../order/blocks.ts'
import type { Leg, Wiring } from './places.ts'

/** Sparing a link two of its bends is worth less than making one wholly straight. */
const WORTH = { whole: 8, begun: 6, bent: 2 }

/** A leg, with the places of its ends in the order. */
interface Placed {
  readonly leg: Leg
  readonly upper: number
  readonly lower: number
  readonly weight: number
}

export function crossedLegs(wiring: Wiring): Set<Leg> {
  const { ordering, legs, fans, component, importance } = wiring
  const { blocks, paths, position, rows } = ordering
  const crossed = new Set<Leg>()
  const bentLinks = new Set<number>()
  const bend = (leg: Leg): void => {
    crossed.add(leg)
    bentLinks.add(leg.link)
  }

  // Two legs that end on one record can cross, as its fields decide their order there.
  const placeOf = (block: number, link: number, edge: 'top' | 'bottom'): number => {
    if (!blocks.isBox(block) || !component.contents[block].table) return position[block]
    const { ends } = fans[block][edge]
    return position[block] + ends.findIndex((end) => end.link === link) / ends.length
  }
  const passing = segmentsThatPass(wiring)
  const gaps = tabulated(rows.count, (): Placed[] => [])
  legs.forEach((own, link) => {
    const shoulders = own[0]?.isShoulder ? 1 : 0
    for (let at = shoulders; at < own.length; at++) {
      const [leg, segment] = [own[at], blocks.segments[paths[link].segments[at - shoulders]]]
      const [upper, lower] = [placeOf(segment.a, link, 'bottom'), placeOf(segment.b, link, 'top')]
      if (passing.has(segment)) bend(leg)
      else gaps[leg.row].push({ leg, upper, lower, weight: segment.weight * (1 + importance[link]) })
    }
  })

  const worthOf = ({ leg, weight }: Placed): number =>
    weight * (bentLinks.has(leg.link) ? WORTH.bent : leg === legs[leg.link].at(-1) ? WORTH.whole : WORTH.begun)
  for (const gap of gaps) {
    gap.sort((s, t) => s.upper - t.upper || s.lower - t.lower)
    if (gap.every(({ lower }, i) => i === 0 || gap[i - 1].lower <= lower)) continue
    const kept = heaviestRising(
      mapped(gap, ({ lower }) => lower),
      mapped(gap, worthOf),
    )
    gap.forEach(({ leg }, i) => kept.has(i) || bend(leg))
  }
  return crossed
}

/** The segments that pass a wall or a line on their way down. */
function segmentsThatPass({ ordering, detours, sideLinks }: Wiring): Set<Segment> {
  const { blocks, sequence, position, rows } = ordering
  const passing = new Set<Segment>()
  // Sweeps from left to right. A segment passes something if the latest thing to run through its gap is between its ends.
  const latest = reals(rows.count).fill(NONE)
  const stand = (place: number, row: number, otherRow: number): void => {
    latest.fill(place, Math.max(0, Math.min(row, otherRow)), Math.max(0, row, otherRow))
  }
  // The lines of a detour stand half a place from their boxes.
  const standDetour = (link: number, end: 'left' | 'right', place: number): void => {
    const detour = detours[link]
    if (detour) stand(place, detour[end].row, detour.rowAbove)
  }
  sequence.forEach((block, place) => {
    sideLinks.detoursIn.get(block)?.forEach((link) => standDetour(link, 'right', place - 0.5))
    for (const segment of blocks.segmentsAt[block]) {
      const leftEnd = Math.min(position[segment.a], position[segment.b])
      if (leftEnd < place && latest[segment.level >> 1] > leftEnd) passing.add(segment)
    }
    const isDetoured = blocks.link[block] !== NONE && detours[blocks.link[block]]
    if (blocks.top[block] < blocks.bottom[block] && !isDetoured) stand(place, blocks.top[block], blocks.bottom[block])
    sideLinks.detoursOut.get(block)?.forEach((link) => standDetour(link, 'left', place + 0.5))
  })
  return passing
}

/** The indices of the heaviest subsequence of `values` that never falls. */
function heaviestRising(values: number[], weights: number[]): Set<number> {
  const total: number[] = []
  const previous: number[] = []
  const bestUpTo: number[] = []
  for (let i = 0; i < values.length; i++) {
    let before = NONE
    let carried = 0
    for (let j = i - 1; j >= 0 && total[bestUpTo[j]] > carried; j--)
      if (values[j] <= values[i] && total[j] > carried) {
        before = j
        carried = total[j]
      }
    total.push(carried + weights[i])
    previous.push(before)
    bestUpTo.push(i > 0 && total[bestUpTo[i - 1]] >= total[i] ? bestUpTo[i - 1] : i)
  }
  const chosen = new Set<number>()
  for (let i = bestUpTo[values.length - 1]; i !== NONE; i = previous[i]) chosen.add(i)
  return chosen
}
