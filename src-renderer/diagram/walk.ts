// Moving through a drawing from the keyboard.
import type { Drawing, Id, Point } from '../../src-shared/drawing.ts'
import { boundsOf, centreOf } from './framing.ts'
import { type Element, isBox } from './motion.ts'

const DIRECTIONS: Record<string, [dx: number, dy: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

export function elementOf({ boxes, arrows }: Drawing, id: Id | null): Element | undefined {
  return boxes.find((box) => box.id === id) ?? arrows.find((arrow) => arrow.id === id)
}

/**
 * Arrow keys go to the nearest box that way. Page Down and Page Up go through everything: each box, then the arrows
 * that leave it. Undefined for any other key.
 */
export function walk(drawing: Drawing, from: Id | null, key: string): Element | undefined {
  const order = readingOrder(drawing)
  const index = order.findIndex(({ id }) => id === from)
  if (key === 'Home') return order.at(0)
  if (key === 'End') return order.at(-1)
  if (key === 'PageDown') return order.at((index + 1) % order.length)
  if (key === 'PageUp') return order.at(Math.max(index, 0) - 1)
  if (!Object.hasOwn(DIRECTIONS, key)) return undefined
  return index < 0 ? order.at(0) : nearest(order[index], order.filter(isBox), DIRECTIONS[key])
}

function readingOrder({ boxes, arrows }: Drawing): Element[] {
  const leaving = new Map<Id, Element[]>(boxes.map((box) => [box.id, [box]]))
  for (const arrow of arrows) leaving.get(arrow.from)?.push(arrow)
  return boxes
    .toSorted((a, b) => a.y - b.y || a.x - b.x)
    .flatMap(({ id }) => leaving.get(id) ?? [])
    .filter(({ hidden }) => !hidden)
}

function nearest(from: Element, boxes: Element[], [dx, dy]: [number, number]): Element {
  // By its title, a container is the stop before its contents.
  const placeOf = (element: Element): Point => centreOf((isBox(element) && element.title) || boundsOf([element]))
  const start = placeOf(from)
  let best = { element: from, cost: Infinity }
  for (const element of boxes) {
    const { x, y } = placeOf(element)
    const ahead = (x - start.x) * dx + (y - start.y) * dy
    const aside = Math.abs((x - start.x) * dy + (y - start.y) * dx)
    const cost = ahead + (dx === 0 ? 0.5 : 4) * aside
    if (ahead > 1 && cost < best.cost) best = { element, cost }
  }
  return best.element
}

/** What a screen reader says of an element. */
export function spoken(element: Element): string {
  if (isBox(element))
    return `Box ${element.label || element.id}${element.parent === null ? '' : `, in ${element.parent}`}`
  const labels = element.labels.map(({ text }) => text).join(', ')
  return `Arrow from ${element.from} to ${element.to}${labels && `: ${labels}`}`
}
