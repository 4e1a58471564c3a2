// ELK runs edges straight through the band of a container's title.
import type { Arrow, Drawing, Id, Point, Rect } from '../drawing.ts'
import { SPACE } from '../layout/spacing.ts'

/** Moves a title to the first gap between arrows that it fits, if there is one. */
export function clearOfArrows(title: Rect, container: Rect, arrows: readonly Arrow[]): Rect {
  const crossed = arrows.flatMap(({ points }) => verticalsAt(points, title.y + title.height / 2))
  let x = title.x
  for (const vertical of crossed.sort((a, b) => a - b))
    if (vertical > x - SPACE.labelToArrow && vertical < x + title.width + SPACE.labelToArrow)
      x = vertical + SPACE.labelToArrow
  return x + title.width + SPACE.labelToArrow <= container.x + container.width ? { ...title, x } : title
}

/** The containers whose titles found no such gap. */
export function crossedTitles({ boxes, arrows }: Drawing): Id[] {
  const containers = new Set(boxes.map((box) => box.parent))
  const isCrossed = ({ x, y, width, height }: Rect): boolean =>
    arrows.some(({ points }) =>
      verticalsAt(points, y + height / 2).some((vertical) => vertical > x && vertical < x + width),
    )
  return boxes.filter(({ id, title }) => containers.has(id) && title && isCrossed(title)).map(({ id }) => id)
}

/** The x of each stroke that passes the height `y`. */
export function verticalsAt(points: readonly Point[], y: number): number[] {
  return points.filter((point, at) => at > 0 && point.y < y !== points[at - 1].y < y).map(({ x }) => x)
}
