import type { Drawing } from '../drawing.ts'
import { measure } from '../text/index.ts'

/** A program may keep a drawing without `lines` and `align`. Its texts are then wrapped again as the engines do. */
export function withWrapping(drawing: Drawing): Drawing {
  const containers = new Set(drawing.boxes.map(({ parent }) => parent))
  const boxes = drawing.boxes.map((box) => {
    const role = containers.has(box.id) ? 'title' : 'box'
    return { ...box, lines: box.lines ?? measure(box.label, role, box.styles.includes('bold')).lines }
  })
  const arrows = drawing.arrows.map((arrow) => ({
    ...arrow,
    labels: arrow.labels.map((label) => ({
      ...label,
      lines: label.lines ?? measure(label.text, 'label', label.styles.includes('bold')).lines,
      align: label.align ?? 'center',
    })),
  }))
  return { ...drawing, boxes, arrows }
}
