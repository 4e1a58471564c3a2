// The engine works on numbers. These give the log the names that people search for.
import type { Range } from '../diagnostic.ts'
import type { Id } from '../drawing.ts'
import type { Link, Model, ModelArrow } from '../model/model.ts'

/** The ids of some boxes, and the texts that they show. */
export function boxNames({ boxes }: Model, ...indices: number[]): string[] {
  const names: string[] = []
  for (const index of indices) {
    if (index >= boxes.length) continue
    const { id, label } = boxes[index]
    if (!names.includes(id)) names.push(id)
    if (label && !names.includes(label)) names.push(label)
  }
  return names
}

function arrowsOf({ forward, reverse }: Link): ModelArrow[] {
  return [forward, reverse].filter((arrow) => arrow !== null)
}

export function arrowIds(link: Link): Id[] {
  return arrowsOf(link).map(({ id }) => id)
}

/** Many tables name each link, some of them several times. */
const namesOfLinks = new WeakMap<Link, readonly string[]>()

/** A link's arrows, their labels, and its two boxes. */
export function linkNames(model: Model, index: number): readonly string[] {
  const link = model.links[index]
  let names = namesOfLinks.get(link)
  if (!names) {
    const labels = arrowsOf(link).flatMap((arrow) => arrow.labels.map(({ text }) => text))
    names = [...new Set([...arrowIds(link), ...labels, ...boxNames(model, link.from, link.to)])]
    namesOfLinks.set(link, names)
  }
  return names
}

/** The statement that first asks for one of a link's arrows. */
export function rangeOf(link: Link): Range {
  return arrowsOf(link).reduce((first, arrow) => (arrow.range.from < first.range.from ? arrow : first)).range
}

export function lineOf(link: Link): number {
  return rangeOf(link).line
}

/** A template's hole with its noun, which reads `1 row` or `2 rows`. The field is named as the plural. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `{${many}} ${count === 1 ? one : many}`
}

/** `a`, `a and b`, or `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('')
}

export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)]
