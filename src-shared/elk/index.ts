// The second engine: model -> elkjs -> the same Drawing and log.
// Guarantees every box and arrow, nested as stated. Unlike our own engine it may break an order, and then says so.
import type { ElkNode } from 'elkjs/lib/elk-api.js'
import ELK from 'elkjs/lib/elk.bundled.js'
import { diagnostic, type Diagnostic } from '../diagnostic.ts'
import type { Drawing, Id } from '../drawing.ts'
import type { Model } from '../language/model.ts'
import type { Logger } from '../log/index.ts'
import { toElkGraph } from './graph.ts'
import { brokenOrders, warningFor } from './orders.ts'
import { planFor, type Plan } from './plan.ts'
import { crossedTitles, readDrawing } from './read.ts'
import { reportLayout } from './report.ts'

const START = { from: 0, to: 0, line: 1, column: 1 }

const elk = new ELK()

export function layoutWithElk(model: Model, log: Logger): Promise<{ drawing: Drawing; diagnostics: Diagnostic[] }> {
  return log.stageAsync('elk', async (log) => {
    const plan = planFor(model)
    try {
      const first = await layOut(plan, new Set(), log)
      const crossed = crossedTitles(first.drawing)
      if (crossed.size > 0)
        log.debug(
          'laid out again, with room for the titles of {containers}',
          { containers: [...crossed] },
          { names: [...crossed] },
        )
      const { result, drawing } = crossed.size > 0 ? await layOut(plan, crossed, log) : first
      const broken = brokenOrders(plan, drawing)
      reportLayout(log, { plan, result, drawing, broken })
      return { drawing, diagnostics: [...plan.diagnostics, ...broken.map((order) => warningFor(order, model))] }
    } catch (error) {
      log.error('ELK failed: {error}', { error })
      const cause = (error instanceof Error ? error.message : String(error)).split('\n')[0]
      const message = `ELK cannot lay this out (${cause}). Use Limner's own engine.`
      const drawing: Drawing = { version: 1, width: 0, height: 0, boxes: [], arrows: [] }
      return { drawing, diagnostics: [diagnostic('error', message, START)] }
    }
  })
}

async function layOut(plan: Plan, indented: Set<Id>, log: Logger): Promise<{ result: ElkNode; drawing: Drawing }> {
  const logging = log.enabled('debug')
  const result = await elk.layout(toElkGraph(plan, indented), { logging, measureExecutionTime: logging })
  return { result, drawing: readDrawing(plan, result) }
}
