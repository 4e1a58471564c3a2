// The wishes for symmetry. "Midway between" is no difference constraint, so each of these first asks how close things
// can come, and then pins them at just that distance, as Reingold and Tilford (1981) do with the subtrees of a tree.
import { exactly } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { leftOf, type Reason, rightOf } from './constraints.ts'
import type { End, Fan, Leg, Plan } from './places.ts'
import type { Wishes } from './wishes.ts'

/** An x coordinate: so far past a variable. */
type Spot = readonly [variable: number, offset: number]

/** A fork or a join: the middle of its box, and of its outermost main branches. */
interface Junction {
  readonly reason: Reason
  readonly hub: Spot
  readonly first: Spot
  readonly last: Spot
  /** Within this distance from the hub a branch can be straight. */
  readonly reach: number
}

/** Mirroring may add this share to the distance between the branches, or else so many pixels. */
const DEAREST = { share: 0.6, pixels: 80 }

/** Puts each fork and join that does not stretch midway between its branches. */
export function centreJunctions(plan: Plan, wishes: Wishes, bentFor: ReadonlyMap<Leg, Reason>): void {
  const { top } = plan.ordering.rows
  const boxes = [...plan.fans.keys()].filter((box) => plan.limits[box].most === plan.limits[box].least)
  const downward = boxes.sort((a, b) => top[a] - top[b])
  const junctions = [
    ...downward.toReversed().map((box) => junctionAt(plan, box, 'fork', bentFor)),
    ...downward.map((box) => junctionAt(plan, box, 'join', bentFor)),
  ].filter((junction) => junction !== null)

  // A pinned junction cannot widen, so inner ones must come first. A rehearsal that only makes room tells which they are.
  const sized = wishes.rehearse(() =>
    junctions
      .map((junction) => {
        const { reason, hub, first, last } = junction
        const arm = armOf(junction, wishes)
        if (arm !== null) wishes.grant(reason, [past(first, hub, arm), past(hub, last, arm)])
        return junction
      })
      .map((junction) => ({ junction, arm: armOf(junction, wishes) ?? Infinity })),
  )
  for (const { junction } of sized.sort((a, b) => a.arm - b.arm)) {
    const { reason, hub, first, last } = junction
    const arm = armOf(junction, wishes)
    if (arm !== null) wishes.grant(reason, [...exactly(...past(first, hub, arm)), ...exactly(...past(hub, last, arm))])
  }
}

const past = ([from, before]: Spot, [to, after]: Spot, distance: number): [number, number, number] => [
  from,
  to,
  distance + before - after,
]

function junctionAt(
  plan: Plan,
  box: number,
  cause: 'fork' | 'join',
  bentFor: ReadonlyMap<Leg, Reason>,
): Junction | null {
  const { fans, legs, limits, ordering } = plan
  const { main, ports }: Fan = fans[box][cause === 'fork' ? 'bottom' : 'top']
  if (main.length < 2 || main.some(({ field }) => field !== undefined)) return null
  const outermost = [main[0], main[main.length - 1]]
  const legOf = ({ link }: End): Leg =>
    legs[link][cause === 'fork' ? Number(legs[link][0].isShoulder) : legs[link].length - 1]
  if (outermost[0].far === outermost[1].far || outermost.some((end) => bentFor.get(legOf(end))?.cause === 'crossing'))
    return null

  const middleOf = (box: number): Spot => [leftOf(box), limits[box].least / 2]
  const spotOf = (end: End): Spot => {
    const isFixed = ordering.blocks.isBox(end.far) && limits[end.far].most === limits[end.far].least
    return isFixed ? middleOf(end.far) : [legOf(end)[cause === 'fork' ? 'lower' : 'upper'].variable, 0]
  }
  const others = outermost.map(({ link }) => ordering.paths[link][cause === 'fork' ? 'end' : 'start'])
  const reach = ports.length < 2 ? 0 : limits[box].least / 2 - limits[box].inset[cause === 'fork' ? 'bottom' : 'top']
  return {
    reason: { cause, box, others },
    hub: middleOf(box),
    first: spotOf(outermost[0]),
    last: spotOf(outermost[1]),
    reach,
  }
}

/** The least distance at which both branches can stand from the hub; null if that costs too much width. */
function armOf({ hub, first, last, reach }: Junction, wishes: Wishes): number | null {
  if (!wishes.hasWork()) return null
  const between = ([from, before]: Spot, [to, after]: Spot): number =>
    wishes.solver.leastDistance(from, to, before - after) + after - before
  const span = between(first, last)
  const arm = Math.max(Math.ceil(span / 2), between(first, hub), between(hub, last))
  if (2 * arm - span > Math.max(DEAREST.pixels, DEAREST.share * span)) return null
  // A branch that cannot be straight takes a step that looks meant.
  return arm <= reach ? arm : Math.max(arm, SPACE.leastBend + (reach > 0 ? SPACE.betweenPorts / 2 : 0))
}

/** A parent in a tree that stretches reaches equally far over its first child and its last. */
export function centreParents(
  { fans, limits, legs, ordering }: Plan,
  wishes: Wishes,
  bentFor: ReadonlyMap<Leg, Reason>,
): void {
  const isBranch = ({ link, far }: End): boolean =>
    ordering.blocks.isBox(far) && fans[far].top.ends.length === 1 && !bentFor.has(legs[link][0])
  fans.forEach(({ bottom: { ends } }, box) => {
    if (limits[box].most < Infinity || ends.length < 2 || !ends.every(isBranch)) return
    const [first, last] = [ends[0].far, ends[ends.length - 1].far]
    const uncovered = Math.min(limits[first].least, limits[last].least) / 2 - limits[box].inset.bottom
    wishes.grant({ cause: 'parent', box, others: [first, last] }, [
      [leftOf(box), leftOf(first), -uncovered],
      [rightOf(last), rightOf(box), -uncovered],
    ])
  })
}
