import type { Id } from '../drawing.ts'
import type { Model, Styled } from '../model/model.ts'

/** A box, and the container that it is to be in. */
export interface Rehousing {
  readonly id: Id
  readonly into: Id | null
}

/** All that a model says except its orders, as a text that two models share just if they say the same. */
export function meaningOf({ boxes, links }: Model, rehousing?: Rehousing): string {
  const looks = ({ styles, hidden, colours }: Styled): unknown => [styles, hidden, colours]
  const facts: unknown[] = boxes.map((box) => {
    const container = box.id === rehousing?.id ? rehousing.into : (boxes[box.parent]?.id ?? null)
    return [box.id, box.label, container, box.shape, looks(box)]
  })
  for (const { forward, reverse } of links)
    for (const arrow of [forward, reverse])
      if (arrow) facts.push([arrow.id, looks(arrow), arrow.labels.map((label) => [label.text, looks(label)])])
  return facts
    .map((fact) => JSON.stringify(fact))
    .sort()
    .join('\n')
}
