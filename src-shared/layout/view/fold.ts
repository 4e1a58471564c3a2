// Fold: makes containers plain boxes. Arrows to what one held end at it, merged by pair.
import type { Id } from '../../drawing.ts'
import type { Link, Model, ModelArrow, ModelBox } from '../../model/model.ts'
import { Nesting } from '../nesting.ts'
import { subset } from './subset.ts'

export interface Folding {
  readonly model: Model
  /** For each box of the whole model that is no longer shown, the container that stands for it. */
  readonly foldedInto: ReadonlyMap<number, number>
  /** For each arrow that is no longer shown, the arrow or the container that stands for it. */
  readonly mergedInto: ReadonlyMap<ModelArrow, Id>
}

/** A merged arrow shows this many labels, and counts the rest. */
const MOST_LABELS = 6

/** Ids that name no container are passed over, since the text may have changed since they were chosen. */
export function fold(model: Model, ids: readonly Id[]): Folding {
  const foldedInto = new Map<number, number>()
  const mergedInto = new Map<ModelArrow, Id>()
  if (ids.length === 0) return { model, foldedInto, mergedInto }

  const nesting = new Nesting(model)
  const wanted = new Set(ids)
  const shownAs = (box: number): number => foldedInto.get(box) ?? box
  const boxes = new Map<number, ModelBox>()
  for (const box of nesting.outsideIn) {
    const outer = shownAs(nesting.parent[box])
    const container = boxes.get(outer)
    if (container && wanted.has(container.id)) {
      foldedInto.set(box, outer)
      boxes.set(outer, { ...container, shape: undefined, folded: (container.folded ?? 0) + 1 })
    } else boxes.set(box, model.boxes[box])
  }

  const isMoved = (a: number, b: number): boolean => foldedInto.has(a) || foldedInto.has(b)
  // The two directions between a chart's boxes are separate edges, and stay so.
  const pairOf = (link: Link): string => {
    const ends = [shownAs(link.from), shownAs(link.to)]
    return (model.chart ? ends : ends.sort((a, b) => a - b)).join()
  }
  const merging = new Set(model.links.filter(({ from, to }) => isMoved(from, to)).map(pairOf))
  const links = new Map<string | Link, Link>()
  for (const link of model.links) {
    const [from, to] = [shownAs(link.from), shownAs(link.to)]
    const key = merging.has(pairOf(link)) ? pairOf(link) : link
    const first = links.get(key)
    if (from === to && isMoved(link.from, link.to)) {
      for (const arrow of [link.forward, link.reverse]) if (arrow) mergedInto.set(arrow, model.boxes[from].id)
    } else if (first) {
      const [along, against] = first.from === from ? [link.forward, link.reverse] : [link.reverse, link.forward]
      const [forward, reverse] = [merged(first.forward, along, mergedInto), merged(first.reverse, against, mergedInto)]
      links.set(key, { ...first, forward, reverse })
    } else links.set(key, { ...link, from, to })
  }

  // Orders that held among the contents may contradict each other among containers, which is nobody's mistake.
  const orders = model.orders
    .map((order) => {
      const { before, after } = order
      return isMoved(before, after)
        ? { ...order, before: shownAs(before), after: shownAs(after), labelled: true }
        : order
    })
    .filter(({ before, after }) => before !== after)
  const shown = [...links].map(([key, link]) =>
    typeof key !== 'string' ? link : { ...link, forward: brief(link.forward), reverse: brief(link.reverse) },
  )
  return { model: subset(model, boxes, shown, orders), foldedInto, mergedInto }
}

function merged(first: ModelArrow | null, next: ModelArrow | null, into: Map<ModelArrow, Id>): ModelArrow | null {
  if (!first || !next) return first ?? next
  into.set(next, first.id)
  const added = next.hidden ? [] : next.labels.filter(({ text }) => !first.labels.some((label) => label.text === text))
  return first.hidden ? { ...next, id: first.id } : { ...first, labels: [...first.labels, ...added] }
}

function brief(arrow: ModelArrow | null): ModelArrow | null {
  if (!arrow || arrow.labels.length <= MOST_LABELS) return arrow
  const rest = { text: `and ${arrow.labels.length - MOST_LABELS + 1} more`, styles: ['gray'], hidden: false }
  return { ...arrow, labels: [...arrow.labels.slice(0, MOST_LABELS - 1), rest] }
}
