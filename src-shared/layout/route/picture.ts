import type { Drawing } from '../../drawing.ts'
import { Sketch, svgOf } from '../pictures/sketch.ts'

/** The bare geometry of the drawing, hidden things included. */
export function routePicture({ width, height, boxes, arrows }: Drawing): string {
  const sketch = new Sketch()
  const containers = new Set(boxes.map((box) => box.parent))
  for (const box of boxes) sketch.box(box, box, containers.has(box.id))
  for (const { id, points, hidden } of arrows) sketch.line([id], points, hidden ? 'faint' : 'plain')
  return svgOf([sketch.finish({ width, height })])
}
