// Chooses the wires that may be upright. In each gap these are the heaviest set that cross neither each other nor
// anything passing through (a heaviest rising subsequence), as the alignment step of Brandes and Köpf (2001) does
// greedily. Boxes will stretch to make them so. Every other wire crosses something, and bends.
import { mapped, reals, tabulated } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Wire } from '../order/blocks.ts'
import type { Groundwork } from './places.ts'
import type { Bent, LinkWire } from './terms.ts'

const CROSSING: Bent = { cause: 'crossing' }

/** Sparing a link two of its bends is worth less than making one wholly straight. */
const WORTH = { whole: 8, begun: 6, bent: 2 }

/** By wire: null if it may be upright. */
export function bentByCrossings(groundwork: Groundwork): (Bent | null)[] {
  const { ordering, ports, part } = groundwork
  const { blocks, courses, position, rows } = ordering
  const { wires } = blocks
  const bent = mapped(wires, (): Bent | null => null)
  const bentLinks = new Set<number>()
  const bend = ({ wire, link }: LinkWire): void => {
    bent[wire] = CROSSING
    bentLinks.add(link)
  }

  const passing = wiresThatPass(groundwork)
  const gaps = tabulated(rows.count, (): LinkWire[] => [])
  for (const own of groundwork.upright) {
    if (passing.has(wires[own.wire])) bend(own)
    else gaps[wires[own.wire].level >> 1].push(own)
  }

  const worth = ({ wire, link, stop }: LinkWire): number => {
    const isLast = stop === courses[link].wires.length - 1
    return wires[wire].weight * (bentLinks.has(link) ? WORTH.bent : isLast ? WORTH.whole : WORTH.begun)
  }
  // Two wires that end on one record can cross, as its fields decide their order there.
  const acrossBox = (block: number, link: number): number => {
    if (!blocks.isBox(block) || !part.contents[block].table) return 0
    const { left, arriving, leaving, right } = ports[block]
    const along = [left, ...arriving, ...leaving, right]
    return along.findIndex((port) => port?.link === link) / along.length
  }
  const upper = reals(wires.length)
  const lower = reals(wires.length)
  for (const { wire, link } of groundwork.upright) {
    upper[wire] = position[wires[wire].a] + acrossBox(wires[wire].a, link)
    lower[wire] = position[wires[wire].b] + acrossBox(wires[wire].b, link)
  }
  for (const gap of gaps) {
    gap.sort((s, t) => upper[s.wire] - upper[t.wire] || lower[s.wire] - lower[t.wire])
    if (gap.every(({ wire }, i) => i === 0 || lower[gap[i - 1].wire] <= lower[wire])) continue
    const upright = heaviestRising(
      mapped(gap, ({ wire }) => lower[wire]),
      mapped(gap, worth),
    )
    gap.forEach((own, i) => upright.has(i) || bend(own))
  }
  return bent
}

/** The wires that pass a wall or a line on their way down. */
function wiresThatPass({ ordering, detours, fittings }: Groundwork): Set<Wire> {
  const { blocks, sequence, position, rows } = ordering
  const passing = new Set<Wire>()
  // Sweeps from left to right. A wire passes something if the latest thing to run through its gap is between its ends.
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
    fittings.detoursIn.get(block)?.forEach((link) => standDetour(link, 'right', place - 0.5))
    for (const wire of blocks.wiresAt[block]) {
      const leftEnd = Math.min(position[wire.a], position[wire.b])
      if (leftEnd < place && latest[wire.level >> 1] > leftEnd) passing.add(wire)
    }
    const isDetoured = blocks.link[block] !== NONE && detours[blocks.link[block]]
    if (blocks.top[block] < blocks.bottom[block] && !isDetoured) stand(place, blocks.top[block], blocks.bottom[block])
    fittings.detoursOut.get(block)?.forEach((link) => standDetour(link, 'left', place + 0.5))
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
