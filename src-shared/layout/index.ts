// The engine. The model is split into components, each goes through the four stages, and the results are packed together.
// Every stage returns a new value that nothing changes afterwards, because its log is written only when it is read.
import type { Diagnostic } from '../diagnostic.ts'
import type { Drawing } from '../drawing.ts'
import type { Logger } from '../log/index.ts'
import type { Model, Order } from '../model/model.ts'
import type { DrawOptions } from '../result.ts'
import { chooseLines, type LinesChoice, reportLines, warningsOfLines } from './chart/lines.ts'
import { withPairs } from './chart/pairs.ts'
import { assemble, cornersOf, type Finished } from './components/assemble.ts'
import { type Bin, type Component, componentsInsideOut } from './components/component.ts'
import type { Geometry } from './components/geometry.ts'
import { pack, type Packing } from './components/pack.ts'
import { reportComponents, reportPacking } from './components/report.ts'
import { split } from './components/split.ts'
import { fieldsOf } from './fields/fields.ts'
import { once } from './once.ts'
import { order } from './order/index.ts'
import type { Ordering } from './order/ordering.ts'
import { MoveLog, reportOrder } from './order/report.ts'
import { place } from './place/index.ts'
import type { Places } from './place/places.ts'
import { reportPlaces } from './place/report.ts'
import { withPrevious } from './previous/index.ts'
import { rank } from './rank/index.ts'
import { type Refusal, warningsFor } from './rank/refusal.ts'
import { reportRows } from './rank/report.ts'
import type { Rows } from './rank/rows.ts'
import { route } from './route/index.ts'
import { reportRoutes } from './route/report.ts'
import type { Routes } from './route/routes.ts'
import { warningsOf } from './route/warnings.ts'
import { type BoxSize, measureBoxes, roomFor } from './sizes.ts'
import { layOutWithoutFlow } from './stress/index.ts'
import { crossingsWith, isAsCounted } from './trial.ts'
import { wordsFor } from './words.ts'

export interface Layout {
  /** Each call gives a drawing of its own. */
  readonly drawing: () => Drawing
  readonly diagnostics: Diagnostic[]
}

export function layOut(given: Model, log: Logger, options: Pick<DrawOptions, 'lines' | 'previous'> = {}): Layout {
  const model = withPrevious(withPairs(given), options.previous)
  const choice = chooseLines(model, options.lines, options.previous?.lines)
  const settled = model.chart?.hasNoFlow ? layOutWithoutFlow(model, choice, log) : []
  if ('drawing' in settled) return settled
  const { drawing, diagnostics } = layOutInRows(model, choice, log)
  return { drawing, diagnostics: [...settled, ...diagnostics] }
}

function layOutInRows(model: Model, choice: LinesChoice, log: Logger): Layout {
  const moves = new MoveLog()
  const rowsOf = once((component: Component): Rows => rank(component.model, roomFor(component)))
  const orderingOf = once((component: Component): Ordering =>
    order(rowsOf(component), fieldsOf(component), moves.listenerFor(component)),
  )
  // A bin's size is that of its finished components, so those are routed before the component around them is placed.
  const sizesOf = (component: Component): BoxSize[] => measureBoxes(component, packingOf)
  const placesOf = once((component: Component): Places => place(component, orderingOf(component), sizesOf(component)))
  const routesOf = once((component: Component): Routes => {
    const routes = route(placesOf(component))
    return routes.taut?.overlaps ? route(place(component, orderingOf(component), sizesOf(component), false)) : routes
  })
  const geometryOf = (component: Component): Geometry => routesOf(component).geometry
  const packingOf = once((bin: Bin): Packing => pack(bin, geometryOf))
  const finished: Finished = { geometryOf, packingOf }

  const { picture, components } = log.stage('rank', (log) => {
    const picture = split(model, choice.lines)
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
      trial: (orders: readonly Order[]) => crossingsWith(component, sizesOf(component), orders),
      isAsCounted: () => isAsCounted(routesOf(component)),
    }))
    log.defer((log) => reportOrder(log, ordered, moves))
  })
  log.stage('place', (log) => {
    components.forEach(placesOf)
    log.defer((log) =>
      reportPlaces(
        log,
        components.map((component) => routesOf(component).places),
      ),
    )
  })
  const squared = (): Component | undefined =>
    components.find((component) => component.lines !== 'square' && !routesOf(component).taut)
  const drawing = (): Drawing => assemble(model, picture, finished, choice.lines)
  log.stage('route', (log) => {
    packingOf(picture)
    log.defer((log) => reportRoutes(log, cornersOf(picture, finished), routesOf, drawing))
    log.defer((log) => reportLines(log, model, choice, squared()?.model))
    log.defer((log) => reportPacking(log, model, picture, finished))
  })
  return {
    drawing,
    diagnostics: warningsOfLines(choice, squared()?.model).concat(
      components.flatMap((component) => [
        ...warningsFor(rowsOf(component).refused, component.model, wordsFor(component.isTurned)),
        ...warningsOf(routesOf(component)),
      ]),
    ),
  }
}

/** The orders that contradict earlier ones, found without laying anything out. */
export function refusedOrders(model: Model): Refusal[] {
  return componentsInsideOut(split(model)).flatMap((component) => rank(component.model).refused)
}
