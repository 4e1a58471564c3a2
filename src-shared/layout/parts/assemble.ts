// Writes the drawing from the routed and packed parts. It shares nothing with them, so a caller may change it freely.
import { mapped } from '../../arrays.ts'
import type { Align, Arrow, Box, Drawing, Point } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'
import { drawnArrow, drawnBox, drawnLabels, meetOutlines } from '../../shapes/index.ts'
import { Nesting } from '../nesting.ts'
import type { RoutedArrow, Routes } from '../route/routes.ts'
import { viewpointOn } from '../route/turn.ts'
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
      const corner = { x: origin.x + at.x, y: origin.y + at.y }
      corners.set(part, corner)
      const routes = finished.routesOf(part)
      for (const [box, inner] of part.trays) visit(inner, viewpointOn(routes, corner).point(routes.boxes[box]))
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
    const seen = viewpointOn(routes, corner)
    const idOf = (box: number): string => part.model.boxes[box].id
    part.boxes.forEach((whole, box) => {
      if (part.trays.has(box)) return
      const { parent } = model.boxes[whole]
      const frame = seen.rect(routes.boxes[box])
      const title = routes.titles[box]
      const parentId = parent === NONE ? null : model.boxes[parent].id
      boxes[whole] = drawnBox(model.boxes[whole], part.contents[box], frame, parentId, title && seen.point(title))
    })
    part.links.forEach((whole, link) => {
      arrows[whole] = mapped(routes.arrows[link], ({ sized, points, labels, side }) => {
        const texts = drawnLabels(sized.block, seen.point(labels), ALIGN[seen.side(side)])
        return drawnArrow(sized.arrow, idOf(sized.from), idOf(sized.to), mapped(points, seen.point), texts)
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

/** A container comes before the boxes in it. */
function outsideIn(model: Model, boxes: readonly Box[]): Box[] {
  const isFlat = model.boxes.every(({ parent }) => parent === NONE)
  return isFlat ? [...boxes] : mapped(new Nesting(model).outsideIn, (box) => boxes[box])
}
