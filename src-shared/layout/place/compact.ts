import type { System } from '../solver/system.ts'
import type { Plan } from './plan.ts'
import { LEFTWARDS, RIGHTWARDS } from './straighten.ts'
import type { Coordinates } from './variables.ts'

/** What a pixel more of each costs. */
const WEIGHT = { box: 6, container: 4, stroke: 3, bend: 1, order: 1 }

/** Says what should be small: boxes first, then the level parts of arrows. */
export function chargeForWidth(system: System, { ordering, detours }: Plan, lean: Int32Array, x: Coordinates): void {
  const { rows, courses } = ordering
  for (const box of rows.nesting.outsideIn)
    system.pull(x.left[box], x.right[box], rows.nesting.isContainer(box) ? WEIGHT.container : WEIGHT.box)

  courses.forEach(({ kind, wires }, link) => {
    const stops = x.stops[link]
    if (detours[link]) {
      system.pull(stops[0], stops[1], WEIGHT.stroke)
      system.pull(stops[1], stops[2], WEIGHT.bend)
      system.pull(stops[2], stops[3], WEIGHT.stroke)
    } else if (kind === 'across') system.pull(stops[0], stops[stops.length - 1], WEIGHT.stroke)
    else
      wires.forEach((wire, i) => {
        if (lean[wire] === RIGHTWARDS || lean[wire] === LEFTWARDS)
          system.pull(stops[i], stops[i + 1], lean[wire] * WEIGHT.bend)
      })
  })

  for (const { left, right } of rows.leftOf.precedences) system.pull(x.right[left], x.left[right], WEIGHT.order)
  // Boxes that are only ordered have no arrow to line them up, so narrow the span that covers both.
  for (const { before, after } of rows.bareOrders) {
    const from = system.variable()
    const to = system.variable()
    const frame = x.frames[ordering.partOf[before]]
    system.require(frame.left, from, 0)
    system.require(to, frame.right, 0)
    for (const box of [before, after]) {
      system.require(from, x.left[box], 0)
      system.require(x.right[box], to, 0)
    }
    system.pull(from, to, WEIGHT.order)
  }
}
