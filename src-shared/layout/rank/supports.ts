import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Solution } from '../solver/play.ts'
import { CHARGED } from './constraints.ts'
import type { Rows } from './rows.ts'

export interface BoxEdge {
  readonly box: number
  readonly edge: 'top' | 'bottom'
}

/** The box that each variable belongs to, and which of its edges it is. */
export function edgesOf({ nesting, constraints }: Rows): BoxEdge[] {
  const edges = nesting.parent.map((_, box): BoxEdge => ({ box, edge: 'top' }))
  constraints.bottomOf.forEach((variable, box) => (edges[variable] ??= { box, edge: 'bottom' }))
  return edges
}

/**
 * For each variable, the tight constraint that holds it where it is; following them leads to the top of the page.
 * Being pushed down from above is the plainer reason, so being drawn towards something below is used only where
 * nothing pushes.
 */
export function supportsOf({ system, incidence, origin, value, binding }: Solution): Int32Array {
  const { first, constraint, other } = incidence
  const support = integers(value.length).fill(NONE)
  const reached = [origin]
  const reach = (v: number, c: number): void => {
    if (v === origin || support[v] !== NONE) return
    support[v] = c
    reached.push(v)
  }
  for (let pushing = 0, drawing = 0; drawing < reached.length;) {
    const pushes = pushing < reached.length
    const v = reached[pushes ? pushing++ : drawing++]
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (pushes ? system.tail[c] === v && system.slack(c, value) === 0 : binding[c]) reach(other[i], c)
    }
  }
  return support
}

/** So many variables are looked at for each pull. */
const MOST_TIED = 64

/**
 * What draws a variable down that nothing pushes. To rise it would have to lift all that stands tight above it, so this
 * finds the nearest constraint which that would stretch: one between two boxes, else a container's height, else NONE.
 */
export function pullOn(variable: number, { optimum, constraints: { causes } }: Rows): number {
  const { system, incidence, value } = optimum
  const lifted = new Set([variable])
  const downward: number[] = []
  for (const v of lifted) {
    if (lifted.size > MOST_TIED) return NONE
    for (let i = incidence.first[v]; i < incidence.first[v + 1]; i++) {
      const c = incidence.constraint[i]
      if (system.tail[c] === v) downward.push(c)
      else if (system.slack(c, value) === 0) lifted.add(system.tail[c])
    }
  }
  const stretched = downward.filter((c) => !lifted.has(system.head[c]))
  return (
    stretched.find((c) => CHARGED.has(causes[c].kind)) ?? stretched.find((c) => causes[c].kind === 'height') ?? NONE
  )
}
