// Takes a component from the stages' frame to its reader's. Turning is a reflection in the diagonal, which keeps the
// first row first and what was on the left on top.
import { mapped } from '../../arrays.ts'
import type { Align, Point, Rect } from '../../drawing.ts'
import { boundsOf, type Geometry, titleIn } from '../components/geometry.ts'
import type { RoutedArrow, RoutedLabels } from './routes.ts'

/** Labels are set against the side where their arrow runs. */
const ALIGN: Record<'downward' | 'turned', Record<RoutedLabels['side'], Align>> = {
  downward: { left: 'right', right: 'left', above: 'center', below: 'center' },
  turned: { left: 'center', right: 'center', above: 'right', below: 'left' },
}

export function asSeen(
  boxes: readonly Rect[],
  arrows: readonly (readonly RoutedArrow[])[],
  isContainer: (box: number) => boolean,
  isTurned: boolean,
): { geometry: Geometry; origin: Point } {
  const bounds = boundsOf(boxes, arrows)
  const point = ({ x, y }: Point): Point =>
    isTurned ? { x: y - bounds.y, y: x - bounds.x } : { x: x - bounds.x, y: y - bounds.y }
  const rect = ({ x, y, width, height }: Rect): Rect =>
    isTurned
      ? { x: y - bounds.y, y: x - bounds.x, width: height, height: width }
      : { x: x - bounds.x, y: y - bounds.y, width, height }
  const align = ALIGN[isTurned ? 'turned' : 'downward']
  const frames = mapped(boxes, rect)
  const { width, height } = rect(bounds)
  const geometry: Geometry = {
    width,
    height,
    boxes: frames,
    titles: mapped(frames, (frame, box) => (isContainer(box) ? titleIn(frame) : undefined)),
    arrows: mapped(arrows, (pair) =>
      mapped(pair, ({ sized, points, labels }) => ({
        sized,
        points: mapped(points, point),
        labels: mapped(labels, (own) => Object.assign(rect(own), { block: own.block, align: align[own.side] })),
      })),
    ),
  }
  return { geometry, origin: point({ x: 0, y: 0 }) }
}
