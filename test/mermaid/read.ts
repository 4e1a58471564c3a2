import { createLogger, discard } from '../../src-shared/log/index.ts'
import { read as readMermaid } from '../../src-shared/notations/mermaid/index.ts'

/** The model with ids in place of indices. */
export function read(text: string) {
  const { model, diagnostics } = readMermaid(text, createLogger({ levels: 'off', drain: discard }))
  const boxes = model.boxes.map((box) => ({ ...box, parent: model.boxes[box.parent]?.id ?? null }))
  const arrows = model.links.map(({ from, to, span, forward }) => ({
    ...forward!,
    from: boxes[from].id,
    to: boxes[to].id,
    text: forward!.labels.map(({ text }) => text).join(),
    span,
  }))
  return {
    model,
    diagnostics,
    boxes,
    arrows,
    box: Object.fromEntries(boxes.map((box) => [box.id, box])),
    parents: Object.fromEntries(boxes.map(({ id, parent }) => [id, parent])),
    arrowIds: arrows.map(({ id }) => id),
  }
}

export const flow = (body: string) => read(`flowchart TD\n${body}`)
export const states = (body: string) => read(`stateDiagram-v2\n${body}`)
