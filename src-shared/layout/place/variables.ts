import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { System } from '../solver/system.ts'
import type { Plan } from './places.ts'
import type { Coordinates } from './terms.ts'

/** The variables for the part's left and right sides. */
export const ORIGIN = 0
export const FAR_SIDE = 1

/** The two ends of an upright wire share one variable, so that nothing can bend it. */
export function declareVariables(system: System, plan: Plan, isUpright: (wire: number) => boolean): Coordinates {
  const { ordering, detours } = plan
  const { blocks, courses, rows } = ordering
  system.variable()
  system.variable()
  const left = mapped(rows.model.boxes, () => system.variable())
  const right = mapped(rows.model.boxes, () => system.variable())
  const sideFacingRight = (block: number): number => {
    if (!blocks.isBox(block)) return right[blocks.parent[block]]
    return rows.nesting.isContainer(block) ? left[block] : right[block]
  }
  const sideFacingLeft = (block: number): number => (blocks.isBox(block) ? left[block] : right[blocks.parent[block]])

  const stops = mapped(courses, ({ kind, stops, wires }, link) => {
    const detour = detours[link]
    if (detour)
      return [
        sideFacingRight(detour.left.side),
        system.variable(),
        system.variable(),
        sideFacingLeft(detour.right.side),
      ]
    if (kind === 'loop') return []
    if (kind === 'across') {
      const between = stops.length > 2 ? [system.variable()] : []
      return [sideFacingRight(stops[0]), ...between, sideFacingLeft(stops[stops.length - 1])]
    }
    let line = NONE
    return mapped(stops, (_, stop) => {
      if (stop === 0 || !isUpright(wires[stop - 1])) line = system.variable()
      return line
    })
  })
  const labels = mapped(courses, ({ kind }, link) => (detours[link] || kind === 'across' ? system.variable() : NONE))
  return { left, right, stops, labels }
}

export function valuesOf(variables: Coordinates, value: Int32Array): Coordinates {
  const valueOf = (variable: number): number => (variable === NONE ? NONE : value[variable])
  return {
    left: mapped(variables.left, valueOf),
    right: mapped(variables.right, valueOf),
    stops: mapped(variables.stops, (lines) => mapped(lines, valueOf)),
    labels: mapped(variables.labels, valueOf),
  }
}
