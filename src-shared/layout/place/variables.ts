import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { System } from '../solver/system.ts'
import type { Plan } from './plan.ts'
import { STRAIGHT } from './straighten.ts'

/** One number for each x coordinate of the picture: first its variable, and when solved its value. */
export interface Coordinates {
  /** By part of the picture. */
  readonly frames: readonly Frame[]
  /** By box. */
  readonly left: readonly number[]
  readonly right: readonly number[]
  /** By link: the line at each stop of its course; for a detour, its left side, its two lines and its right side. */
  readonly stops: readonly (readonly number[])[]
  /** By link: the left edge of a level link's labels, else NONE. */
  readonly labels: readonly number[]
}

/** The two sides of a part of the picture, and the constraints that tie them to the origin and to each other. */
export interface Frame {
  readonly left: number
  readonly right: number
  readonly anchor: number
  readonly span: number
}

/** The picture's left edge. */
export const ORIGIN = 0

/** The two ends of a straight wire share one variable, so that nothing can bend it. */
export function declareVariables(system: System, { ordering, detours }: Plan, lean: Int32Array): Coordinates {
  const { blocks, courses, rows } = ordering
  system.variable()
  const frames = mapped(ordering.parts, () => {
    const [left, right] = [system.variable(), system.variable()]
    return { left, right, anchor: system.require(ORIGIN, left, 0), span: system.require(left, right, 0) }
  })
  const left = mapped(rows.model.boxes, () => system.variable())
  const right = mapped(rows.model.boxes, () => system.variable())
  const sideFacingRight = (block: number): number =>
    !blocks.isBox(block) ? right[blocks.parent[block]] : blocks.last[block] === block ? right[block] : left[block]
  const sideFacingLeft = (block: number): number => (blocks.isBox(block) ? left[block] : right[blocks.parent[block]])

  const stops = mapped(courses, (course, link) => {
    const detour = detours[link]
    if (detour)
      return [
        sideFacingRight(detour.left.side),
        system.variable(),
        system.variable(),
        sideFacingLeft(detour.right.side),
      ]
    if (course.kind === 'loop') return []
    if (course.kind === 'across') {
      const between = course.stops.length > 2 ? [system.variable()] : []
      return [sideFacingRight(course.stops[0]), ...between, sideFacingLeft(course.stops.at(-1)!)]
    }
    const lines = [system.variable()]
    for (const wire of course.wires) lines.push(lean[wire] === STRAIGHT ? lines[lines.length - 1] : system.variable())
    return lines
  })
  const labels = mapped(courses, ({ kind }, link) => (detours[link] || kind === 'across' ? system.variable() : NONE))
  return { frames, left, right, stops, labels }
}

export function valuesOf(variables: Coordinates, value: Int32Array): Coordinates {
  const valueOf = (variable: number): number => (variable === NONE ? NONE : value[variable])
  return {
    frames: mapped(variables.frames, (frame) => ({ ...frame, left: value[frame.left], right: value[frame.right] })),
    left: mapped(variables.left, valueOf),
    right: mapped(variables.right, valueOf),
    stops: mapped(variables.stops, (lines) => mapped(lines, valueOf)),
    labels: mapped(variables.labels, valueOf),
  }
}
