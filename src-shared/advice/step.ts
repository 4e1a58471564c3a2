import type { Box, Id } from '../drawing.ts'
import type { Direction } from '../model/model.ts'
import type { Place } from '../result.ts'
import { areInLine, precedes } from './geometry.ts'
import type { Original } from './original.ts'

const PLACES: Record<Direction, (id: Id) => Place> = {
  up: (above) => ({ above }),
  down: (below) => ({ below }),
  left: (leftOf) => ({ leftOf }),
  right: (rightOf) => ({ rightOf }),
}

/**
 * Where one press of an arrow key takes a box: past the next box of its container that way. If there is none, it
 * leaves its line, by passing the nearest box that is level with it.
 */
export function stepFrom({ drawn }: Original, id: Id, direction: Direction): Place | null {
  const box = drawn.boxes.get(id)
  if (!box) return null
  const [axis, across] = direction === 'up' || direction === 'down' ? (['v', 'h'] as const) : (['h', 'v'] as const)
  const isBackward = direction === 'up' || direction === 'left'
  const titles = new Set(drawn.shown.boxes.flatMap(({ id, caption }) => (caption ? id : [])))
  const gap = (other: Box): number =>
    Math.max(0, other.x - box.x - box.width, box.x - other.x - other.width) +
    Math.max(0, other.y - box.y - box.height, box.y - other.y - other.height)
  const siblings = drawn.drawing.boxes
    .filter((other) => other !== box && other.parent === box.parent && !other.hidden && !titles.has(other.id))
    .sort((a, b) => gap(a) - gap(b))
  const ahead = siblings.filter((other) => (isBackward ? precedes(other, box, axis) : precedes(box, other, axis)))
  const next =
    ahead.find((other) => areInLine(other, box, axis)) ??
    ahead.at(0) ??
    siblings.find((other) => areInLine(other, box, across))
  return next ? PLACES[direction](next.id) : null
}
