// Where a box is being taken, by pointer or by keys. It is always read from the picture as it was when the move began.
import type { Box, Drawing, Id, Point, Rect } from '../../src-shared/drawing.ts'
import type { Place } from '../../src-shared/result.ts'
import { boxOf, walk } from '../diagram/walk.ts'

export type Side = 'above' | 'below' | 'leftOf' | 'rightOf'

/** Only `into` goes without a box: out of every container. */
export interface Target {
  side: Side | 'into'
  box: Box | null
}

export const SIDES: Record<string, Side | undefined> = {
  ArrowUp: 'above',
  ArrowDown: 'below',
  ArrowLeft: 'leftOf',
  ArrowRight: 'rightOf',
}

/** How far a box draws the pointer to its sides: among the moved box's fellows, and once it has left their container. */
const REACH = { within: 160, outside: 20 }
/** How far from the side that it was dropped at a box may land. There must be room for a label. */
const FARTHEST_LANDING = 200
/** A long box's ends are no longer than this. */
const END = 40
/** The height of the band by which a container without a title is held. */
const BAND = 16

export function placeOf({ side, box }: Target): Place {
  return { [side]: box?.id ?? null } as Place
}

/** An open container is held by the band with its title. The rest of it pans, since it may fill the pane. */
export function isHeldAt({ boxes }: Drawing, box: Box, { y }: Point): boolean {
  if (!boxes.some(({ parent }) => parent === box.id)) return true
  return y <= (box.title ? box.title.y + box.title.height + 4 : box.y + BAND)
}

/** Null over the box itself, and far from any other. */
export function targetAt({ boxes }: Drawing, moved: Box, point: Point): Target | null {
  if (distanceTo(moved, point) === 0) return null
  const shown = boxes.filter(({ id, hidden }) => !hidden && id !== moved.id)
  const under = shown.findLast((box) => distanceTo(box, point) === 0) ?? null
  if (under && !boxes.some(({ parent }) => parent === under.id)) return { side: sideWithin(under, point), box: under }

  const level = under?.id ?? null
  const around = containersOf(boxes, moved)
  if (level !== null && !around.includes(level)) return { side: 'into', box: under }
  const isHome = level === moved.parent
  const nearest = shown
    .filter(({ id, parent }) => parent === level && !around.includes(id))
    .sort((a, b) => distanceTo(a, point) - distanceTo(b, point))
    .at(0)
  if (nearest && distanceTo(nearest, point) <= (isHome ? REACH.within : REACH.outside))
    return { side: sideOutside(nearest, point), box: nearest }
  return isHome ? null : { side: 'into', box: under }
}

/**
 * An arrow key goes past the next box that way, or with Shift to that side of the present one.
 * I goes into the present box, and then into its container; O goes out of one. Undefined for any other key.
 */
export function targetAfter(
  drawing: Drawing,
  moved: Box,
  from: Target | null,
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
): Target | null | undefined {
  const { boxes } = drawing
  const find = (id: Id | null = null): Box | null => boxOf(drawing, id) ?? null
  const present = from?.box ?? null
  if (key.toLowerCase() === 'i') {
    const box = present && from?.side === 'into' ? (find(present.parent) ?? present) : present
    return box ? { side: 'into', box } : from
  }
  if (key.toLowerCase() === 'o') {
    const left = from?.side === 'into' ? present : find(moved.parent)
    return left ? { side: 'into', box: find(left.parent) } : from
  }
  const side = SIDES[key]
  if (!side) return undefined
  if (present && shiftKey) return { side, box: present }

  const around = containersOf(boxes, moved)
  const stops = boxes.filter(
    (box) => box === moved || !(box.hidden || around.includes(box.id) || containersOf(boxes, box).includes(moved.id)),
  )
  const nextFrom = (start: Box, key: string): Box | null => {
    const next = find(walk({ ...drawing, boxes: stops }, start.id, key)?.id)
    return next === start ? null : next
  }
  const next = nextFrom(present && stops.includes(present) ? present : moved, key)
  if (next === moved) return null
  // With nothing ahead, it leaves its line by passing a box that is level with it.
  const across = side === 'above' || side === 'below' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  const box = next ?? present ?? nextFrom(moved, across[0]) ?? nextFrom(moved, across[1])
  return box ? { side, box } : from
}

/** Where Alt and an arrow key take a box: past the next box of its own container. */
export function stepFrom(drawing: Drawing, moved: Box, key: string): Target | null {
  const boxes = drawing.boxes.filter(({ parent }) => parent === moved.parent)
  return targetAfter({ ...drawing, boxes }, moved, null, { key, shiftKey: false }) ?? null
}

/** Whether the moved box stands at the target in the picture `after` the move, or aside of it by no more than its own size. */
export function landsNear(after: Drawing, moved: Id, { side, box }: Target): boolean {
  const [landed, anchor] = [boxOf(after, moved), boxOf(after, box?.id ?? null)]
  if (side === 'into' || !landed || !anchor) return true
  const across = Math.max(landed.x - anchor.x - anchor.width, anchor.x - landed.x - landed.width)
  const down = Math.max(landed.y - anchor.y - anchor.height, anchor.y - landed.y - landed.height)
  return side === 'above' || side === 'below'
    ? down <= FARTHEST_LANDING && across < landed.width
    : across <= FARTHEST_LANDING && down < landed.height
}

function containersOf(boxes: Box[], box: Box): Id[] {
  const outer = box.parent === null ? undefined : boxes.find(({ id }) => id === box.parent)
  return outer ? [outer.id, ...containersOf(boxes, outer)] : []
}

function gapsTo({ x, y, width, height }: Rect, point: Point): Point {
  return { x: Math.max(0, x - point.x, point.x - x - width), y: Math.max(0, y - point.y, point.y - y - height) }
}

function distanceTo(rect: Rect, point: Point): number {
  const { x, y } = gapsTo(rect, point)
  return Math.hypot(x, y)
}

function sideOutside(box: Rect, point: Point): Side {
  const { x, y } = gapsTo(box, point)
  if (x > y) return point.x < box.x ? 'leftOf' : 'rightOf'
  return point.y < box.y ? 'above' : 'below'
}

function sideWithin({ x, y, width, height }: Rect, point: Point): Target['side'] {
  const [across, down] = [Math.min(END, width / 3), Math.min(END, height / 3)]
  if (point.x < x + across) return 'leftOf'
  if (point.x > x + width - across) return 'rightOf'
  if (point.y < y + down) return 'above'
  return point.y > y + height - down ? 'below' : 'into'
}
