// Chooses the wires that will be upright. In each gap these are the heaviest set that cross neither each other nor
// anything passing through; boxes will stretch to make them so. Every other wire crosses one of them, and bends.
import { integers, mapped, tabulated } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Ordering } from '../order/index.ts'
import type { Detour } from './detours.ts'

/** A wire's lean: STRAIGHT, RIGHTWARDS or LEFTWARDS as it goes down, or HELD off the upright by a left-of order. */
export const STRAIGHT = 0
export const RIGHTWARDS = 1
export const LEFTWARDS = -1
export const HELD = 2

/** Sparing a link two of its bends is worth less than making one wholly straight. */
const WORTH = { whole: 8, begun: 6, bent: 2 }

export function chooseLeans(ordering: Ordering, detours: readonly (Detour | null)[]): Int32Array {
  const { blocks, courses, position, rows } = ordering
  const { wires } = blocks
  const lean = integers(wires.length)
  const linkOf = integers(wires.length).fill(NONE)
  courses.forEach((course, link) => {
    if (course.kind === 'down' && !detours[link]) for (const wire of course.wires) linkOf[wire] = link
  })

  const bent = integers(courses.length)
  const candidates: number[][] = tabulated(rows.count, () => [])
  const passed = uprightsPassed(ordering, detours, linkOf)
  for (let wire = 0; wire < wires.length; wire++) {
    if (linkOf[wire] === NONE) continue
    lean[wire] = Math.sign(passed[wire])
    if (lean[wire] === STRAIGHT) candidates[wires[wire].level >> 1].push(wire)
    else bent[linkOf[wire]] = 1
  }

  const worth = (wire: number): number => {
    const isLast = courses[linkOf[wire]].wires.at(-1) === wire
    return wires[wire].weight * (bent[linkOf[wire]] ? WORTH.bent : isLast ? WORTH.whole : WORTH.begun)
  }
  const upper = (wire: number): number => position[wires[wire].a]
  const lower = (wire: number): number => position[wires[wire].b]
  for (const gap of candidates) {
    if (gap.length < 2) continue
    gap.sort((s, t) => upper(s) - upper(t) || lower(s) - lower(t))
    const upright = mapped(heaviestRising(mapped(gap, lower), mapped(gap, worth)), (i) => gap[i])
    let next = 0
    for (const wire of gap) {
      if (upright[next] === wire) next++
      else {
        lean[wire] = next > 0 && lower(upright[next - 1]) > lower(wire) ? LEFTWARDS : RIGHTWARDS
        bent[linkOf[wire]] = 1
      }
    }
  }
  return lean
}

/** For each wire, how many walls and lines it passes on its way down: positive rightwards, negative leftwards. */
function uprightsPassed(ordering: Ordering, detours: readonly (Detour | null)[], linkOf: Int32Array): Int32Array {
  const { blocks, sequence, position, rows } = ordering
  // Positions are doubled here, to make room for the lines of detours just beside their boxes.
  const uprights: [place: number, from: number, to: number][] = []
  for (const block of sequence)
    if (blocks.top[block] < blocks.bottom[block] && !(blocks.link[block] !== NONE && detours[blocks.link[block]]))
      uprights.push([2 * position[block], blocks.top[block], blocks.bottom[block]])
  const inSequence = uprights.length
  for (const detour of detours) {
    if (!detour) continue
    const { left, right, rowAbove } = detour
    uprights.push([2 * position[left.side] + 1, Math.min(left.row, rowAbove), Math.max(left.row, rowAbove)])
    uprights.push([2 * position[right.side] - 1, Math.min(right.row, rowAbove), Math.max(right.row, rowAbove)])
  }
  const passed = integers(blocks.wires.length)
  if (uprights.length === 0) return passed
  if (uprights.length > inSequence) uprights.sort((a, b) => a[0] - b[0])

  const endingAt: number[][] = mapped(sequence, () => [])
  blocks.wires.forEach(({ a, b }, wire) => {
    if (linkOf[wire] === NONE) return
    endingAt[position[a]].push(~wire)
    endingAt[position[b]].push(wire)
  })
  const toTheLeft = integers(rows.count)
  let next = 0
  endingAt.forEach((ends, at) => {
    for (; next < uprights.length && uprights[next][0] < 2 * at; next++)
      for (let gap = Math.max(0, uprights[next][1]), to = uprights[next][2]; gap < to; gap++) toTheLeft[gap]++
    for (const end of ends)
      if (end < 0) passed[~end] -= toTheLeft[blocks.wires[~end].level >> 1]
      else passed[end] += toTheLeft[blocks.wires[end].level >> 1]
  })
  return passed
}

/** The indices of the heaviest subsequence of `values` that never falls. */
function heaviestRising(values: number[], weights: number[]): number[] {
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
  const chosen: number[] = []
  for (let i = bestUpTo[values.length - 1]; i !== NONE; i = previous[i]) chosen.push(i)
  return chosen.reverse()
}
