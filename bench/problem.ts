// A description as plain data that any engine can be handed, with every text at the size that Limner gives it.
import type { Id, Size } from '../src-shared/drawing.ts'
import { planFor } from '../src-shared/elk/plan.ts'
import { buildModel, parse } from '../src-shared/notations/depict/index.ts'
import { NONE, type Axis } from '../src-shared/model/model.ts'
import { createLogger, discard } from '../src-shared/log/index.ts'

/** Boxes refer to each other by index. */
export interface Node extends Size {
  id: Id
  parent: number | null
  children: number[]
  title: Size
  hidden: boolean
}

/** It runs with the flow: feedback is handed over turned round, so that every engine is asked for the same rows. */
export interface Edge {
  source: number
  target: number
  /** Null where it only asks for an order. */
  arrow: { id: Id; turned: boolean; hidden: boolean; labels: Size | null } | null
}

export interface Problem {
  text: string
  nodes: Node[]
  /** The nodes that are in no container. */
  outermost: number[]
  edges: Edge[]
  /** Whether most orders run left to right, so that a peer is asked to draw that way. */
  sideways: boolean
  /** The stated orders that contradict no earlier one, each once. */
  orders: { before: Id; after: Id; axis: Axis }[]
}

/** Throws if the text has an error. */
export function problemOf(text: string): Problem {
  const log = createLogger({ levels: 'off', drain: discard })
  const syntax = parse(text, log)
  const { model, diagnostics } = buildModel(syntax, log)
  const error = [...syntax.diagnostics, ...diagnostics].find(({ severity }) => severity === 'error')
  if (error) throw new Error(`line ${error.line}: ${error.message}`)

  const { nesting, contents, edges, orders } = planFor(model)
  const distinct = new Map(orders.map((order) => [`${order.before} ${order.after} ${order.axis}`, order]))
  const sideways = 2 * orders.filter(({ axis }) => axis === 'h').length > orders.length
  // The plan turns an edge whose target stands in a higher row, which is against a sideways flow.
  const flowing = edges.map((edge) =>
    sideways && distinct.has(`${edge.target} ${edge.source} h`)
      ? { ...edge, source: edge.target, target: edge.source }
      : edge,
  )
  return {
    text,
    nodes: model.boxes.map(({ id, parent, hidden }, box) => ({
      id,
      parent: parent === NONE ? null : parent,
      children: nesting.children[box],
      ...contents[box].least,
      title: { width: contents[box].width, height: contents[box].height },
      hidden,
    })),
    outermost: nesting.children[nesting.root],
    edges: flowing.map(({ source, target, arrow: sized }) => ({
      source,
      target,
      arrow: sized && {
        id: sized.arrow.id,
        turned: sized.from !== source,
        hidden: sized.arrow.hidden,
        labels: sized.block.labels.length > 0 ? { width: sized.block.width, height: sized.block.height } : null,
      },
    })),
    sideways,
    orders: Array.from(distinct.values(), ({ before, after, axis }) => {
      return { before: model.boxes[before].id, after: model.boxes[after].id, axis }
    }),
  }
}
