// Experiments for the log, so that what it says of crossings is so in the drawing.
import type { Order } from '../model/model.ts'
import { drawnArrow } from '../shapes/index.ts'
import { findCrossings } from './check/crossings.ts'
import type { Geometry } from './components/geometry.ts'
import { order } from './order/index.ts'
import { isCountedAsDrawn } from './order/neighbours.ts'
import { place } from './place/index.ts'
import type { Places } from './place/places.ts'
import { rank } from './rank/index.ts'
import { route } from './route/index.ts'
import type { Routes } from './route/routes.ts'
import { roomFor } from './sizes.ts'

/** The crossings of a component that is laid out again with more orders. */
export function crossingsWith({ component, sizes }: Places, orders: readonly Order[]): number {
  const model = { ...component.model, orders: [...component.model.orders, ...orders] }
  return crossingsIn(route(place({ ...component, model }, order(rank(model, roomFor(component))), sizes)).geometry)
}

/** Whether a component has as many crossings as the search counted. Trunks, which it does not know of, may add some. */
export function isAsCounted({ places: { ordering, sizes }, geometry }: Routes): boolean {
  const counted = ordering.outcome.crossings ?? 0
  return (
    isCountedAsDrawn(ordering) &&
    (sizes.every(({ stretches }) => stretches) || crossingsIn(geometry, counted + 1) === counted)
  )
}

function crossingsIn(geometry: Geometry, limit?: number): number {
  const arrows = geometry.arrows.flat().map(({ sized, points }) => drawnArrow(sized.arrow, '', '', [...points], []))
  return findCrossings({ arrows }, limit).length
}
