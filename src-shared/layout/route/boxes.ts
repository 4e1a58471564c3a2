import type { Box, Rect } from '../../drawing.ts'
import type { Places } from '../place/index.ts'
import type { TextSize } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Heights } from './heights.ts'

export function drawBoxes({ ordering, titles, titleAt, x }: Places, heights: Heights): Box[] {
  const { model, nesting } = ordering.rows
  return nesting.outsideIn.map((box) => {
    const { id, label, styles, hidden } = model.boxes[box]
    const frame = {
      x: x.left[box],
      y: heights.top[box],
      width: x.right[box] - x.left[box],
      height: heights.bottom[box] - heights.top[box],
    }
    return {
      id,
      label,
      lines: titles[box].lines,
      parent: model.boxes[nesting.parent[box]]?.id ?? null,
      x: frame.x,
      y: frame.y,
      width: frame.width,
      height: frame.height,
      title: label === '' ? null : titleIn(frame, titles[box], titleAt[box]?.x),
      styles: [...styles],
      hidden,
    }
  })
}

/** A container's title stands in its band, from `x`, and any other box's text in its middle. */
function titleIn(frame: Rect, { width, height }: TextSize, x: number | undefined): Rect {
  return x !== undefined
    ? { x, y: frame.y + SPACE.aboveText, width, height }
    : { x: frame.x + (frame.width - width) / 2, y: frame.y + (frame.height - height) / 2, width, height }
}
