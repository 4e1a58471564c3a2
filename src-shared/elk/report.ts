import type { ElkNode } from 'elkjs/lib/elk-api.js'
import type { Drawing } from '../drawing.ts'
import type { Order } from '../language/model.ts'
import { boxNames } from '../layout/names.ts'
import { RELATION } from '../layout/rank/refusal.ts'
import type { Logger } from '../log/index.ts'
import type { Plan } from './plan.ts'

/** A node of the tree that ELK's `logging` option adds to its result. */
interface Phase {
  name?: string
  executionTime?: number
  logs?: string[]
  children?: Phase[]
}

/** ELK documents seconds, but its JavaScript build counts milliseconds and reports a millionth of that. */
const MS_PER_ELK_UNIT = 1e6

interface Layout {
  plan: Plan
  result: ElkNode & { logging?: Phase }
  drawing: Drawing
  broken: readonly Order[]
}

export function reportLayout(log: Logger, { plan: { model }, result, drawing, broken }: Layout): void {
  const counts = { boxes: drawing.boxes.length, arrows: drawing.arrows.length, broken: broken.length }
  log.info('boxes placed: {boxes}, arrows routed: {arrows}, orders not kept: {broken}', counts)
  for (const { before, after, axis, range } of broken) {
    const fields = { before: model.boxes[before].id, after: model.boxes[after].id, line: range.line }
    const head = { ty: 'BrokenOrder', names: boxNames(model, before, after) }
    log.warn(`{before} is not ${RELATION[axis]} {after}, as line {line} asks`, fields, head)
  }
  const { logging } = result
  if (logging) log.later({ name: 'phases', ty: 'ElkPhases' }, (log) => reportPhase(log, logging))
  log.later({ name: 'boxes', ty: 'ElkBoxes' }, (log) => reportBoxes(log, drawing))
  log.later({ name: 'arrows', ty: 'ElkArrows' }, (log) => reportArrows(log, drawing))
}

function reportPhase(log: Logger, phase: Phase): void {
  const { name = 'phase', executionTime = 0, logs = [], children = [] } = phase
  const fields = { ms: Math.round(executionTime * MS_PER_ELK_UNIT) }
  if (logs.length + children.length === 0)
    return log.debug('{phase}: {ms} ms', { phase: name, ...fields }, { ty: 'ElkPhase' })
  log.group({ name, ty: 'ElkPhase', fields }, (log) => {
    for (const line of logs) log.string({}, line.trim())
    for (const child of children) reportPhase(log, child)
  })
}

function reportBoxes(log: Logger, { boxes }: Drawing): void {
  for (const { id, label, x, y, width, height } of boxes) {
    const head = { ty: 'ElkBox', names: [...new Set([id, label || id])] }
    log.debug('{box} stands at {x}, {y} and is {width} by {height} px', { box: id, x, y, width, height }, head)
  }
}

function reportArrows(log: Logger, { arrows }: Drawing): void {
  for (const { id, from, to, points, labels } of arrows) {
    const route = points.map(({ x, y }) => `(${x}, ${y})`).join(' ')
    const head = { ty: 'ElkArrow', names: [...new Set([id, from, to, ...labels.map(({ text }) => text)])] }
    log.debug('{arrow} runs through {route}', { arrow: id, route, bends: points.length - 2 }, head)
  }
}
