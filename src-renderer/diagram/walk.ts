// Moving through a drawing from the keyboard.
import type { Arrow, Box, Drawing, Id, Rect } from '../../src-shared/drawing.ts'
import { boundsOf, centreOf } from './framing.ts'
import { type Element, isBox } from './motion.ts'

const DIRECTIONS: Record<string, [dx: number, dy: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

export function boxOf({ boxes }: Drawing, id: Id | null): Box | undefined {
  return id === null ? undefined : boxes.find((box) => box.id === id)
}

export function elementOf(drawing: Drawing, id: Id | null): Element | undefined {
  return id === null ? undefined : (boxOf(drawing, id) ?? drawing.arrows.find((arrow) => arrow.id === id))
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
  const isSideways = runsSideways(arrows)
  return boxes
    .toSorted((a, b) => (isSideways ? a.x - b.x || a.y - b.y : a.y - b.y || a.x - b.x))
    .flatMap(({ id }) => leaving.get(id) ?? [])
    .filter(({ hidden }) => !hidden)
}

/** Whether most arrows set out level, so that the picture is read column by column. */
function runsSideways(arrows: Arrow[]): boolean {
  const level = arrows.filter(({ points: [a, b] }) => b && Math.abs(b.x - a.x) > Math.abs(b.y - a.y))
  return level.length > arrows.length / 2
}

/** It goes by the gaps between boxes, since a box may be stretched either way. One that is straight ahead comes first. */
function nearest(from: Element, boxes: Element[], [dx, dy]: [number, number]): Element {
  // By its title, a container is the stop before its contents.
  const containers = new Set(boxes.filter(isBox).map(({ parent }) => parent))
  const placeOf = (element: Element): Rect =>
    (isBox(element) && containers.has(element.id) && element.title) || boundsOf([element])
  const start = placeOf(from)
  const middle = centreOf(start)
  let best = { element: from, cost: Infinity }
  for (const element of boxes) {
    const place = placeOf(element)
    const { x, y } = centreOf(place)
    const across = Math.abs(x - middle.x) - (place.width + start.width) / 2
    const down = Math.abs(y - middle.y) - (place.height + start.height) / 2
    const [gap, aside] = dx === 0 ? [down, across] : [across, down]
    const isAhead = (x - middle.x) * dx + (y - middle.y) * dy > 1 && (gap >= 0 || !isBox(from))
    const cost = Math.max(0, gap) + 3 * Math.max(0, aside) + 0.01 * Math.hypot(x - middle.x, y - middle.y)
    if (isAhead && cost < best.cost) best = { element, cost }
  }
  return best.element
}

/** What a screen reader says of an element. */
export function spoken(drawing: Drawing, element: Element): string {
  const nameOf = (id: Id): string => boxOf(drawing, id)?.label || id
  if (isBox(element)) {
    const { id, parent, folded } = element
    return `Box ${nameOf(id)}${folded === undefined ? '' : `, folded, holding ${folded}`}${parent === null ? '' : `, in ${nameOf(parent)}`}`
  }
  const labels = element.labels.map(({ text }) => text).join(', ')
  return `Arrow from ${nameOf(element.from)} to ${nameOf(element.to)}${labels && `: ${labels}`}`
}
