import type { Drawing } from '../../src-shared/index.ts'

const byId = <T extends { id: string }>(list: T[]) => new Map(list.map((item) => [item.id, item]))

/** All that a drawing says, without where anything is. */
export function meaningOf({ boxes, arrows }: Drawing) {
  return {
    boxes: byId(
      boxes.map(({ id, label, lines, parent, title, styles, hidden }) => {
        return { id, label, lines, parent, titled: title !== null, styles, hidden }
      }),
    ),
    arrows: byId(
      arrows.map(({ points: _, labels, ...arrow }) => {
        return { ...arrow, labels: labels.map(({ text, lines, styles, hidden }) => ({ text, lines, styles, hidden })) }
      }),
    ),
  }
}
