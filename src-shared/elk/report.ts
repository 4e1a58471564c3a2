import type { Drawing } from '../drawing.ts'
import type { Model, Order } from '../model/model.ts'
import { boxNames, counted } from '../layout/names.ts'
import { relationOf } from '../layout/rank/refusal.ts'
import type { Logger } from '../log/index.ts'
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

/** Records with the field `about` are what `explain` gives as reasons. ELK gives none, so they claim only results. */
export function reportLayout(log: Logger, plan: Plan, { result, drawing }: Layout, broken: readonly Order[]): void {
  const counts = { boxes: drawing.boxes.length, arrows: drawing.arrows.length, broken: broken.length }
  log.info('boxes placed: {boxes}, arrows routed: {arrows}, orders not kept: {broken}', counts)
  for (const order of broken) reportOrder(log, plan.model, order, false)
  const { logging } = result as { logging?: Phase }
  if (logging) log.later({ name: 'phases', ty: 'ElkPhases' }, (log) => reportPhase(log, logging))
  log.later({ name: 'orders', ty: 'ElkOrders' }, (log) => {
    const lost = new Set(broken)
    for (const order of plan.orders)
      if (!lost.has(order) && order.span === undefined) reportOrder(log, plan.model, order, true)
  })
  log.later({ name: 'boxes', ty: 'ElkBoxes' }, (log) => reportBoxes(log, plan, drawing))
  log.later({ name: 'arrows', ty: 'ElkArrows' }, (log) => reportArrows(log, plan, drawing))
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
  const fields = { about, before: model.boxes[before].id, after: model.boxes[after].id, line: range.line }
  const head = { ty: kept ? 'KeptOrder' : 'BrokenOrder', names: boxNames(model, before, after) }
  if (kept) log.debug(`{before} is ${relationOf({ axis })} {after}, as line {line} asks`, fields, head)
  else
    log.warn(`ELK did not keep {before} ${relationOf({ axis })} {after}, though line {line} asks for it`, fields, head)
}

function reportBoxes(log: Logger, { model, nesting, sizes, captions }: Plan, drawing: Drawing): void {
  nesting.outsideIn.forEach((box, drawn) => {
    const { id, x, y, width, height } = drawing.boxes[drawn]
    const [names, fields] = [boxNames(model, box), { box: id, line: model.boxes[box].range.line }]
    const place = { about: 'order', ...fields, x, y }
    const where = captions[nesting.parent[box]].boxes.includes(box)
      ? `{box} is a caption, so it is centred at the ${model.boxes[box].caption}, at x = {x}, y = {y}`
      : 'ELK put {box} at x = {x}, y = {y}, and does not say why'
    log.debug(where, place, { ty: 'ElkPlace', names })
    const because = nesting.isContainer(box)
      ? 'to hold its title, its contents and their arrows'
      : width > sizes[box].width || height > sizes[box].height
        ? 'stretched by ELK to meet its arrows'
        : 'to fit its text and the ends of its arrows'
    const size = { about: 'size', ...fields, width, height }
    log.debug(`{box} is {width} by {height} px, ${because}`, size, { ty: 'ElkSize', names })
  })
}

function reportArrows(log: Logger, { model, edges }: Plan, drawing: Drawing): void {
  const sized = edges.flatMap(({ arrow }) => arrow ?? [])
  sized.forEach(({ arrow, from, to }, drawn) => {
    const { points } = drawing.arrows[drawn]
    const route = points.map(({ x, y }) => `(${x}, ${y})`).join(' ')
    const bends = points.length - 2
    const names = [...new Set([arrow.id, ...arrow.labels.map(({ text }) => text), ...boxNames(model, from, to)])]
    log.debug(
      `ELK routed {arrow} ${bends === 0 ? 'as one straight stroke' : `with ${counted(bends, 'bend')}`}: {route}`,
      { about: 'route', arrow: arrow.id, route, bends, line: arrow.range.line },
      { ty: 'ElkRoute', names },
    )
  })
}
