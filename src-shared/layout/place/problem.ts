// The linear programme for a plan: what must hold, and what is wished for where it can.
import { type Constraint, exactly, System } from '../solver/system.ts'
import { chargeForBends, chargeForWidth } from './compact.ts'
import type { Plan } from './places.ts'
import { mainPorts } from './ports.ts'
import { separate } from './separate.ts'
import { declareVariables } from './variables.ts'
import type { Bent, Coordinates, Passing, Stop } from './terms.ts'

/** Constraints that hold together or not at all, and what an arrow that must bend for their sake is told. */
export interface Wish {
  readonly constraints: Constraint[]
  readonly reason: Bent | null
  /** Whether it is not worth looking for arrows to bend, should it be refused. */
  readonly isMinor?: boolean
}

export interface Problem {
  readonly plan: Plan
  readonly system: System
  readonly variables: Coordinates
  readonly passing: readonly Passing[][]
  /** The strongest first: the limits of boxes, columns, and then a chart's spine. */
  readonly wishes: readonly Wish[]
}

export function problemOf(plan: Plan, isUpright: (wire: number) => boolean): Problem {
  const { system, variables, passing } = separationsOf(plan, isUpright)
  chargeForBends(system, plan, variables)
  return { plan, system, variables, passing, wishes: wishesOf(plan, variables) }
}

/** As much of the problem as decides how narrow the part can be. */
export function separationsOf(plan: Plan, isUpright: (wire: number) => boolean): Omit<Problem, 'plan' | 'wishes'> {
  const things = plan.sizes.length + plan.ordering.blocks.wires.length + 1
  const system = new System(2 * things, 4 * things)
  const variables = declareVariables(system, plan, isUpright)
  const passing = separate(system, plan, variables)
  chargeForWidth(system, plan, variables)
  return { system, variables, passing }
}

function wishesOf(plan: Plan, { left, right, stops }: Coordinates): Wish[] {
  const { limits, columns, ports } = plan
  const wishes: Wish[] = []
  limits.forEach(({ most }, box) => {
    if (most < Infinity) wishes.push({ constraints: [[right[box], left[box], -most]], reason: { cause: 'size', box } })
  })
  for (const { before, after } of columns) {
    const offset = (limits[before].least - limits[after].least) / 2
    wishes.push({ constraints: exactly(left[before], left[after], offset), reason: { cause: 'column', box: after } })
  }
  // The main way through a box that cannot stretch meets its middle, so that the boxes along that way line up.
  // A link that names a field meets the middle of that.
  limits.forEach(({ heldBy, least }, box) => {
    if (heldBy !== 'chart' && heldBy !== 'shape' && heldBy !== 'column') return
    const meet = ({ link, stop }: Stop, share: number): number =>
      wishes.push({
        constraints: exactly(left[box], stops[link][stop], Math.round(share * least)),
        reason: { cause: 'size', box },
        isMinor: true,
      })
    for (const side of [ports[box].arriving, ports[box].leaving]) {
      for (const port of side) if (port.field !== undefined) meet(port, port.field)
      const main = side.length > 1 ? mainPorts(plan, side) : []
      if (main.length % 2 === 1 && main[main.length >> 1].field === undefined) meet(main[main.length >> 1], 1 / 2)
    }
  })
  return wishes
}
