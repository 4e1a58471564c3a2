// Gives up straight arrows that cost too much width. An upright line ties the rows that it joins, so what is crowded to
// its left in one row and to its right in another adds up. Bending it lets the two rows slide over each other.
//
// With every wire free to bend, longest paths give the latest place that each stop can have within a given width. The
// lines are then placed from left to right, each as early as it can go, and one is cut wherever its earliest place in
// one row is past its latest in another. That never exceeds the width, and takes linear time, so several are tried.
import { integers, mapped } from '../../arrays.ts'
import type { Size } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { zoomToFit } from '../screen.ts'
import { assume } from '../solver/assume.ts'
import { leastValues } from '../solver/least.ts'
import { incidenceOf, type Incidence, type System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import { separationsOf } from './problem.ts'
import { FAR_SIDE } from './variables.ts'
import type { Bent, Coordinates } from './terms.ts'

/** To be worth bending every link, the zoom would have to grow by the exponential of this. */
const PRICE_OF_BENDS = 1.6
/** The widths tried, as shares of the way from the least possible to the present one. */
const SHARES = [0, 0.2, 0.5]

/** The stops that are to be in line, by variable. Any other variable is a line of its own. */
interface Lines {
  /** The first stop of its line. */
  readonly top: Int32Array
  /** The next stop, or NONE, and the wire that leads there. */
  readonly below: Int32Array
  readonly wire: Int32Array
}

/** Which wires are bent once those that cost too much are; null if none does. `now` is the part's size. */
export function bendToFit(plan: Plan, bent: readonly (Bent | null)[], now: Size, screen: Size): (Bent | null)[] | null {
  const { system, variables } = separationsOf(plan, () => false)
  const incidence = incidenceOf(system)
  const least = leastValues(system, incidence)
  assume(least, 'separations form no cycle while every wire may bend')
  const lines = linesOf(plan, bent, variables, system.variables)
  const tops = leftToRight(system, incidence, lines)
  const toFarSide = distancesToFarSide(system, incidence, least.order)
  const narrowest = Math.max(least.value[FAR_SIDE], screen.width, (now.height * screen.width) / screen.height)
  let best = { worth: Math.log(zoomToFit(now, screen)), cuts: [] as number[] }
  for (const share of narrowest < now.width ? SHARES : []) {
    const width = narrowest + share * (now.width - narrowest)
    const cuts = cutsFor(system, incidence, lines, tops, (variable) => Math.floor(width) - toFarSide[variable])
    const zoom = zoomToFit({ width, height: now.height + (cuts.length * SPACE.betweenTracks) / 2 }, screen)
    const worth = Math.log(zoom) - (PRICE_OF_BENDS * cuts.length) / Math.max(plan.pairs.length, plan.sizes.length)
    if (worth > best.worth) best = { worth, cuts }
  }
  const cuts = new Set(best.cuts)
  return cuts.size === 0 ? null : mapped(bent, (reason, wire) => (cuts.has(wire) ? { cause: 'width' } : reason))
}

function linesOf(plan: Plan, bent: readonly (Bent | null)[], { stops }: Coordinates, count: number): Lines {
  const lines = { top: integers(count), below: integers(count).fill(NONE), wire: integers(count) }
  for (let v = 0; v < count; v++) lines.top[v] = v
  for (const { wire, link, stop } of plan.upright) {
    if (bent[wire]) continue
    const upper = stops[link][stop]
    const lower = stops[link][stop + 1]
    lines.top[lower] = lines.top[upper]
    lines.below[upper] = lower
    lines.wire[upper] = wire
  }
  return lines
}

/** The lines' first stops, in a topological order. */
function leftToRight(system: System, { first, constraint }: Incidence, { top, below }: Lines): number[] {
  const { tail, head } = system
  const waitingFor = integers(system.variables)
  for (let c = 0; c < system.constraints; c++) waitingFor[top[head[c]]]++
  const tops: number[] = []
  for (let v = 0; v < system.variables; v++) if (top[v] === v && waitingFor[v] === 0) tops.push(v)
  for (let k = 0; k < tops.length; k++)
    for (let v = tops[k]; v !== NONE; v = below[v])
      for (let i = first[v]; i < first[v + 1]; i++) {
        if (tail[constraint[i]] !== v) continue
        const next = top[head[constraint[i]]]
        waitingFor[next]--
        if (waitingFor[next] === 0) tops.push(next)
      }
  return tops
}

function distancesToFarSide(
  { tail, head, length }: System,
  { first, constraint }: Incidence,
  order: Int32Array,
): Int32Array {
  const distance = integers(order.length)
  for (let k = order.length - 1; k >= 0; k--) {
    const v = order[k]
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] === v) distance[v] = Math.max(distance[v], length[c] + distance[head[c]])
    }
  }
  return distance
}

function cutsFor(
  system: System,
  incidence: Incidence,
  { below, wire }: Lines,
  tops: readonly number[],
  latest: (variable: number) => number,
): number[] {
  const { tail, head, length } = system
  const { first, constraint } = incidence
  const earliest = integers(system.variables)
  const settle = (v: number, x: number): void => {
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] === v) earliest[head[c]] = Math.max(earliest[head[c]], x + length[c])
    }
  }

  const cuts: number[] = []
  for (let k = 0; k < tops.length; k++)
    for (let from = tops[k]; from !== NONE;) {
      let x = earliest[from]
      let limit = latest(from)
      let last = from
      for (let v = below[last]; v !== NONE && Math.max(x, earliest[v]) <= Math.min(limit, latest(v)); v = below[v]) {
        x = Math.max(x, earliest[v])
        limit = Math.min(limit, latest(v))
        last = v
      }
      if (below[last] !== NONE) cuts.push(wire[last])
      for (; from !== below[last]; from = below[from]) settle(from, x)
    }
  return cuts
}
