// How wide each box must and may be. In a description most stretch without limit, so that their arrows can be straight.
import { append, mapped } from '../../arrays.ts'
import { even } from '../../shapes/index.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { labelBeside, reachOf } from './labels.ts'
import type { Fan, WidthLimits, Wiring, Zone } from './places.ts'

/** Boxes with the same neighbours that stretch differ in width by no more than this factor. */
const EQUALS_DIFFER = 1.4
/** Those that do not stretch are made equal if they are within this factor. */
const NEARLY_EQUAL = 1.3
/** On a rigid shape, lines keep to this share of the width, in the middle. */
export const MIDDLE_OF_SHAPE = 0.7

/** The least width that a fan's ports take, and the labels that stand between them. */
interface Span {
  readonly width: number
  readonly labels: readonly SizedArrow[]
}

/** By box. The boxes that are `tiered` have no width to spare for looks. */
export function limitsOf(wiring: Wiring, tiered: ReadonlyMap<number, number>): WidthLimits[] {
  const { sizes, fans, columns, ordering } = wiring
  const tops = mapped(fans, ({ top }) => spanOf(top, 'lower'))
  const bottoms = mapped(fans, ({ bottom }) => spanOf(bottom, 'upper'))
  const needs = mapped(sizes, (_, box) =>
    needOf(wiring, box, tops[box].width > bottoms[box].width ? tops[box] : bottoms[box]),
  )
  const widestEqual = new Map<number, number>()
  for (const group of equalsOf(wiring)) {
    const widest = group.reduce((a, b) => (needs[b].least > needs[a].least ? b : a))
    for (const box of group) widestEqual.set(box, widest)
  }
  const inColumn = new Set(columns.flatMap(({ before, after }) => [before, after]))

  const holderOf = (box: number): WidthLimits['heldBy'] => {
    const { kind, stretches } = sizes[box]
    if (!stretches) return kind === 'plain' ? 'chart' : 'shape'
    if (inColumn.has(box)) return 'column'
    const hasFan = fans[box].top.ends.length > 1 || fans[box].bottom.ends.length > 1
    return hasFan && widestEqual.has(box) ? 'equals' : null
  }

  return mapped(needs, (need, box) => {
    const heldBy = holderOf(box)
    const equal = widestEqual.get(box) ?? box
    const widest = needs[equal].least
    const tiers = tiered.get(ordering.rows.top[box]) ?? 1
    const alike = sizes[box].stretches ? even(widest / EQUALS_DIFFER) : widest <= NEARLY_EQUAL * need.least ? widest : 0
    const least = tiers > 1 ? need.least : Math.max(need.least, alike)
    const insetOf = ({ ports }: Fan, { width, labels }: Span): number =>
      labels.length > 0 ? SPACE.leastInset : Math.min((least - width) >> 1, greatestInset(heldBy, least, tiers, ports))
    return {
      least,
      leastFor: least > need.least ? { cause: 'equal', box, others: [equal] } : need.leastFor,
      most: heldBy === null ? Infinity : heldBy === 'equals' ? widest : least,
      heldBy,
      inset: { top: insetOf(fans[box].top, tops[box]), bottom: insetOf(fans[box].bottom, bottoms[box]) },
    }
  })
}

/** Lines keep to the middle of a box, but the further they may be from it, the more of them can be straight. */
function greatestInset(heldBy: WidthLimits['heldBy'], width: number, tiers: number, ports: Fan['ports']): number {
  const isAlone = ports.length === 1
  if (ports.some(({ ends }) => ends[0].field !== undefined)) return SPACE.aroundPair
  if (heldBy === 'shape') return isAlone ? Infinity : width >> 2
  // Three tiers save width only if a line can run close to its box's corner.
  if (tiers > 2) return SPACE.leastInset
  if (heldBy === 'chart') return isAlone ? Infinity : Math.max(SPACE.aboveText, width >> 3)
  return heldBy === 'column' && isAlone ? Infinity : SPACE.greatestInset
}

function needOf(wiring: Wiring, box: number, span: Span): Pick<WidthLimits, 'least' | 'leastFor'> {
  const { kind, least, title } = wiring.sizes[box]
  if (wiring.ordering.rows.nesting.isContainer(box))
    return { least: title.width + 2 * SPACE.padding, leastFor: { cause: 'title', box } }
  const forPorts = even(
    kind === 'rigid' ? span.width / MIDDLE_OF_SHAPE : span.width > 0 ? span.width + 2 * SPACE.leastInset : 0,
  )
  const forSides = kind === 'rigid' ? even((least.width * heightForSides(wiring, box)) / least.height) : 0
  const width = Math.max(even(least.width), forPorts, forSides)
  if (width === even(least.width)) return { least: width, leastFor: { cause: 'text', box } }
  return {
    least: width,
    leastFor: width === forSides ? { cause: 'proportions', box } : { cause: 'ports', box, labels: span.labels },
  }
}

function spanOf({ ports }: Fan, zone: Zone): Span {
  const labels: SizedArrow[] = []
  let width = 0
  for (let i = 0; i < ports.length; i++) {
    const { line } = ports[i]
    const before = i > 0 ? labelBeside(line, zone, 'left') : undefined
    const after = i < ports.length - 1 ? labelBeside(line, zone, 'right') : undefined
    width += (i > 0 ? SPACE.besideLine : 0) + reachOf(line, before) + reachOf(line, after)
    if (before) labels.push(before)
    if (after) labels.push(after)
  }
  return { width, labels }
}

/** The height that the level links on either side of a box take, one beneath another. */
function heightForSides({ sideLinks, pairs, ordering }: Wiring, box: number): number {
  const heightOf = (links: readonly number[] = []): number => {
    const each = mapped(links, (link) => {
      const { out, back, spread } = pairs[link]
      return 2 * spread + (out?.across ?? 0) + (back?.across ?? 0) + SPACE.loopHeight + SPACE.betweenTracks
    })
    if (links.length > 1) return each.reduce((sum, height) => sum + height)
    if (links.length === 0 || ordering.paths[links[0]].kind !== 'loop') return 0
    // A loop's ends must keep clear of the arrows at the top and the bottom. A pair is two loops, one beneath the other.
    const { out, back } = pairs[links[0]]
    if (!out || !back) return 2 * SPACE.loopHeight
    const apart = (Math.max(SPACE.loopHeight, out.height) + Math.max(SPACE.loopHeight, back.height)) / 2
    return 2 * SPACE.loopHeight + apart + SPACE.betweenTracks
  }
  const [left, right] = [sideLinks.atLeft.get(box), sideLinks.atRight.get(box)]
  // A loop keeps to the middle of the row, where a stroke on the other side need not be.
  const hasLoopAndStroke = left && right && [...left, ...right].some((link) => ordering.paths[link].kind === 'loop')
  return hasLoopAndStroke ? heightOf([...left, ...right]) : Math.max(heightOf(left), heightOf(right))
}

/** The groups of plain boxes that stand in one row of one container, and have the same neighbours. */
function equalsOf({ ordering, fans, sizes, sideLinks }: Wiring): number[][] {
  const { paths, rows } = ordering
  const groups = new Map<string, number[]>()
  fans.forEach(({ top, bottom }, box) => {
    if (sizes[box].kind !== 'plain' || sideLinks.atLeft.has(box) || sideLinks.atRight.has(box)) return
    const neighbours = top.ends.map(({ link }) => paths[link].start)
    // The branches of a chart's fork are alike, wherever they lead.
    if (sizes[box].stretches || neighbours.length === 0)
      for (const { link } of bottom.ends) neighbours.push(paths[link].end)
    if (neighbours.length > 0)
      append(
        groups,
        `${rows.top[box]} ${rows.nesting.parent[box]} ${sizes[box].stretches || sizes[box].least.height} ${neighbours.join()}`,
        box,
      )
  })
  return [...groups.values()].filter((group) => group.length > 1)
}
