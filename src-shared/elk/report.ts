import type { Drawing } from '../drawing.ts'
import type { Model, Order } from '../model/model.ts'
import { boxNames, counted } from '../layout/names.ts'
import { relationOf } from '../layout/rank/refusal.ts'
import type { Logger } from '../log/index.ts'
import {
  BrokenOrder,
  ELK_ARROWS,
  ELK_BOXES,
  ELK_ORDERS,
  ElkPlace,
  ElkRoute,
  ElkSize,
  KeptOrder,
} from '../records/index.ts'
import type { Plan } from './plan.ts'
import type { Layout } from './run.ts'

/** A node of the tree that ELK's `logging` option adds to its result. */
interface Phase {
  name?: string
  executionTime?: number
  logs?: string[]
  children?: Phase[]
}

/** ELK documents seconds, but its JavaScript build counts whole milliseconds and reports a millionth of them. */
const MS_PER_ELK_UNIT = 1e6

/** A longer route is cut short. */
const POINTS_LISTED = 12

export function reportLayout(log: Logger, plan: Plan, { result, drawing }: Layout, broken: readonly Order[]): void {
  const counts = { boxes: drawing.boxes.length, arrows: drawing.arrows.length, broken: broken.length }
  log.info('boxes placed: {boxes}, arrows routed: {arrows}, orders not kept: {broken}', counts)
  for (const order of broken) reportOrder(log, plan.model, order, false)
  const { logging } = result as { logging?: Phase }
  if (logging) log.later({ name: 'phases', ty: 'ElkPhases' }, (log) => reportPhase(log, logging))
  log.later(ELK_ORDERS, (log) => {
    const lost = new Set(broken)
    for (const order of plan.orders)
      if (!lost.has(order) && order.span === undefined) reportOrder(log, plan.model, order, true)
  })
  log.later(ELK_BOXES, (log) => reportBoxes(log, plan, drawing))
  log.later(ELK_ARROWS, (log) => reportArrows(log, plan, drawing))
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

function reportOrder(log: Logger, model: Model, { before, after, axis, range }: Order, kept: boolean): void {
  const about = axis === 'v' ? 'row' : 'order'
  const fields = { about, before: model.boxes[before].id, after: model.boxes[after].id, line: range.line } as const
  const [relation, names] = [relationOf({ axis }), boxNames(model, before, after)]
  if (kept) return KeptOrder.write(log, `{before} is ${relation} {after}, as line {line} asks`, fields, names)
  const template = `ELK did not keep {before} ${relation} {after}, though line {line} asks for it`
  BrokenOrder.write(log, template, fields, names, 'warn')
}

function reportBoxes(log: Logger, { model, nesting, sizes, captions }: Plan, drawing: Drawing): void {
  nesting.outsideIn.forEach((box, drawn) => {
    const { id, x, y, width, height } = drawing.boxes[drawn]
    const [names, fields] = [boxNames(model, box), { box: id, line: model.boxes[box].range.line }]
    const where = captions[nesting.parent[box]].boxes.includes(box)
      ? `{box} is a caption, so it is centred at the ${model.boxes[box].caption}, at x = {x}, y = {y}`
      : 'ELK put {box} at x = {x}, y = {y}, and does not say why'
    ElkPlace.write(log, where, { about: 'order', ...fields, x, y }, names)
    const because = nesting.isContainer(box)
      ? 'to hold its title, its contents and their arrows'
      : width > sizes[box].width || height > sizes[box].height
        ? 'stretched by ELK to meet its arrows'
        : 'to fit its text and the ends of its arrows'
    ElkSize.write(
      log,
      `{box} is {width} by {height} px, ${because}`,
      { about: 'size', ...fields, width, height },
      names,
    )
  })
}

function reportArrows(log: Logger, { model, edges }: Plan, drawing: Drawing): void {
  const sized = edges.flatMap(({ arrow }) => arrow ?? [])
  sized.forEach(({ arrow, from, to }, drawn) => {
    const { points } = drawing.arrows[drawn]
    const listed = points.slice(0, POINTS_LISTED).map(({ x, y }) => `(${x}, ${y})`)
    const route = listed.join(' ') + (points.length > POINTS_LISTED ? ' and so on' : '')
    const bends = points.length - 2
    const names = [...new Set([arrow.id, ...arrow.labels.map(({ text }) => text), ...boxNames(model, from, to)])]
    ElkRoute.write(
      log,
      `ELK routed {arrow} ${bends === 0 ? 'straight' : `with ${counted(bends, 'bend')}`}: {route}`,
      { about: 'route', arrow: arrow.id, route, bends, line: arrow.range.line },
      names,
    )
  })
}
