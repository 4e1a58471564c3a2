// Chooses the wires that may be upright. In each gap these are the heaviest set that cross neither each other nor
// anything passing through (a heaviest rising subsequence), as the alignment step of Brandes and Köpf (2001) does
// greedily. Boxes will stretch to make them so. Every other wire crosses something, and bends.
import { integers, mapped, tabulated } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Ordering } from '../order/ordering.ts'
import type { Detour } from './detours.ts'
import type { Groundwork } from './places.ts'
import { type LinkWire, uprightWires } from './variables.ts'
import type { Bent } from './terms.ts'

const CROSSING: Bent = { cause: 'crossing' }

/** Sparing a link two of its bends is worth less than making one wholly straight. */
const WORTH = { whole: 8, begun: 6, bent: 2 }

/** By wire: null if it may be upright. */
export function bentByCrossings(groundwork: Groundwork): (Bent | null)[] {
  const { ordering, detours, ports, part } = groundwork
  const { blocks, courses, position, rows } = ordering
  const { wires } = blocks
  const bent = mapped(wires, (): Bent | null => null)
  const bentLinks = new Set<number>()
  const bend = ({ wire, link }: LinkWire): void => {
    bent[wire] = CROSSING
    bentLinks.add(link)
  }

  const all = uprightWires(groundwork)
  const passed = uprightsPassed(ordering, detours, all)
  const gaps = tabulated(rows.count, (): LinkWire[] => [])
  for (const own of all) {
    if (passed[own.wire] === 0) gaps[wires[own.wire].level >> 1].push(own)
    else bend(own)
  }

  const worth = ({ wire, link, stop }: LinkWire): number => {
    const isLast = stop === courses[link].wires.length - 1
    return wires[wire].weight * (bentLinks.has(link) ? WORTH.bent : isLast ? WORTH.whole : WORTH.begun)
  }
  // Two wires that end on one record can cross, as its fields decide their order there.
  const acrossBox = (block: number, link: number): number => {
    if (!part.contents.at(block)?.table) return 0
    const { left, arriving, leaving, right } = ports[block]
    const along = [left, ...arriving, ...leaving, right]
    return along.findIndex((port) => port?.link === link) / along.length
  }
  const upper = ({ wire, link }: LinkWire): number => position[wires[wire].a] + acrossBox(wires[wire].a, link)
  const lower = ({ wire, link }: LinkWire): number => position[wires[wire].b] + acrossBox(wires[wire].b, link)
  for (const gap of gaps) {
    if (gap.length < 2) continue
    gap.sort((s, t) => upper(s) - upper(t) || lower(s) - lower(t))
    const upright = heaviestRising(mapped(gap, lower), mapped(gap, worth))
    gap.forEach((own, i) => upright.has(i) || bend(own))
  }
  return bent
}

/** For each wire, how many walls and lines it passes on its way down: positive rightwards, negative leftwards. */
function uprightsPassed(
  ordering: Ordering,
  detours: readonly (Detour | null)[],
  wires: readonly LinkWire[],
): Int32Array {
  const { blocks, sequence, position, rows } = ordering
  // The lines of a detour stand half a place from their boxes.
  const uprights: { place: number; from: number; to: number }[] = []
  for (const block of sequence)
    if (blocks.top[block] < blocks.bottom[block] && !(blocks.link[block] !== NONE && detours[blocks.link[block]]))
      uprights.push({ place: position[block], from: blocks.top[block], to: blocks.bottom[block] })
  for (const detour of detours) {
    if (!detour) continue
    const { left, right, rowAbove } = detour
    for (const [{ side, row }, offset] of [
      [left, 0.5],
      [right, -0.5],
    ] as const)
      uprights.push({ place: position[side] + offset, from: Math.min(row, rowAbove), to: Math.max(row, rowAbove) })
  }
  const passed = integers(blocks.wires.length)
  if (uprights.length === 0) return passed
  uprights.sort((a, b) => a.place - b.place)

  // Sweeps from left to right, counting in each gap the uprights so far: those at a wire's foot, less those at its head.
  const endsAt = mapped(sequence, (): { wire: number; sign: number }[] => [])
  for (const { wire } of wires) {
    endsAt[position[blocks.wires[wire].a]].push({ wire, sign: -1 })
    endsAt[position[blocks.wires[wire].b]].push({ wire, sign: 1 })
  }
  const toTheLeft = integers(rows.count)
  let next = 0
  endsAt.forEach((ends, place) => {
    for (; next < uprights.length && uprights[next].place < place; next++)
      for (let gap = Math.max(0, uprights[next].from); gap < uprights[next].to; gap++) toTheLeft[gap]++
    for (const { wire, sign } of ends) passed[wire] += sign * toTheLeft[blocks.wires[wire].level >> 1]
  })
  return passed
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
