// Marks each box and link of a model with where it was in the previous drawing. Later steps read nothing else of it.
// Guarantees: the marks are copies of finite numbers, whatever the drawing holds and whatever becomes of it.
import { append } from '../../arrays.ts'
import type { Arrow, Box, Drawing, Id, Point } from '../../drawing.ts'
import type { Link, Model, ModelBox } from '../../model/model.ts'
import { matchBoxes } from './match.ts'

/** A component is laid out afresh if it has more new links than this, and than so many for each old one. */
const MOST_NEW = { links: 8, forEachOld: 2 }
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

/** Whether enough of a component was in the previous drawing to start from it. */
export function canHold({ boxes, links }: Model): boolean {
  const old = links.filter(({ was }) => was).length
  const hasFewNew = links.length - old <= Math.max(MOST_NEW.links, MOST_NEW.forEachOld * old)
  return hasFewNew && boxes.filter(({ was }) => was).length > 1
}

/** Of some pairs of an upper and a lower box, the share that were so before, or else all the other way up. 1 of none. */
export function shareAlongFlow({ boxes }: Model, pairs: readonly (readonly [number, number])[]): number {
  const wasAbove = (upper: number, lower: number): boolean => {
    const [a, b] = [boxes[upper].was, boxes[lower].was]
    return a !== undefined && b !== undefined && a.y + a.height <= b.y
  }
  const [down, up] = [pairs.filter(([a, b]) => wasAbove(a, b)), pairs.filter(([a, b]) => wasAbove(b, a))]
  return pairs.length === 0 ? 1 : Math.max(down.length, up.length) / pairs.length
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
