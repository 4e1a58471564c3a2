// The engine. The model is split into components, each goes through the four stages, and the results are packed together.
// Every stage returns a new value that nothing changes afterwards, because its log is written only when it is read.
import type { Diagnostic } from '../diagnostic.ts'
import type { Drawing } from '../drawing.ts'
import type { Logger } from '../log/index.ts'
import type { Model, Order } from '../model/model.ts'
import { withPairs } from './chart/pairs.ts'
import { order } from './order/index.ts'
import type { Ordering } from './order/ordering.ts'
import { MoveLog, reportOrder } from './order/report.ts'
import { assemble, cornersOf, type Finished } from './components/assemble.ts'
import type { Geometry } from './components/geometry.ts'
import { pack, type Packing } from './components/pack.ts'
import { type Component, componentsInsideOut, type Bin } from './components/component.ts'
import { reportPacking, reportComponents } from './components/report.ts'
import { split } from './components/split.ts'
import { place } from './place/index.ts'
import type { Places } from './place/places.ts'
import { reportPlaces } from './place/report.ts'
import { rank } from './rank/index.ts'
import { type Refusal, warningsFor } from './rank/refusal.ts'
import { reportRows } from './rank/report.ts'
import type { Rows } from './rank/rows.ts'
import { route } from './route/index.ts'
import { reportRoutes } from './route/report.ts'
import type { Routes } from './route/routes.ts'
import { measureBoxes, roomFor } from './sizes.ts'
import { crossingsWith, isAsCounted } from './trial.ts'
import { wordsFor } from './words.ts'

export interface Layout {
  /** Each call gives a drawing of its own. */
  readonly drawing: () => Drawing
  readonly diagnostics: Diagnostic[]
}

export function layOut(given: Model, log: Logger): Layout {
  const model = withPairs(given)
  const moves = new MoveLog()
  const rowsOf = once((component: Component): Rows => rank(component.model, roomFor(component)))
  const orderingOf = once((component: Component): Ordering => order(rowsOf(component), moves.listenerFor(component)))
  // A bin's size is that of its finished components, so those are routed before the component around them is placed.
  const placesOf = once((component: Component): Places =>
    place(component, orderingOf(component), measureBoxes(component, packingOf)),
  )
  const routesOf = once((component: Component): Routes => route(placesOf(component)))
  const geometryOf = (component: Component): Geometry => routesOf(component).geometry
  const packingOf = once((bin: Bin): Packing => pack(bin, geometryOf))
  const finished: Finished = { geometryOf, packingOf }

  const { picture, components } = log.stage('rank', (log) => {
    const picture = split(model)
    const components = componentsInsideOut(picture)
    const ranked = components.map((component) => ({ component, rows: rowsOf(component) }))
    log.defer((log) => reportRows(log, ranked))
    log.defer((log) => reportComponents(log, model, picture))
    return { picture, components }
  })
  log.stage('order', (log) => {
    moves.start(log)
    const ordered = components.map((component) => ({
      component,
      ordering: orderingOf(component),
      trial: (orders: readonly Order[]) => crossingsWith(placesOf(component), orders),
      isAsCounted: () => isAsCounted(routesOf(component)),
    }))
    log.defer((log) => reportOrder(log, ordered, moves))
  })
  log.stage('place', (log) => {
    const placed = components.map(placesOf)
    log.defer((log) => reportPlaces(log, placed))
  })
  const drawing = (): Drawing => assemble(model, picture, finished)
  log.stage('route', (log) => {
    packingOf(picture)
    log.defer((log) => reportRoutes(log, cornersOf(picture, finished), routesOf, drawing))
    log.defer((log) => reportPacking(log, model, picture, finished))
  })
  return {
    drawing,
    diagnostics: components.flatMap((component) =>
      warningsFor(rowsOf(component).refused, component.model, wordsFor(component.isTurned)),
    ),
  }
}

/** The orders that contradict earlier ones, found without laying anything out. */
export function refusedOrders(model: Model): Refusal[] {
  return componentsInsideOut(split(model)).flatMap((component) => rank(component.model).refused)
}

/** The same function, but it works out its value for each key only once. */
function once<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    const value = known.get(key) ?? compute(key)
    known.set(key, value)
    return value
  }
}
