// Writes the drawing from the finished and packed components. It shares nothing with them, so a caller may change it.
import { mapped } from '../../arrays.ts'
import type { Arrow, Box, Drawing, Point } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'
import { drawnArrow, drawnBox, drawnLabels, meetOutlines } from '../../shapes/index.ts'
import { Nesting } from '../nesting.ts'
import { SPACE } from '../spacing.ts'
import type { Bin, Component } from './component.ts'
import type { Geometry } from './geometry.ts'
import type { Packing } from './pack.ts'

export interface Finished {
  geometryOf(component: Component): Geometry
  packingOf(bin: Bin): Packing
}

const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y })

/** Where each component's top left corner is in the drawing. */
export function cornersOf(picture: Bin, finished: Finished): Map<Component, Point> {
  const corners = new Map<Component, Point>()
  const visit = (bin: Bin, origin: Point): void => {
    for (const [component, at] of finished.packingOf(bin).at) {
      const corner = plus(origin, at)
      corners.set(component, corner)
      for (const [box, inner] of component.bins) visit(inner, plus(corner, finished.geometryOf(component).boxes[box]))
    }
  }
  visit(picture, { x: SPACE.margin, y: SPACE.margin })
  return corners
}

export function assemble(model: Model, picture: Bin, finished: Finished): Drawing {
  const boxes = new Array<Box>(model.boxes.length)
  const arrows = new Array<Arrow[]>(model.links.length)
  for (const [component, corner] of cornersOf(picture, finished)) {
    const geometry = finished.geometryOf(component)
    const seen = (point: Point): Point => plus(corner, point)
    const idOf = (box: number): string => component.model.boxes[box].id
    component.boxes.forEach((whole, box) => {
      if (component.bins.has(box)) return
      const { parent } = model.boxes[whole]
      const { x, y, width, height } = geometry.boxes[box]
      const frame = { x: corner.x + x, y: corner.y + y, width, height }
      const title = geometry.titles[box]
      const parentId = parent === NONE ? null : model.boxes[parent].id
      boxes[whole] = drawnBox(model.boxes[whole], component.contents[box], frame, parentId, title && seen(title))
    })
    component.links.forEach((whole, link) => {
      arrows[whole] = mapped(geometry.arrows[link], ({ sized, points, labels, align }) => {
        const texts = drawnLabels(sized.block, seen(labels), align)
        return drawnArrow(sized.arrow, idOf(sized.from), idOf(sized.to), mapped(points, seen), texts)
      })
    })
  }
  const { width, height } = finished.packingOf(picture)
  return meetOutlines({
    version: 1,
    width: width + 2 * SPACE.margin,
    height: height + 2 * SPACE.margin,
    boxes: outsideIn(model, boxes),
    arrows: arrows.flat(),
  })
}

/** A container comes before the boxes in it. */
function outsideIn(model: Model, boxes: readonly Box[]): Box[] {
  const isFlat = model.boxes.every(({ parent }) => parent === NONE)
  return isFlat ? [...boxes] : mapped(new Nesting(model).outsideIn, (box) => boxes[box])
}
