// A straight arrow gives way to a left-of order, to a box that may not stretch, and to a column. This keeps as many
// straight as those allow: it lets the doubtful wires go, and takes them back one after another.
import { assume } from '../solver/assume.ts'
import { Ledger } from '../solver/ledger.ts'
import { exactly } from '../solver/system.ts'
import type { Plan } from './places.ts'
import { mainPorts, type Stop } from './ports.ts'
import { feasibleFor, type Problem, problemOf, workOnWishes } from './problem.ts'
import type { Bent } from './straighten.ts'
import { type LinkWire, uprightWires } from './variables.ts'

/** Wires that are straight together or not at all, and the box at which they fan out, if any. */
interface Bundle {
  readonly wires: readonly LinkWire[]
  readonly box?: number
}

/** Tries only the wires at boxes that may not stretch. Null if others stand in the way too. */
export function yieldAtFans(plan: Plan, bent: readonly (Bent | null)[]): readonly (Bent | null)[] | null {
  const bundles = fansOf(plan, bent)
  return bundles.length === 0 ? bent : takeBack(plan, bent, bundles, false)
}

export function yieldEverywhere(plan: Plan, bent: readonly (Bent | null)[]): readonly (Bent | null)[] {
  const fans = fansOf(plan, bent)
  const inFans = new Set(fans.flatMap(({ wires }) => wires.map(({ wire }) => wire)))
  const others = uprightWires(plan).filter(({ wire }) => !bent[wire] && !inFans.has(wire))
  const result = takeBack(plan, bent, [...others.map((wire) => ({ wires: [wire] })), ...fans], true)
  assume(result, 'separations form no cycle while every wire may bend')
  return result
}

/** At each box that may not stretch: the middle one of its main links, then pairs about that, then the lesser links. */
function fansOf(plan: Plan, bent: readonly (Bent | null)[]): Bundle[] {
  const { ports, limits, ordering } = plan
  const wireAt = ({ link, stop }: Stop): LinkWire => {
    const index = Math.max(0, stop - 1)
    return { wire: ordering.courses[link].wires[index], link, stop: index }
  }
  const [middles, pairs, lesser]: Bundle[][] = [[], [], []]
  ports.forEach(({ arriving, leaving }, box) => {
    if (limits[box].most === Infinity) return
    for (const side of [leaving, arriving]) {
      if (side.length < 2) continue
      const open = side.filter((port) => !bent[wireAt(port).wire])
      const main = mainPorts(plan, open)
      const bundle = (...ports: Stop[]): Bundle => ({ wires: ports.map(wireAt), box })
      if (main.length % 2 === 1) middles.push(bundle(main[main.length >> 1]))
      for (let i = (main.length >> 1) - 1; i >= 0; i--) pairs.push(bundle(main[i], main[main.length - 1 - i]))
      const isMain = new Set(main)
      for (const port of open) if (!isMain.has(port)) lesser.push(bundle(port))
    }
  })
  return [...middles, ...pairs, ...lesser]
}

function takeBack(
  plan: Plan,
  before: readonly (Bent | null)[],
  bundles: readonly Bundle[],
  isLastResort: boolean,
): (Bent | null)[] | null {
  const bent = [...before]
  for (const { wires } of bundles) for (const { wire } of wires) bent[wire] = { cause: 'effort' }
  const problem = problemOf(plan, (wire) => !bent[wire])
  const granting = grantWishes(problem)
  if (!granting || (!granting.areAllGranted && !isLastResort)) return null

  const { ledger, reasonOf } = granting
  const { stops } = problem.variables
  const work = workOnWishes(plan)
  for (const { wires, box } of bundles) {
    const open = wires.filter(({ wire }) => bent[wire])
    if (ledger.work > work) break
    let verdict: Bent | null = null
    if (!ledger.acceptAll(open.flatMap(({ link, stop }) => exactly(stops[link][stop], stops[link][stop + 1], 0)))) {
      const reasons = ledger.conflict.flatMap((constraint) => reasonOf.get(constraint) ?? [])
      const own = reasons.find((reason) => 'box' in reason && reason.box === box)
      verdict = reasons.find(({ cause }) => cause === 'column') ?? own ?? reasons.at(0) ?? { cause: 'left of' }
    }
    for (const { wire } of open) bent[wire] = verdict
  }
  return bent
}

/** A ledger that holds a problem's wishes, and the reason behind each of their constraints. */
function grantWishes(problem: Problem): { ledger: Ledger; reasonOf: Map<number, Bent>; areAllGranted: boolean } | null {
  const feasible = feasibleFor(problem, [], [])
  if (!feasible) return null
  const { system, value } = feasible
  const ledger = new Ledger(system, value)
  const reasonOf = new Map<number, Bent>()
  const work = workOnWishes(problem.plan)
  let areAllGranted = true
  for (const { constraints, reason, isMinor } of problem.wishes) {
    const first = system.tail.length
    const isGranted = ledger.work <= work && ledger.acceptAll(constraints)
    if (!isGranted && !isMinor) areAllGranted = false
    for (let c = first; reason && c < system.tail.length; c++) reasonOf.set(c, reason)
  }
  return { ledger, reasonOf, areAllGranted }
}
