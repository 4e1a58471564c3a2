// Writes the drawing from the routed and packed parts. It shares nothing with them, so a caller may change it freely.
import { mapped } from '../../arrays.ts'
import type { Align, Arrow, Box, Drawing, Point, Rect } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'
import { drawnArrow, drawnBox, drawnLabels, meetOutlines } from '../../shapes/index.ts'
import { Nesting } from '../nesting.ts'
import type { RoutedArrow, Routes } from '../route/routes.ts'
import { SPACE } from '../spacing.ts'
import type { Packing } from './pack.ts'
import type { Part, Tray } from './part.ts'

export interface Finished {
  routesOf(part: Part): Routes
  packingOf(tray: Tray): Packing
}

/** Labels are set against the side where their arrow runs. */
const ALIGN: Record<RoutedArrow['side'], Align> = { left: 'right', right: 'left', above: 'center', below: 'center' }

/** Where each part's top left corner is in the drawing. */
export function cornersOf(picture: Tray, finished: Finished): Map<Part, Point> {
  const corners = new Map<Part, Point>()
  const visit = (tray: Tray, origin: Point): void => {
    for (const [part, at] of finished.packingOf(tray).at) {
      const corner = moved(at, origin)
      corners.set(part, corner)
      for (const [box, inner] of part.trays) visit(inner, moved(finished.routesOf(part).boxes[box], corner))
    }
  }
  visit(picture, { x: SPACE.margin, y: SPACE.margin })
  return corners
}

export function assemble(model: Model, picture: Tray, finished: Finished): Drawing {
  const boxes = new Array<Box>(model.boxes.length)
  const arrows = new Array<Arrow[]>(model.links.length)
  for (const [part, corner] of cornersOf(picture, finished)) {
    const routes = finished.routesOf(part)
    const idOf = (box: number): string => part.model.boxes[box].id
    part.boxes.forEach((whole, box) => {
      if (part.trays.has(box)) return
      const { parent } = model.boxes[whole]
      const { width, height } = routes.boxes[box]
      const { x, y } = moved(routes.boxes[box], corner)
      const frame: Rect = { x, y, width, height }
      const title = routes.titles[box]
      const parentId = parent === NONE ? null : model.boxes[parent].id
      boxes[whole] = drawnBox(model.boxes[whole], part.contents[box], frame, parentId, title && moved(title, corner))
    })
    part.links.forEach((whole, link) => {
      arrows[whole] = routes.arrows[link].map(({ sized, points, labels, side }) => {
        const texts = drawnLabels(sized.block, moved(labels, corner), ALIGN[side])
        return drawnArrow(
          sized.arrow,
          idOf(sized.from),
          idOf(sized.to),
          mapped(points, (point) => moved(point, corner)),
          texts,
        )
      })
    })
  }
  const { width, height } = finished.packingOf(picture)
  const inOrder: Arrow[] = []
  for (const pair of arrows) inOrder.push(...pair)
  return meetOutlines({
    version: 1,
    width: width + 2 * SPACE.margin,
    height: height + 2 * SPACE.margin,
    boxes: outsideIn(model, boxes),
    arrows: inOrder,
  })
}

function moved({ x, y }: Point, by: Point): Point {
  return { x: x + by.x, y: y + by.y }
}

/** A container comes before the boxes in it. */
function outsideIn(model: Model, boxes: readonly Box[]): Box[] {
  const isFlat = model.boxes.every(({ parent }) => parent === NONE)
  return isFlat ? [...boxes] : mapped(new Nesting(model).outsideIn, (box) => boxes[box])
}
