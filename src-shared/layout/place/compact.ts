// Says what should be small, and how small it may be: boxes first, then the part, and the level stretches of arrows.
// Each charge is on the slack of a constraint, so none can pull on something that nothing bounds.
import type { System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import { FAR_SIDE, ORIGIN } from './variables.ts'
import type { Coordinates } from './terms.ts'

/** What a pixel more of each costs. */
const WEIGHT = { box: 6, container: 4, part: 1, stroke: 3, bend: 1, order: 1 }

export function chargeForWidth(system: System, { ordering, detours, sizes, limits }: Plan, x: Coordinates): void {
  const { rows, courses } = ordering
  const shorten = (from: number, to: number, weight: number, least = 0): void =>
    system.charge(system.require(from, to, least), weight)

  shorten(ORIGIN, FAR_SIDE, WEIGHT.part)
  for (const box of rows.nesting.outsideIn) {
    if (!rows.nesting.isContainer(box)) shorten(x.left[box], x.right[box], WEIGHT.box, limits[box].least)
    else shorten(x.left[box], x.right[box], WEIGHT.container, sizes[box].title.width + 2 * SPACE.padding)
  }

  courses.forEach(({ kind }, link) => {
    if (kind === 'down' && !detours[link]) return
    const stops = x.stops[link]
    for (let i = 1; i < stops.length; i++)
      shorten(stops[i - 1], stops[i], detours[link] && i === 2 ? WEIGHT.bend : WEIGHT.stroke)
  })

  // "Left of" holds even between boxes that share no strip.
  for (const { left, right } of rows.leftOf.precedences)
    shorten(x.right[left], x.left[right], WEIGHT.order, SPACE.betweenBoxes)

  // Boxes that are only ordered have no arrow to line them up, so narrow the span that covers both.
  for (const order of rows.bareOrders) {
    const [from, to] = [system.variable(), system.variable()]
    system.require(ORIGIN, from, 0)
    system.require(to, FAR_SIDE, 0)
    for (const box of [order.before, order.after]) {
      system.require(from, x.left[box], 0)
      system.require(x.right[box], to, 0)
    }
    shorten(from, to, WEIGHT.order)
  }
}

/** Charges for the distance between a wire's ends, whichever is the greater: Gansner et al. (1993), 4.2. */
export function chargeForBends(system: System, { upright }: Plan, { stops }: Coordinates): void {
  for (const { link, stop } of upright) {
    if (stops[link][stop] === stops[link][stop + 1]) continue
    const lesser = system.variable()
    system.require(ORIGIN, lesser, 0)
    system.charge(system.require(lesser, stops[link][stop], 0), WEIGHT.bend)
    system.charge(system.require(lesser, stops[link][stop + 1], 0), WEIGHT.bend)
  }
}
