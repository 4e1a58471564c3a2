// Marks each box and link of a model with where it was in the previous drawing. Later steps read nothing else of it.
// Guarantees: the marks are copies of finite numbers, whatever the drawing holds and whatever becomes of it.
import { append } from '../../arrays.ts'
import type { Arrow, Box, Drawing, Id, Point } from '../../drawing.ts'
import type { Link, Model, ModelBox } from '../../model/model.ts'
import { matchBoxes } from './match.ts'

/** A component is laid out afresh if it has more new links than this, and than so many for each old one. */
const MOST_NEW = { links: 8, forEachOld: 2 }
/** Rows are held if this share of the links ran along them. Where so many and all did, the picture was in rows. */
const ALONG_FLOW = { least: 0.75, telling: 3 }
/** In pixels. No drawing reaches so far. */
const FARTHEST = 1e7

const isSound = (length?: number): boolean => typeof length === 'number' && Math.abs(length) < FARTHEST
const isPoint = (point?: Point): boolean => isSound(point?.x) && isSound(point?.y)
const isSoundBox = (box: Box): boolean =>
  isPoint(box) && isSound(box.width) && isSound(box.height) && typeof box.id === 'string'
const isSoundArrow = (arrow: Arrow): boolean =>
  Array.isArray(arrow?.points) && arrow.points.length > 1 && arrow.points.every(isPoint)

export function withPrevious(model: Model, previous?: Drawing): Model {
  if (!previous) return model
  const [boxes, arrows] = [previous.boxes.filter(isSoundBox), previous.arrows.filter(isSoundArrow)]
  const matches = matchBoxes(model, boxes, arrows)
  const routes = routesAmong(matches, boxes, arrows)
  const takeRoute = (from: number, to: number): Point[] | undefined => routes.get(`${from} ${to}`)?.shift()
  return {
    ...model,
    boxes: model.boxes.map((box, index): ModelBox => {
      if (!matches[index]) return box
      const { id, x, y, width, height } = matches[index]
      return Object.assign({ was: { id, x, y, width, height } }, box)
    }),
    links: model.links.map((link): Link => {
      const { from, to, forward, reverse } = link
      const [out, back] = [forward && takeRoute(from, to), reverse && takeRoute(to, from)]
      const points = out ?? back ?? takeRoute(to, from)
      return points ? Object.assign({ was: points.map(({ x, y }) => ({ x, y })) }, link) : link
    }),
  }
}

/** Whether enough of a component was in the previous drawing to start from it, and that was the same kind of picture. */
export function canHold(model: Model, hasRows = true): boolean {
  const old = model.links.filter(({ was }) => was)
  const hasFewNew = model.links.length - old.length <= Math.max(MOST_NEW.links, MOST_NEW.forEachOld * old.length)
  if (!hasFewNew || model.boxes.filter(({ was }) => was).length < 2) return false
  const { orders, alongFlow } = flowIn(model, old)
  return hasRows ? alongFlow >= ALONG_FLOW.least * orders : orders < ALONG_FLOW.telling || alongFlow < orders
}

/** How many vertical orders some links have, and how many of those ran downward before, or else upward. */
function flowIn({ boxes, orders }: Model, links: readonly Link[]): { orders: number; alongFlow: number } {
  const joined = new Set(links.flatMap(({ from, to }) => [from * boxes.length + to, to * boxes.length + from]))
  const own = orders.filter(({ before, after, axis }) => axis === 'v' && joined.has(before * boxes.length + after))
  const wasAbove = (upper: number, lower: number): boolean => {
    const [a, b] = [boxes[upper].was, boxes[lower].was]
    return a !== undefined && b !== undefined && a.y + a.height <= b.y
  }
  const [down, up] = [
    own.filter(({ before, after }) => wasAbove(before, after)),
    own.filter(({ before, after }) => wasAbove(after, before)),
  ]
  return { orders: own.length, alongFlow: Math.max(down.length, up.length) }
}

/** Whether a link is new, and both its boxes are not. */
export function joinsOldBoxes({ boxes }: Model, { from, to, was }: Link): boolean {
  return !was && from !== to && boxes[from].was !== undefined && boxes[to].was !== undefined
}

/** By the numbers that their ends have now. An arrow to a box that has been folded away goes to its container. */
function routesAmong(
  matches: readonly (Box | undefined)[],
  boxes: readonly Box[],
  arrows: readonly Arrow[],
): Map<string, Point[][]> {
  const numberOf = new Map<Id | null, number | undefined>(
    matches.flatMap((box, index) => (box ? [[box.id, index]] : [])),
  )
  // A container comes before its contents.
  for (const { id, parent } of boxes) if (!numberOf.has(id)) numberOf.set(id, numberOf.get(parent))
  const routes = new Map<string, Point[][]>()
  for (const { from, to, points } of arrows) append(routes, `${numberOf.get(from)} ${numberOf.get(to)}`, points)
  return routes
}
