import { createLogger, discard } from '../../src-shared/log/index.ts'
import { read as readDot } from '../../src-shared/notations/dot/index.ts'

/** The model, with ids in place of indices. */
export function read(text: string) {
  const { model, diagnostics } = readDot(text, createLogger({ levels: 'off', drain: discard }))
  const idOf = (box: number) => model.boxes[box]?.id ?? null
  const boxes = model.boxes.map((box) => ({ ...box, parent: idOf(box.parent) }))
  const arrows = model.links.map(({ from, to, span, forward }) => ({
    ...forward!,
    from: idOf(from),
    to: idOf(to),
    span,
  }))
  return {
    model,
    diagnostics,
    boxes,
    arrows,
    box: Object.fromEntries(boxes.map((box) => [box.id, box])),
    ids: boxes.map(({ id }) => id),
    edges: arrows.map(({ id }) => id),
    parents: Object.fromEntries(boxes.map(({ id, parent }) => [id, parent])),
    ranks: model.chart?.ranks.map(({ kind, boxes }) => `${kind}: ${boxes.map(idOf).join(' ')}`),
    errors: diagnostics.filter(({ severity }) => severity === 'error'),
  }
}

export const digraph = (body: string) => read(`digraph {\n${body}\n}`)
