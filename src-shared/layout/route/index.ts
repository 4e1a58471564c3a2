// Route (edge routing): gives each bend its track and each strip its height, and draws the arrows. Lines that are not
// square slant where a square one bends, and are then pulled taut.
// Guarantees: arrows run from border to border, and square ones along one another only in a trunk. No box moves sideways.
import { mapped } from '../../arrays.ts'
import { atOrigin } from '../components/geometry.ts'
import { pullTaut } from '../curves/index.ts'
import { meetFields } from '../fields/meet.ts'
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
  const seen = asSeen(boxes, arrows, (box) => ordering.rows.nesting.isContainer(box), component.isTurned)
  const met = ordering.fields.size > 0 ? meetFields(component, seen.geometry, places.rings) : null
  const taut = places.isFree ? pullTaut(component, (met ?? seen).geometry) : null
  const changed = taut ?? met
  const { geometry, shift } = changed ? atOrigin(changed.geometry) : { geometry: seen.geometry, shift: { x: 0, y: 0 } }
  const origin = { x: seen.origin.x + shift.x, y: seen.origin.y + shift.y }
  return { geometry, places, heights, origin, taut, unmet: met?.unmet ?? [] }
}
