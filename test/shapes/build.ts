// Models and drawings by hand, with no notation and no engine.
import type { Arrow, Box, Drawing, Point, Rect } from '../../src-shared/drawing.ts'
import { type ModelArrow, type ModelBox, NONE } from '../../src-shared/model/model.ts'
import { contentOf, drawnBox } from '../../src-shared/shapes/index.ts'

export const RANGE = { from: 0, to: 0, line: 1, column: 1 }

export function modelBox(label: string, more: Partial<ModelBox> = {}): ModelBox {
  return { id: label, label, parent: NONE, range: RANGE, firstLine: 1, styles: [], hidden: false, ...more }
}

export function modelArrow(id: string, texts: string[] = [], more: Partial<ModelArrow> = {}): ModelArrow {
  const labels = texts.map((text) => ({ text, styles: [], hidden: false }))
  return { id, labels, range: RANGE, styles: [], hidden: false, ...more }
}

/** At its least size, unless `frame` says otherwise. */
export function box(label: string, more: Partial<ModelBox> = {}, frame: Partial<Rect> = {}): Box {
  const model = modelBox(label, more)
  const content = contentOf(model, false)
  return drawnBox(model, content, { x: 100, y: 100, ...content.least, ...frame }, null)
}

export function arrow(from: string, to: string, points: Point[], more: Partial<Arrow> = {}): Arrow {
  return { id: `${from}>${to}`, from, to, points, labels: [], styles: [], hidden: false, ...more }
}

export function drawingOf(boxes: Box[], arrows: Arrow[] = [], width = 400, height = 300): Drawing {
  return { version: 1, width, height, boxes, arrows }
}
