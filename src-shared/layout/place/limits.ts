// How wide each box must and may be. Most stretch without limit, so that their arrows can be straight.
import { even } from '../../shapes/index.ts'
import { mapped } from '../../arrays.ts'
import { SPACE } from '../spacing.ts'
import { roomOf, sidesWithLabels } from './labels.ts'
import type { Groundwork } from './places.ts'
import type { Strips } from './strips.ts'
import type { LabelPlace, Limits, Stop, Zone } from './terms.ts'

/** Boxes with the same neighbours differ in width by no more than this factor. */
const EQUALS_DIFFER = 1.4
/** On a rigid shape, lines keep to this share of the width, in the middle. */
const MIDDLE = 0.7

export function limitsOf(groundwork: Groundwork, labels: readonly LabelPlace[], strips: Strips): Limits[] {
  const { sizes, ports, columns, equals, part, ordering } = groundwork
  const { nesting, top } = ordering.rows
  const arriving = mapped(ports, (own) => spanOf(groundwork, labels, own.arriving, 'lower'))
  const leaving = mapped(ports, (own) => spanOf(groundwork, labels, own.leaving, 'upper'))
  const needed = mapped(sizes, (_, box) => widthNeeded(groundwork, box, Math.max(arriving[box], leaving[box])))
  const widestEqual = new Map<number, number>()
  for (const group of equals) {
    const widest = group.reduce((a, b) => (needed[b] > needed[a] ? b : a))
    for (const box of group) widestEqual.set(box, widest)
  }
  const inColumn = new Set<number>()
  for (const { before, after } of columns) inColumn.add(before).add(after)

  const holderOf = (box: number): Limits['heldBy'] => {
    const { kind } = sizes[box]
    if (kind === 'rigid' || kind === 'tray') return 'shape'
    if (part.model.chart && kind === 'plain' && !nesting.isContainer(box)) return 'chart'
    if (inColumn.has(box)) return 'column'
    const fans = ports[box].arriving.length > 1 || ports[box].leaving.length > 1
    return fans && widestEqual.has(box) ? 'equals' : null
  }

  return mapped(sizes, (size, box) => {
    const heldBy = holderOf(box)
    const equal = widestEqual.get(box)
    const widest = needed[equal ?? box]
    const tiers = strips.tiersIn(top[box])
    // A row that is set in tiers has no width to spare for looks.
    const least = tiers > 1 ? needed[box] : Math.max(needed[box], even(widest / EQUALS_DIFFER))
    return {
      least,
      most: heldBy === null ? Infinity : heldBy === 'equals' ? widest : least,
      heldBy,
      setBy: least > needed[box] ? 'equal' : least > size.least.width ? 'ports' : 'content',
      equal,
      arrivingInset: Math.min((least - arriving[box]) >> 1, greatestInset(heldBy, least, tiers, ports[box].arriving)),
      leavingInset: Math.min((least - leaving[box]) >> 1, greatestInset(heldBy, least, tiers, ports[box].leaving)),
    }
  })
}

/** Lines keep to the middle of a box, but the further they may be from it, the more of them can be straight. */
function greatestInset(heldBy: Limits['heldBy'], width: number, tiers: number, ports: readonly Stop[]): number {
  const isAlone = ports.length === 1
  if (ports.some(({ field }) => field !== undefined)) return SPACE.aroundPair
  if (heldBy === 'shape') return isAlone ? Infinity : width >> 2
  // Three tiers save width only if a line can run close to its box's corner.
  if (tiers > 2) return SPACE.leastInset
  if (heldBy === 'chart') return isAlone ? Infinity : Math.max(SPACE.leastInset, width >> 3)
  return heldBy === 'column' && isAlone ? Infinity : SPACE.greatestInset
}

function widthNeeded(groundwork: Groundwork, box: number, span: number): number {
  const { kind, least } = groundwork.sizes[box]
  if (kind !== 'rigid') return even(Math.max(least.width, span > 0 ? span + 2 * SPACE.leastInset : 0))
  const scale = Math.max(1, heightForSides(groundwork, box) / least.height)
  return even(Math.max(scale * least.width, span / MIDDLE))
}

/** The least width that some ports take, with the labels between them. */
function spanOf(groundwork: Groundwork, labels: readonly LabelPlace[], ports: readonly Stop[], zone: Zone): number {
  let span = 0
  for (let i = 0; i < ports.length; i++) {
    const room = roomOf(groundwork.pairs[ports[i].link].spread)
    const sides = ports.length > 1 ? sidesWithLabels(groundwork, labels, ports[i], zone, 0) : null
    span += i > 0 ? SPACE.besideLine + (sides?.[0].reach ?? room) : room
    span += i < ports.length - 1 ? (sides?.[1].reach ?? room) : room
  }
  return span
}

/** The height that the level links on either side of a box take, one beneath another. */
function heightForSides({ fittings, pairs, ordering }: Groundwork, box: number): number {
  const heightOf = (links: readonly number[] = []): number => {
    const each = mapped(links, (link) => {
      const { out, back, spread } = pairs[link]
      return 2 * spread + (out?.across ?? 0) + (back?.across ?? 0) + SPACE.loopHeight + SPACE.betweenTracks
    })
    if (links.length > 1) return each.reduce((sum, height) => sum + height)
    if (links.length === 0 || ordering.courses[links[0]].kind !== 'loop') return 0
    // A loop's ends must keep clear of the arrows at the top and the bottom. A pair is two loops, one beneath the other.
    const { out, back } = pairs[links[0]]
    if (!out || !back) return 2 * SPACE.loopHeight
    const apart = (Math.max(SPACE.loopHeight, out.height) + Math.max(SPACE.loopHeight, back.height)) / 2
    return 2 * SPACE.loopHeight + apart + SPACE.betweenTracks
  }
  return Math.max(heightOf(fittings.atLeft.get(box)), heightOf(fittings.atRight.get(box)))
}
