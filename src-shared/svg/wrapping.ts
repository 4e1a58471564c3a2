import type { Arrow, Drawing, Size } from '../drawing.ts'
import { measure, measureWithin, type Role } from '../text/index.ts'

/** A program may keep a drawing without `lines` and `align`. Its texts are then wrapped again as the engines do. */
export function withWrapping(drawing: Drawing): Drawing {
  const isWrapped = ({ labels }: Arrow): boolean => labels.every(({ lines, align }) => lines && align)
  if (drawing.boxes.every(({ lines }) => lines) && drawing.arrows.every(isWrapped)) return drawing
  const containers = new Set(drawing.boxes.map(({ parent }) => parent))
  const boxes = drawing.boxes.map((box) => {
    const role = containers.has(box.id) ? 'title' : 'box'
    return { ...box, lines: box.lines ?? linesIn(box.title ?? box, box.label, role, box.styles) }
  })
  const arrows = drawing.arrows.map((arrow) => ({
    ...arrow,
    labels: arrow.labels.map((label) => ({
      ...label,
      lines: label.lines ?? linesIn(label, label.text, 'label', label.styles),
      align: label.align ?? 'center',
    })),
  }))
  return { ...drawing, boxes, arrows }
}

/** Where the usual lines do not fit, the text was wrapped to suit a shape or by other rules, and the room decides. */
function linesIn(room: Size, text: string, role: Role, styles: readonly string[]): string[] {
  const bold = styles.includes('bold')
  const { lines, width, height } = measure(text, role, bold)
  if (width <= room.width && height <= room.height) return lines
  return text.split('\n').flatMap((paragraph) => measureWithin(paragraph, role, bold, room.width))
}
