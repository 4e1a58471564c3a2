// How wide each box must and may be. Most stretch without limit, so that their arrows can be straight.
import { SPACE } from '../spacing.ts'
import { type LabelPlace, roomOf, sidesWithLabels, type Zone } from './labels.ts'
import type { Groundwork } from './places.ts'
import type { Stop } from './ports.ts'
import type { Strips } from './strips.ts'

export interface Limits {
  readonly least: number
  /** Infinity if it may stretch. */
  readonly most: number
  /** What keeps it from stretching. */
  readonly heldBy: 'shape' | 'chart' | 'column' | 'equals' | null
  /** What sets its least width. */
  readonly setBy: 'content' | 'ports' | 'equal'
  /** A box with the same neighbours that it keeps in step with. */
  readonly equal?: number
  /** From its corners to the outermost lines on its top, and on its bottom. */
  readonly inset: { readonly arriving: number; readonly leaving: number }
}

/** Boxes with the same neighbours differ in width by no more than this factor. */
const EQUALS_DIFFER = 1.4
/** On a rigid shape, lines keep to this share of the width, in the middle. */
const MIDDLE = 0.7

const even = (length: number): number => 2 * Math.ceil(length / 2)

export function limitsOf(groundwork: Groundwork, labels: readonly LabelPlace[], strips: Strips): Limits[] {
  const { sizes, ports, columns, part, ordering } = groundwork
  const spans = ports.map(({ arriving, leaving }) => ({
    arriving: spanOf(groundwork, labels, arriving, 'lower'),
    leaving: spanOf(groundwork, labels, leaving, 'upper'),
  }))
  const needed = sizes.map(({ kind, least }, box) => {
    const span = Math.max(spans[box].arriving, spans[box].leaving)
    if (kind !== 'rigid') return even(Math.max(least.width, span > 0 ? span + 2 * SPACE.leastInset : 0))
    const scale = Math.max(1, heightForSides(groundwork, box) / least.height)
    return even(Math.max(scale * least.width, span / MIDDLE))
  })
  const widestEqual = widestEquals(groundwork, needed)
  const inColumn = new Set(columns.flatMap(({ before, after }) => [before, after]))

  return sizes.map(({ kind, least: content }, box) => {
    const { arriving, leaving } = ports[box]
    const equal = widestEqual.get(box)
    const fans = arriving.length > 1 || leaving.length > 1
    const tiers = strips.tiersIn(ordering.rows.top[box])
    let heldBy: Limits['heldBy'] = null
    if (kind === 'rigid' || kind === 'tray') heldBy = 'shape'
    else if (part.model.chart && kind === 'plain' && !ordering.rows.nesting.isContainer(box)) heldBy = 'chart'
    else if (inColumn.has(box)) heldBy = 'column'
    else if (equal !== undefined && fans) heldBy = 'equals'

    // A row that is set in tiers has no width to spare for looks.
    const matched = equal === undefined || tiers > 1 ? 0 : even(needed[equal] / EQUALS_DIFFER)
    const least = Math.max(needed[box], matched)
    const most =
      heldBy === null ? Infinity : heldBy === 'equals' && equal !== undefined ? Math.max(least, needed[equal]) : least
    const setBy = least > needed[box] ? 'equal' : least > content.width ? 'ports' : 'content'

    const insetFor = (span: number, count: number): number => {
      const centring = (least - span) >> 1
      if (kind === 'rigid')
        return count === 1 ? centring : Math.min(centring, least >> 2)
      if (tiers > 2) return Math.min(centring, SPACE.leastInset)
      if (heldBy === 'chart') return count === 1 ? centring : Math.min(centring, Math.max(SPACE.leastInset, least >> 3))
      return heldBy === 'column' && count === 1 ? centring : Math.min(centring, SPACE.greatestInset)
    }
    const inset = {
      arriving: insetFor(spans[box].arriving, arriving.length),
      leaving: insetFor(spans[box].leaving, leaving.length),
    }
    return { least, most, heldBy, setBy, equal, inset }
  })
}

/** The least width that some ports take, with the labels between them. */
function spanOf(groundwork: Groundwork, labels: readonly LabelPlace[], ports: readonly Stop[], zone: Zone): number {
  let span = 0
  ports.forEach((port, i) => {
    const room = roomOf(groundwork.pairs[port.link].spread)
    const sides = ports.length > 1 ? sidesWithLabels(groundwork, labels, port, zone, 0) : null
    span += i > 0 ? SPACE.besideLine + (sides?.[0].reach ?? room) : room
    span += i < ports.length - 1 ? (sides?.[1].reach ?? room) : room
  })
  return span
}

/** The height that the level links on either side of a box take, one beneath another. */
function heightForSides({ fittings, pairs }: Groundwork, box: number): number {
  const heightOf = (links: readonly number[] = []): number => {
    const each = links.map((link) => {
      const { out, back, spread } = pairs[link]
      return 2 * spread + (out?.across ?? 0) + (back?.across ?? 0) + SPACE.loopHeight + SPACE.betweenTracks
    })
    return links.length > 1 ? each.reduce((sum, height) => sum + height) : 0
  }
  return Math.max(heightOf(fittings.atLeft.get(box)), heightOf(fittings.atRight.get(box)))
}

/** For each plain box that has the same neighbours as another in its row: the widest of them. */
function widestEquals(
  { ordering, ports, sizes, fittings }: Groundwork,
  needed: readonly number[],
): Map<number, number> {
  const { courses, rows } = ordering
  const groups = new Map<string, number[]>()
  ports.forEach(({ arriving, leaving }, box) => {
    if (sizes[box].kind !== 'plain' || arriving.length + leaving.length === 0) return
    if (fittings.atLeft.has(box) || fittings.atRight.has(box)) return
    const above = arriving.map(({ link }) => courses[link].start).sort((a, b) => a - b)
    const below = leaving.map(({ link }) => courses[link].end).sort((a, b) => a - b)
    const key = `${rows.top[box]} ${rows.nesting.parent[box]} ${above.join()} ${below.join()}`
    const group = groups.get(key)
    if (group) group.push(box)
    else groups.set(key, [box])
  })
  const widest = new Map<number, number>()
  for (const group of groups.values()) {
    if (group.length < 2) continue
    const leader = group.reduce((a, b) => (needed[b] > needed[a] ? b : a))
    for (const box of group) widest.set(box, leader)
  }
  return widest
}
