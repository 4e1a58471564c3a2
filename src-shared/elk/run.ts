// Runs ELK, and runs it again with other settings where its first answer will not do.
import type { ElkNode } from 'elkjs/lib/elk-api.js'
import ELK from 'elkjs/lib/elk.bundled.js'
import type { Drawing, Id } from '../drawing.ts'
import type { Logger } from '../log/index.ts'
import { toElkGraph, type Settings } from './graph.ts'
import type { Plan } from './plan.ts'
import { readDrawing } from './read.ts'
import { crossedTitles } from './titles.ts'

export interface Layout {
  readonly result: ElkNode
  readonly drawing: Drawing
}

/** Stretching takes ELK seconds beyond this much work. */
const MOST_WORK_TO_STRETCH = 600

const elk = new ELK()

export async function runElk(plan: Plan, log: Logger): Promise<Layout> {
  if (plan.work <= MOST_WORK_TO_STRETCH) {
    try {
      return await withClearTitles(plan, true, log)
    } catch (error) {
      log.debug('laid out again with boxes of fixed size, since ELK could not stretch them: {error}', { error })
    }
  }
  return withClearTitles(plan, false, log)
}

async function withClearTitles(plan: Plan, stretch: boolean, log: Logger): Promise<Layout> {
  const first = await runOnce(plan, { stretch, indented: new Set() }, log)
  const indent = async (containers: Id[]): Promise<Layout> => {
    log.debug('laid out again, with room for the titles of {containers}', { containers }, { names: containers })
    return runOnce(plan, { stretch, indented: new Set(containers) }, log)
  }
  const crossed = crossedTitles(first.drawing)
  if (crossed.length === 0) return first
  const second = await indent(crossed)
  if (crossedTitles(second.drawing).length === 0) return second
  return indent(plan.model.boxes.filter((_, box) => plan.nesting.isContainer(box)).map(({ id }) => id))
}

async function runOnce(plan: Plan, settings: Settings, log: Logger): Promise<Layout> {
  const logging = log.enabled('debug')
  const result = await elk.layout(toElkGraph(plan, settings), { logging, measureExecutionTime: logging })
  return { result, drawing: readDrawing(plan, result) }
}
