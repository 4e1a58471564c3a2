// Gives up straight arrows that cost too much width. An upright line ties the rows that it joins, so what is crowded to
// its left in one row and to its right in another adds up. Bending it lets the two rows slide over each other.
//
// With every wire free to bend, longest paths give the latest place that each stop can have within a given width. The
// lines are then placed from left to right, each as early as it can go, and one is cut wherever its earliest place in
// one row is past its latest in another. That never exceeds the width, and takes linear time, so several are tried.
import { mapped } from '../../arrays.ts'
import type { Size } from '../../drawing.ts'
import { zoomToFit } from '../screen.ts'
import { assume } from '../solver/assume.ts'
import { leastValues } from '../solver/least.ts'
import { incidenceOf, type Incidence, type System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import { problemOf } from './problem.ts'
import { FAR_SIDE, uprightWires } from './variables.ts'
import type { Bent } from './terms.ts'

/** To be worth bending every link, the zoom would have to grow by the exponential of this. */
const PRICE_OF_BENDS = 1.6
/** The widths tried, as shares of the way from the least possible to the present one. */
const SHARES = [0, 0.2, 0.5]

/** Stops that are to be in line, from the top, and the wires between them. */
interface Line {
  readonly stops: number[]
  readonly wires: number[]
}

/** Which wires are bent once those that cost too much are; null if none does. `now` is the part's size. */
export function bendToFit(plan: Plan, bent: readonly (Bent | null)[], now: Size, screen: Size): (Bent | null)[] | null {
  const { system, variables } = problemOf(plan, () => false)
  const incidence = incidenceOf(system)
  const least = leastValues(system, incidence)
  assume(least, 'separations form no cycle while every wire may bend')
  const lineOf = mapped(system.cost, (_, variable): Line => ({ stops: [variable], wires: [] }))
  for (const { wire, link, stop } of uprightWires(plan)) {
    if (bent[wire]) continue
    const [upper, lower] = [variables.stops[link][stop], variables.stops[link][stop + 1]]
    lineOf[lower] = lineOf[upper]
    lineOf[upper].stops.push(lower)
    lineOf[upper].wires.push(wire)
  }

  const lines = leftToRight(system, incidence, lineOf)
  const toFarSide = distancesToFarSide(system, incidence, least.order)
  const narrowest = Math.max(least.value[FAR_SIDE], screen.width, (now.height * screen.width) / screen.height)
  let best = { worth: Math.log(zoomToFit(now, screen)), cuts: [] as number[] }
  for (const share of narrowest < now.width ? SHARES : []) {
    const width = narrowest + share * (now.width - narrowest)
    const cuts = cutsFor(system, incidence, lines, (variable) => width - toFarSide[variable])
    const zoom = zoomToFit({ width, height: now.height + (cuts.length * SPACE.betweenTracks) / 2 }, screen)
    const worth = Math.log(zoom) - (PRICE_OF_BENDS * cuts.length) / Math.max(plan.pairs.length, plan.sizes.length)
    if (worth > best.worth) best = { worth, cuts }
  }
  const cuts = new Set(best.cuts)
  return cuts.size === 0 ? null : mapped(bent, (reason, wire) => (cuts.has(wire) ? { cause: 'width' } : reason))
}

/** The lines in a topological order. */
function leftToRight({ tail, head }: System, { first, constraint }: Incidence, lineOf: readonly Line[]): Line[] {
  const waitingFor = mapped(lineOf, () => 0)
  for (const variable of head) waitingFor[lineOf[variable].stops[0]]++
  const lines = lineOf.filter(({ stops }, variable) => stops[0] === variable && waitingFor[variable] === 0)
  for (const { stops } of lines)
    for (const v of stops)
      for (let i = first[v]; i < first[v + 1]; i++) {
        if (tail[constraint[i]] !== v) continue
        const next = lineOf[head[constraint[i]]]
        waitingFor[next.stops[0]]--
        if (waitingFor[next.stops[0]] === 0) lines.push(next)
      }
  return lines
}

function distancesToFarSide(
  { tail, head, length }: System,
  { first, constraint }: Incidence,
  order: readonly number[],
): number[] {
  const distance = mapped(order, () => 0)
  for (const v of order.toReversed())
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] === v) distance[v] = Math.max(distance[v], length[c] + distance[head[c]])
    }
  return distance
}

function cutsFor(
  system: System,
  incidence: Incidence,
  lines: readonly Line[],
  latest: (variable: number) => number,
): number[] {
  const { tail, head, length } = system
  const { first, constraint } = incidence
  const earliest = mapped(system.cost, () => 0)
  const settle = (v: number, x: number): void => {
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] === v) earliest[head[c]] = Math.max(earliest[head[c]], x + length[c])
    }
  }

  const cuts: number[] = []
  for (const { stops, wires } of lines)
    for (let from = 0, to = 1; from < stops.length; from = to++) {
      let x = earliest[stops[from]]
      let limit = latest(stops[from])
      for (; to < stops.length && Math.max(x, earliest[stops[to]]) <= Math.min(limit, latest(stops[to])); to++) {
        x = Math.max(x, earliest[stops[to]])
        limit = Math.min(limit, latest(stops[to]))
      }
      for (let i = from; i < to; i++) settle(stops[i], x)
      if (to < stops.length) cuts.push(wires[to - 1])
    }
  return cuts
}
