// Experiments for the log, so that what it says of crossings is so in the drawing.
import type { Order } from '../model/model.ts'
import { drawnArrow } from '../shapes/index.ts'
import { findCrossings } from './check/crossings.ts'
import type { Component } from './components/component.ts'
import type { Geometry } from './components/geometry.ts'
import { fieldsOf } from './fields/fields.ts'
import { order } from './order/index.ts'
import { isCountedAsDrawn } from './order/neighbours.ts'
import { place } from './place/index.ts'
import { rank } from './rank/index.ts'
import { route } from './route/index.ts'
import type { Routes } from './route/routes.ts'
import { type BoxSize, roomFor } from './sizes.ts'

/** The crossings of a component that is laid out again with more orders. */
export function crossingsWith(component: Component, sizes: readonly BoxSize[], orders: readonly Order[]): number {
  const model = { ...component.model, orders: [...component.model.orders, ...orders] }
  return crossingsIn(
    route(place({ ...component, model }, order(rank(model, roomFor(component)), fieldsOf(component)), sizes)).geometry,
  )
}

/** Whether a component has as many crossings as the search counted. Trunks and curves, which it does not know of, may add some. */
export function isAsCounted({ places: { ordering, sizes, component }, geometry }: Routes): boolean {
  const counted = ordering.outcome.crossings ?? 0
  return (
    isCountedAsDrawn(ordering) &&
    ((component.lines === 'square' && sizes.every(({ stretches }) => stretches)) ||
      crossingsIn(geometry, counted + 1) === counted)
  )
}

function crossingsIn(geometry: Geometry, limit?: number): number {
  const arrows = geometry.arrows.flat().map(({ sized, points }) => drawnArrow(sized.arrow, '', '', [...points], []))
  return findCrossings({ arrows }, limit).length
}
