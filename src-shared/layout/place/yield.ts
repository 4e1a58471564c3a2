// A straight arrow gives way to a left-of order, to a box that may not stretch, and to a column. This keeps as many
// straight as those allow: it lets the doubtful wires go, and takes them back one after another.
import { assume } from '../solver/assume.ts'
import { exactly } from '../solver/system.ts'
import { measured, type Trial, trialOf } from './fit.ts'
import { Granter } from './granter.ts'
import type { Plan } from './places.ts'
import { mainPorts } from './ports.ts'
import { problemOf, type Wish } from './problem.ts'
import { bentByCrossings } from './straighten.ts'
import type { Bent, LinkWire, Stop } from './terms.ts'

/** Wires that are straight together or not at all, and the box at which they fan out, if any. */
interface Bundle {
  readonly wires: readonly LinkWire[]
  readonly box?: number
}

/** Holds as many wires upright as crossings, orders and the limits of boxes allow. */
export function straightestTrial(plan: Plan): Trial {
  const bent = bentByCrossings(plan)
  const fans = fansOf(plan, bent)
  // As a rule only the wires at boxes that may not stretch are in doubt.
  const usual = fans.length === 0 ? trialOf(plan, bent) : takeBack(plan, bent, fans)
  if (usual?.feasible.refused.length === 0) return usual

  const inFans = new Set(fans.flatMap(({ wires }) => wires.map(({ wire }) => wire)))
  const others = plan.upright.filter(({ wire }) => !bent[wire] && !inFans.has(wire))
  const trial = takeBack(plan, bent, [...others.map((wire) => ({ wires: [wire] })), ...fans])
  assume(trial, 'separations form no cycle while every wire may bend')
  // Wires that share a variable make a much smaller problem than wires that are tied.
  return trialOf(plan, trial.bent) ?? trial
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

/** Null if the wires that are not in doubt contradict a left-of order. */
function takeBack(plan: Plan, before: readonly (Bent | null)[], bundles: readonly Bundle[]): Trial | null {
  const bent = [...before]
  for (const { wires } of bundles) for (const { wire } of wires) bent[wire] = { cause: 'effort' }
  const problem = problemOf(plan, (wire) => !bent[wire])
  const granter = Granter.of(problem, [])
  if (!granter) return null
  for (const wish of problem.wishes) granter.grant(wish)
  const refused = [...granter.refused]

  const { stops } = problem.variables
  const ties: Wish[] = []
  for (const { wires, box } of bundles) {
    if (!granter.hasWork()) break
    const open = wires.filter(({ wire }) => bent[wire])
    const tie: Wish = { constraints: [], reason: null }
    for (const { link, stop } of open) tie.constraints.push(...exactly(stops[link][stop], stops[link][stop + 1], 0))
    const verdict = granter.grant(tie) ? null : blameAmong(granter.reasonsAgainst(), box)
    for (const { wire } of open) bent[wire] = verdict
    if (!verdict) ties.push(tie)
  }
  return measured({ ...problem, wishes: [...problem.wishes, ...ties] }, { ...granter.feasible(), refused }, bent)
}

function blameAmong(reasons: readonly Bent[], box: number | undefined): Bent {
  const own = reasons.find((reason) => 'box' in reason && reason.box === box)
  return reasons.find(({ cause }) => cause === 'column') ?? own ?? reasons.at(0) ?? { cause: 'left of' }
}
