import type { Arrow, Id, Point, Rect } from '../../src-shared/drawing.ts'
import { centreOf } from './framing.ts'
import { type Element, isBox } from './motion.ts'

/** The text of a box, or one label of an arrow, and where it stands. */
export interface ShownText {
  id: Id
  /** Its index among an arrow's labels. Undefined for a box. */
  label?: number
  text: string
  rect: Rect
}

/** For an arrow, the label nearest to a point, or else the first. One that has none gets an empty one. */
export function shownTextOf(element: Element, point?: Point): ShownText {
  const { id } = element
  if (isBox(element)) return { id, text: element.label, rect: element.title ?? element }
  const distances = element.labels.map((label) => {
    const { x, y } = centreOf(label)
    return point ? Math.hypot(x - point.x, y - point.y) : 0
  })
  const label = Math.max(0, distances.indexOf(Math.min(...distances)))
  const nearest = element.labels.at(label)
  const rect = nearest ?? { ...(point ?? middleOf(element)), width: 0, height: 0 }
  return { id, label, text: nearest?.text ?? '', rect }
}

function middleOf({ points }: Arrow): Point {
  const [a, b] = [Math.floor, Math.ceil].map((round) => points.at(round((points.length - 1) / 2)) ?? { x: 0, y: 0 })
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }
}
