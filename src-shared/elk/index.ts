// The second engine: model -> elkjs -> the same Drawing and log.
// Guarantees every box and arrow, nested as stated, or else an error. It may break an order, and then says so.
import { diagnostic, type Diagnostic } from '../diagnostic.ts'
import type { Drawing } from '../drawing.ts'
import type { Model } from '../model/model.ts'
import type { Logger } from '../log/index.ts'
import { brokenOrders, warningFor } from './orders.ts'
import { planFor } from './plan.ts'
import { reportLayout } from './report.ts'
import { runElk } from './run.ts'

interface Drawn {
  drawing: Drawing
  diagnostics: Diagnostic[]
}

/** Beyond these ELK takes minutes and gigabytes, and it cannot be interrupted. */
const MOST_WORK = 30_000
const MOST_EDGES = 5_000

export function layoutWithElk(model: Model, log: Logger): Promise<Drawn> {
  return log.stageAsync('elk', async (log) => {
    const plan = planFor(model)
    const size = { edges: plan.edges.length, work: plan.work }
    if (size.work > MOST_WORK || size.edges > MOST_EDGES) {
      log.error(`too large for ELK: {edges} edges (limit ${MOST_EDGES}), about {work} nodes (limit ${MOST_WORK})`, size)
      return failure('This has too many arrows, or too long ones, for ELK.')
    }
    try {
      const layout = await runElk(plan, log)
      const broken = brokenOrders(plan, layout.drawing)
      reportLayout(log, plan, layout, broken)
      const warnings = broken.map((order) => warningFor(order, model))
      return { drawing: layout.drawing, diagnostics: [...plan.diagnostics, ...warnings] }
    } catch (error) {
      log.error('ELK failed: {error}', { error })
      const [cause] = (error instanceof Error ? error.message : String(error)).split('\n')
      return failure(`ELK cannot lay this out (${cause}).`)
    }
  })
}

function failure(what: string): Drawn {
  return {
    drawing: { version: 1, width: 0, height: 0, boxes: [], arrows: [] },
    diagnostics: [diagnostic('error', `${what} Use Limner's own engine.`, { from: 0, to: 0, line: 1, column: 1 })],
  }
}
