// Route (orthogonal edge routing): gives each bend its track and each strip its height, and draws the arrows.
// Guarantees: arrows are right-angled, run from border to border, and along one another only in a trunk. Nothing moves
// sideways.
import { mapped } from '../../arrays.ts'
import { leftOf, rightOf } from '../place/constraints.ts'
import type { Places } from '../place/places.ts'
import { routeArrows } from './arrows.ts'
import { measureHeights } from './heights.ts'
import type { Routes } from './routes.ts'
import { strokesOf } from './strokes.ts'
import { asSeen } from './turn.ts'

export function route(places: Places): Routes {
  const { x, sizes, component, ordering } = places
  const strokes = strokesOf(places)
  const heights = measureHeights(places, strokes)
  const boxes = mapped(sizes, (_, box) => ({
    x: x[leftOf(box)],
    y: heights.top[box],
    width: x[rightOf(box)] - x[leftOf(box)],
    height: heights.bottom[box] - heights.top[box],
  }))
  const arrows = routeArrows(places, heights, strokes)
  const { geometry, origin } = asSeen(
    boxes,
    arrows,
    (box) => ordering.rows.nesting.isContainer(box),
    component.isTurned,
  )
  return { geometry, places, heights, origin }
}
