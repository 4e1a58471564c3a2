// Chooses where the labels of upright links stand. A gap has two places for them: above the tracks of its bends, beside
// the wire's upper end, and beneath them, beside its lower end. Labels hold lines apart, and so widen the box at that
// end if it has several.
import { mapped } from '../../arrays.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Groundwork } from './places.ts'
import { type Edge, edge } from './skyline.ts'
import type { LabelPlace, Stop, Zone } from './terms.ts'

/** In a control structure boxes stretch anyway, and labels stay by the box that gives the order. */
export function placeLabels(groundwork: Groundwork): LabelPlace[] {
  const { ordering, pairs, detours } = groundwork
  const { courses, blocks } = ordering
  const wanted = mapped(courses, ({ kind }, link) => {
    const isLabelled = kind === 'down' && !detours[link] && (pairs[link].out?.beside || pairs[link].back?.beside)
    return isLabelled ? zoneWanted(groundwork, link) : null
  })
  // Those that could stand in either follow the rest of their gap, which then needs the height of only one.
  const gapOf = (link: number): number => blocks.wires[courses[link].wires[courses[link].labelled]].level
  const gapsWith = { upper: new Set<number>(), lower: new Set<number>() }
  wanted.forEach((zone, link) => zone && zone !== 'either' && gapsWith[zone].add(gapOf(link)))
  return mapped(courses, ({ labelled }, link) => {
    const follows = wanted[link] === 'either' && gapsWith.lower.has(gapOf(link)) && !gapsWith.upper.has(gapOf(link))
    const zone = follows || wanted[link] === 'lower' ? 'lower' : 'upper'
    return { wire: labelled, out: zone, back: zone }
  })
}

function zoneWanted({ ordering, ports, sizes, part }: Groundwork, link: number): Zone | 'either' {
  const { stops, labelled } = ordering.courses[link]
  const strain = (block: number, side: 'leaving' | 'arriving'): number => {
    if (!ordering.blocks.isBox(block) || ports[block][side].length < 2) return 0
    if (sizes[block].kind === 'rigid') return 2 * ports[block][side].length
    return part.model.chart ? ports[block][side].length : 0
  }
  const [upper, lower] = [strain(stops[labelled], 'leaving'), strain(stops[labelled + 1], 'arriving')]
  return upper === lower ? 'either' : upper > lower ? 'lower' : 'upper'
}

/** A pair keeps further from its neighbours than its two arrows do from each other, so that it reads as a pair. */
export const roomOf = (spread: number): number => (spread > 0 ? spread + SPACE.aroundPair : 0)

/** The two sides of a line in one zone, with any labels that stand there; null if none does. */
export function sidesWithLabels(
  { pairs }: Pick<Groundwork, 'pairs'>,
  labels: readonly LabelPlace[],
  { link, stop }: Stop,
  zone: Zone,
  variable: number,
): [Edge, Edge] | null {
  const place = labels[link]
  if (stop !== place.wire + (zone === 'upper' ? 0 : 1)) return null
  const { out, back, spread } = pairs[link]
  const left = reachOf(place.out === zone ? out : null, spread)
  const right = reachOf(place.back === zone ? back : null, spread)
  if (left + right === 2 * roomOf(spread)) return null
  return [edge(variable, left, SPACE.besideLine), edge(variable, right, SPACE.besideLine)]
}

function reachOf(arrow: SizedArrow | null, spread: number): number {
  return arrow?.beside ? spread + arrow.beside + SPACE.aroundLabel : roomOf(spread)
}
