// Chooses where the labels of downward links stand. A gap has two zones for them: above the tracks of its bends, and
// beneath them. Labels hold lines apart, which would widen a box that has several. One that may not stretch sends its
// labels to the other end, or else its lines spread out in shoulders first.
import { mapped } from '../../arrays.ts'
import { boxOfEndLabel, type SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Constraints } from './constraints.ts'
import type { Fan, Label, Leg, Line, Side, Wiring, Zone } from './places.ts'

/** A longer label would push its line too far out from the box. */
const LONGEST_AT_STUB = 90
const WIDE_LABEL = 140

const NO_LABELS: readonly Label[] = []

/** By link. In the gaps beneath the rows `dropped`, the labels of feedback stand lower than those of actions. */
export function placeLabels(
  wiring: Wiring,
  dropped: ReadonlySet<number>,
  constraints: Constraints,
): (readonly Label[])[] {
  const { pairs, legs } = wiring
  const wanted = mapped(legs, (own, link) =>
    own.length > 0 && (pairs[link].out?.beside || pairs[link].back?.beside) ? wishOf(wiring, link) : null,
  )
  // Those that could stand in either zone follow the rest of their gap, which then needs the height of only one.
  const rowsWith = { upper: new Set<number>(), lower: new Set<number>() }
  for (const wish of wanted) if (wish?.zone === 'upper' || wish?.zone === 'lower') rowsWith[wish.zone].add(wish.leg.row)

  for (const wish of wanted) if (wish?.needsShoulder) addShoulders(wiring, wish.leg, constraints)

  return mapped(wanted, (wish, link) => {
    const { out, back, spread, atEnds } = pairs[link]
    if (!wish && atEnds.length === 0) return NO_LABELS
    const own = legs[link].filter(({ isShoulder }) => !isShoulder)
    const labels: Label[] = []
    if (wish) {
      const { row } = wish.leg
      const leg = own.find((leg) => leg.row === row) ?? wish.leg
      const zone = wish.zone ?? (rowsWith.lower.has(row) && !rowsWith.upper.has(row) ? 'lower' : 'upper')
      if (out?.beside) labels.push({ arrow: out, leg, zone, side: wish.side ?? 'left' })
      const isDropped = dropped.has(row) && zone === 'upper' && wish.zone === null && labels.length > 0
      if (back?.beside)
        labels.push({
          arrow: back,
          leg,
          zone: isDropped ? 'lower' : zone,
          side: (spread === 0 && wish.side) || 'right',
        })
    }
    const side = labels.at(0)?.side === 'right' ? 'left' : 'right'
    for (const arrow of atEnds) {
      const isUpper = boxOfEndLabel(arrow) === wiring.ordering.paths[link].start
      labels.push({ arrow, leg: own[isUpper ? 0 : own.length - 1], zone: isUpper ? 'upper' : 'lower', side })
    }
    for (const label of labels) lineOf(wiring, label).labels.push(label)
    return labels
  })
}

/** A label at a stub is at the end from which its arrow starts. */
export function lineOf({ pairs }: Wiring, { leg, zone, arrow }: Label): Line {
  return zone === 'upper' || (zone === 'stub' && arrow === pairs[leg.link].out) ? leg.upper : leg.lower
}

interface Wish {
  readonly leg: Leg
  /** Null for either, and for the usual side. */
  readonly zone: Zone | null
  readonly side: Side | null
  readonly needsShoulder: boolean
}

/** Labels stand near the start of their arrow, and on the outer side of a fork. */
function wishOf(wiring: Wiring, link: number): Wish {
  const { ordering, pairs, legs, fans, sizes } = wiring
  const { start, end, stops, labelled } = ordering.paths[link]
  const { out, back, spread } = pairs[link]
  const isFixed = !sizes[start].stretches || !sizes[end].stretches
  const at = isFixed && !out ? legs[link].length - 1 : labelled
  const leg = legs[link][at]

  const fanAt = (box: number, edge: 'top' | 'bottom'): Fan | null =>
    ordering.blocks.isBox(box) && !sizes[box].stretches ? fans[box][edge] : null
  const [above, below] = [fanAt(stops[at], 'bottom'), fanAt(stops[at + 1], 'top')]
  const side = spread > 0 ? null : (sideIn(above, link) ?? sideIn(below, link))
  const [source, line, arrow] = out ? [above, leg.upper, out] : [below, leg.lower, back]
  const turn = source?.left?.line === line ? 'left' : source?.right?.line === line ? 'right' : null
  if (
    turn &&
    source?.[turn]?.ends.length === 1 &&
    arrow &&
    spread === 0 &&
    fitsAtStub(arrow, sizes[out ? start : end].least.height)
  )
    return { leg, zone: 'stub', side: turn, needsShoulder: false }

  const isCrowded = (fan: Fan | null, own: Line): boolean => {
    if (!fan) return false
    if ([fan.left, ...fan.ports, fan.right].some((port) => port?.line === own && port.ends.length > 1)) return true
    const at = fan.ports.findIndex((port) => port.line === own)
    const isOuter =
      fan.ports.length === 2 && spread === 0 && (side ?? (out ? 'left' : 'right')) === (at === 0 ? 'left' : 'right')
    return at >= 0 && fan.ports.length > 1 && !isOuter
  }
  const [isTightAbove, isTightBelow] = [isCrowded(above, leg.upper), isCrowded(below, leg.lower)]
  const zone = isTightBelow ? 'upper' : isTightAbove || (isFixed && !out) ? 'lower' : null
  return { leg, zone, side, needsShoulder: isTightAbove && isTightBelow }
}

const fitsAtStub = ({ width, across }: SizedArrow, boxHeight: number): boolean =>
  width <= LONGEST_AT_STUB && across <= boxHeight / 2 + SPACE.aroundLabel

/** The half of a fan that a link is in; null in its middle. In a larger one, labels that changed sides would be misread. */
function sideIn(fan: Fan | null, link: number): Side | null {
  if (!fan || (fan.ends.length > 3 && fan.ports.length === 1)) return null
  const twice = 2 * fan.ends.findIndex((end) => end.link === link) + 1
  return twice === fan.ends.length ? null : twice < fan.ends.length ? 'left' : 'right'
}

/** Cuts in two the first leg of each link that shares a port with this one. */
function addShoulders({ legs, fans, ordering, pairs }: Wiring, leg: Leg, constraints: Constraints): void {
  const port = fans[ordering.paths[leg.link].start].bottom.ports.find(({ line }) => line === leg.upper)
  if (!port) return
  port.shoulders ??= mapped(port.ends, ({ link }) => {
    const [{ row, upper, lower }] = legs[link]
    const line: Line = { variable: constraints.variable(), spread: pairs[link].spread, labels: [] }
    legs[link].splice(
      0,
      1,
      { link, row, upper, lower: line, isShoulder: true },
      { link, row, upper: line, lower, isShoulder: false },
    )
    return line
  })
}

/** A pair keeps further from its neighbours than its two arrows do from each other, so that it reads as a pair. */
export const roomOf = ({ spread }: Pick<Line, 'spread'>): number => (spread > 0 ? spread + SPACE.aroundPair : 0)

export function labelBeside({ labels }: Line, zone: Zone, side: Side): SizedArrow | undefined {
  return labels.length === 0 ? undefined : labels.find((label) => label.zone === zone && label.side === side)?.arrow
}

/** How far a line reaches to one side, with the label that stands there. A wide one would seem to span two lines. */
export function reachOf(line: Line, label: SizedArrow | undefined): number {
  return label
    ? line.spread + label.beside + (label.width > WIDE_LABEL ? SPACE.besideLabel : SPACE.aroundLabel)
    : roomOf(line)
}
