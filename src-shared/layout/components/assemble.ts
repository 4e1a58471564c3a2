// Writes the drawing from the finished and packed components. It shares nothing with them, so a caller may change it.
import { mapped } from '../../arrays.ts'
import type { Arrow, Box, Drawing, Lines, Point } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'
import { drawnArrow, drawnBox, drawnLabels, meetOutlines } from '../../shapes/index.ts'
import { Nesting } from '../nesting.ts'
import { SPACE } from '../spacing.ts'
import type { Bin, Component } from './component.ts'
import type { Geometry, PlacedArrow, PlacedLabels } from './geometry.ts'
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

export function assemble(model: Model, picture: Bin, finished: Finished, lines: Lines = 'square'): Drawing {
  const boxes = new Array<Box>(model.boxes.length)
  const arrows = new Array<Arrow[]>(model.links.length)
  for (const [component, corner] of cornersOf(picture, finished)) {
    const geometry = finished.geometryOf(component)
    component.boxes.forEach((whole, box) => {
      if (component.bins.has(box)) return
      const { parent } = model.boxes[whole]
      const { x, y, width, height } = geometry.boxes[box]
      const frame = { x: corner.x + x, y: corner.y + y, width, height }
      const title = geometry.titles[box]
      const parentId = parent === NONE ? null : model.boxes[parent].id
      boxes[whole] = drawnBox(
        model.boxes[whole],
        component.contents[box],
        frame,
        parentId,
        title && plus(corner, title),
      )
    })
    component.links.forEach((whole, link) => {
      arrows[whole] = mapped(geometry.arrows[link], (arrow) => arrowOf(component, arrow, corner))
    })
  }
  const { width, height } = finished.packingOf(picture)
  return meetOutlines({
    version: 1,
    width: width + 2 * SPACE.margin,
    height: height + 2 * SPACE.margin,
    boxes: outsideIn(model, boxes),
    arrows: arrows.flat(),
    ...(lines !== 'square' && { lines }),
  })
}

/** One component as a drawing, for checking. A bin is a hidden box in it. */
export function drawnAlone(component: Component, { width, height, boxes, titles, arrows }: Geometry): Drawing {
  const { model, contents } = component
  return meetOutlines({
    version: 1,
    width,
    height,
    boxes: mapped(model.boxes, (box, at) => {
      const own = component.bins.has(at) ? { ...box, id: `${box.id} bin` } : box
      return drawnBox(own, contents[at], boxes[at], box.parent === NONE ? null : model.boxes[box.parent].id, titles[at])
    }),
    arrows: arrows.flat().map((arrow) => arrowOf(component, arrow, { x: 0, y: 0 })),
  })
}

function arrowOf(
  { model }: Component,
  { sized: { arrow, from, to }, points, labels }: PlacedArrow,
  corner: Point,
): Arrow {
  // The drawing lists an arrow's labels as the model does.
  const indexOf = ({ block }: PlacedLabels): number => arrow.labels.indexOf(block.labels[0].label)
  const blocks = labels.length > 1 ? labels.toSorted((a, b) => indexOf(a) - indexOf(b)) : labels
  const texts = blocks.flatMap((placed) => drawnLabels(placed.block, plus(corner, placed), placed.align))
  return drawnArrow(
    arrow,
    model.boxes[from].id,
    model.boxes[to].id,
    mapped(points, (point) => plus(corner, point)),
    texts,
  )
}

/** A container comes before the boxes in it. */
function outsideIn(model: Model, boxes: readonly Box[]): Box[] {
  const isFlat = model.boxes.every(({ parent }) => parent === NONE)
  return isFlat ? [...boxes] : mapped(new Nesting(model).outsideIn, (box) => boxes[box])
}
