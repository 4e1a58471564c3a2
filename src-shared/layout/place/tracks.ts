// Orders the bends of a gap from the highest track to the lowest, as in channel routing.
//
// Of bends that lean the same way, the one that starts furthest along goes highest, so two arrows cross once if their
// ends are in opposite orders and otherwise not at all. A gap is jammed if, in either order of the two leanings, some
// bend would come down along the line that a lower one starts from.
import { append } from '../../arrays.ts'
import type { Constraint } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { Leg, Line, Net } from './places.ts'

/** In a gap with more nets than this, a trunk is not tried at every height. */
const MOST_SIFTED = 200

/** Null if the gap is jammed. */
export function inTrackOrder(legs: readonly Leg[], x: Int32Array): Net[] | null {
  const nets = netsOf(legs, x)
  if (nets.length < 2) return nets
  const leanOf = ({ legs }: Net): number => {
    const lean = legs.reduce((sum, { upper, lower }) => sum + Math.sign(x[lower.variable] - x[upper.variable]), 0)
    return Math.abs(lean) === legs.length ? Math.sign(lean) : 0
  }
  const rightwards = nets.filter((net) => leanOf(net) > 0).sort((a, b) => b.left - a.left)
  const leftwards = nets.filter((net) => leanOf(net) < 0).sort((a, b) => a.right - b.right)
  const both = nets.filter((net) => leanOf(net) === 0)
  const isFork = ({ legs }: Net): boolean => x[legs[0].upper.variable] === x[legs[1].upper.variable]
  const [forks, joins] = [both.filter(isFork), both.filter((net) => !isFork(net))]
  for (const order of [
    [...joins, ...rightwards, ...leftwards, ...forks],
    [...joins, ...leftwards, ...rightwards, ...forks],
  ]) {
    if (nets.length <= MOST_SIFTED) for (const net of nets) if (net.legs.length > 1) sift(net, order, x)
    if (!isJammed(order, x)) return order
  }
  return null
}

export function netsOf(legs: readonly Leg[], x: Int32Array): Net[] {
  const bent = legs.filter(
    ({ upper, lower }) => x[upper.variable] !== x[lower.variable] || upper.offsets || lower.offsets,
  )
  const [atUpper, atLower] = [new Map<number, Leg[]>(), new Map<number, Leg[]>()]
  for (const leg of bent) {
    append(atUpper, x[leg.upper.variable], leg)
    append(atLower, x[leg.lower.variable], leg)
  }
  // Only the lines of a trunk coincide.
  const byTrunk = new Map<unknown, Leg[]>()
  for (const leg of bent) {
    const [above = [], below = []] = [atUpper.get(x[leg.upper.variable]), atLower.get(x[leg.lower.variable])]
    append(byTrunk, above.length > below.length ? above : below, leg)
  }
  return [...byTrunk.values()].map((own) => {
    let [left, right] = [Infinity, -Infinity]
    for (const { upper, lower } of own) {
      left = Math.min(left, x[upper.variable], x[lower.variable])
      right = Math.max(right, x[upper.variable], x[lower.variable])
    }
    return { legs: own, left, right, spread: own[0].upper.spread }
  })
}

const areClose = (a: Line, b: Line, x: Int32Array): boolean =>
  Math.abs(x[a.variable] - x[b.variable]) < a.spread + b.spread + SPACE.betweenEnds && (a.trunk ?? a) !== (b.trunk ?? b)

/** Moves a trunk to the height at which it crosses least. */
function sift(net: Net, order: Net[], x: Int32Array): void {
  const costOf = (above: Net, below: Net): number => {
    if (above.right + 2 * SPACE.betweenEnds < below.left || below.right + 2 * SPACE.betweenEnds < above.left) return 0
    const passes = ({ variable }: Line, { left, right }: Net): number =>
      Number(left < x[variable] && x[variable] < right)
    let cost = 0
    for (const { lower } of above.legs)
      cost += below.legs.some(({ upper }) => areClose(lower, upper, x)) ? 1000 : passes(lower, below)
    for (const { upper } of below.legs) cost += passes(upper, above)
    return cost
  }
  const home = order.indexOf(net)
  order.splice(home, 1)
  let [cost, least, best] = [0, 0, 0]
  order.forEach((other, at) => {
    cost += costOf(other, net) - costOf(net, other)
    if (cost < least || (cost === least && at < home)) [least, best] = [cost, at + 1]
  })
  order.splice(best, 0, net)
}

function isJammed(order: readonly Net[], x: Int32Array): boolean {
  // The lines that go on down from the tracks so far, by stretches of x so long that only neighbouring ones can clash.
  const goingDown = new Map<number, Line[]>()
  const stretchOf = ({ variable }: Line): number => Math.floor(x[variable] / (SPACE.withinPair + SPACE.betweenEnds))
  for (const { legs } of order) {
    for (const { upper } of legs)
      for (let stretch = stretchOf(upper) - 1; stretch <= stretchOf(upper) + 1; stretch++)
        if (goingDown.get(stretch)?.some((lower) => areClose(lower, upper, x))) return true
    for (const { lower } of legs) append(goingDown, stretchOf(lower), lower)
  }
  return false
}

/**
 * Constraints under which no order of tracks can jam a gap: all its upper and lower ends stand apart, in the order that
 * they have now. Lines that run together count as one. Listed from the right, which is the least work to solve.
 */
export function combed(legs: readonly Leg[], x: Int32Array): Constraint[] {
  const straight = new Set(
    legs.flatMap(({ upper, lower }) => (x[upper.variable] === x[lower.variable] ? x[upper.variable] : [])),
  )
  // At one x an upper end comes first, in every gap, so the constraints form no cycle.
  const byPlace = new Map<number, Line[]>()
  for (const upper of new Set(legs.map((leg) => leg.upper))) append(byPlace, x[upper.variable], upper)
  for (const lower of new Set(legs.map((leg) => leg.lower)))
    append(byPlace, x[lower.variable] + (straight.has(x[lower.variable]) ? 0 : 1 / 2), lower)
  const teeth = [...byPlace].sort(([a], [b]) => b - a).map(([, lines]) => lines)
  return teeth
    .slice(1)
    .flatMap((lefts, at) =>
      lefts.flatMap((left) =>
        teeth[at].map((right): Constraint => [
          left.variable,
          right.variable,
          left.spread + right.spread + SPACE.betweenEnds,
        ]),
      ),
    )
}
