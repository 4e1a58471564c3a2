// The engine. The model is split into parts, each goes through the four stages, and the results are packed together.
// Every stage returns a new value that nothing changes afterwards, because its log is written only when it is read.
import type { Diagnostic } from '../diagnostic.ts'
import type { Drawing } from '../drawing.ts'
import type { Logger } from '../log/index.ts'
import type { Model } from '../model/model.ts'
import { withPairs } from './chart/pairs.ts'
import { order } from './order/index.ts'
import type { Ordering } from './order/ordering.ts'
import { MoveLog, reportOrder } from './order/report.ts'
import { assemble, type Finished } from './parts/assemble.ts'
import { pack, type Packing } from './parts/pack.ts'
import { type Part, partsInsideOut, type Tray } from './parts/part.ts'
import { reportPacking, reportParts } from './parts/report.ts'
import { split } from './parts/split.ts'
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
import { measureBoxes } from './sizes.ts'
import { wordsFor } from './words.ts'

export interface Layout {
  /** Each call gives a drawing of its own. */
  readonly drawing: () => Drawing
  readonly diagnostics: Diagnostic[]
}

export function layOut(given: Model, log: Logger): Layout {
  const model = withPairs(given)
  const moves = new MoveLog()
  const rowsOf = once((part: Part): Rows => rank(part.model))
  const orderingOf = once((part: Part): Ordering => order(rowsOf(part), moves.listenerFor(part)))
  // A tray's size is that of its finished parts, so those are routed before the part around them is placed.
  const placesOf = once((part: Part): Places => place(part, orderingOf(part), measureBoxes(part, packingOf)))
  const routesOf = once((part: Part): Routes => route(placesOf(part)))
  const packingOf = once((tray: Tray): Packing => pack(tray, routesOf))
  const finished: Finished = { routesOf, packingOf }

  const { picture, parts } = log.stage('rank', (log) => {
    const picture = split(model)
    const parts = partsInsideOut(picture)
    const ranked = parts.map((part) => ({ part, rows: rowsOf(part) }))
    log.defer((log) => reportRows(log, ranked))
    log.defer((log) => reportParts(log, model, picture))
    return { picture, parts }
  })
  log.stage('order', (log) => {
    moves.start(log)
    const ordered = parts.map((part) => ({ part, ordering: orderingOf(part) }))
    log.defer((log) => reportOrder(log, ordered, moves))
  })
  log.stage('place', (log) => {
    const placed = parts.map(placesOf)
    log.defer((log) => reportPlaces(log, placed))
  })
  const drawing = (): Drawing => assemble(model, picture, finished)
  log.stage('route', (log) => {
    packingOf(picture)
    log.defer((log) => reportRoutes(log, picture, finished, drawing))
    log.defer((log) => reportPacking(log, model, picture, finished))
  })
  return {
    drawing,
    diagnostics: parts.flatMap((part) => warningsFor(rowsOf(part).refused, part.model, wordsFor(part.isTurned))),
  }
}

/** The orders that contradict earlier ones, found without laying anything out. */
export function refusedOrders(model: Model): Refusal[] {
  return partsInsideOut(split(model)).flatMap((part) => rank(part.model).refused)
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
