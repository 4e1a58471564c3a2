interface Styled {
  styles: readonly string[]
  hidden: boolean
}

interface Read {
  boxes: readonly (Styled & { id: string; label: string; parent: number })[]
  links: readonly { from: number; to: number; forward: Arrow | null; reverse: Arrow | null }[]
  orders: readonly { before: number; after: number; axis: string }[]
}

type Arrow = Styled & { id: string; labels: readonly (Styled & { text: string })[] }

/** What a description must go on meaning from one version to the next. */
export function meaningOf({ boxes, links, orders }: Read) {
  const arrow = (arrow: Arrow | null, from: number, to: number) =>
    arrow
      ? [
          [
            arrow.id,
            boxes[from].id,
            boxes[to].id,
            arrow.styles,
            arrow.labels.map(({ text, styles }) => [text, ...styles]),
          ],
        ]
      : []
  return {
    boxes: boxes.map(({ id, label, parent, styles }) => [id, label, boxes[parent]?.id ?? null, ...styles]),
    arrows: links.flatMap(({ from, to, forward, reverse }) => [
      ...arrow(forward, from, to),
      ...arrow(reverse, to, from),
    ]),
    orders: orders.map(({ before, after, axis }) => [boxes[before].id, boxes[after].id, axis]),
  }
}
