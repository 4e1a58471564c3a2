// A large picture from afar. It has no text there, so all its figures can be merged into a few paths.
import type { Arrow, Drawing, Id, Point } from '../../src-shared/drawing.ts'
import { encloses } from '../../src-shared/rects.ts'
import { arrowShapes, attributesOf, boxShapes, PALETTES, type Shape, type Theme } from '../../src-shared/svg/index.ts'
import { outlineOf } from './framing.ts'
import { type Element, isBox } from './motion.ts'

const SVG = 'http://www.w3.org/2000/svg'
/** How near the pointer must be to an arrow, in the picture's pixels. */
const REACH = 5

/** Containers lie from the outside in, then come the other boxes, and the arrows lie on top. */
export function layersOf({ boxes, arrows }: Drawing, depths: ReadonlyMap<Id, number>): Element[][] {
  const containers: Element[][] = []
  for (const box of boxes) {
    const depth = depths.get(box.id)
    if (depth !== undefined) (containers[depth] ??= []).push(box)
  }
  return [...containers, boxes.filter(({ id }) => !depths.has(id)), arrows]
}

/** One path for each way in which the elements are painted. */
export function mergedPaths(layer: readonly Element[], depths: ReadonlyMap<Id, number>, theme: Theme): Shape[] {
  const paths = new Map<string, Shape & { kind: 'path' }>()
  const shafts = new Map<string, Shape | undefined>()
  /** Heads and rounded bends cannot be seen from here, and are most of the work. */
  const lineOf = (arrow: Arrow): Shape[] => {
    if (arrow.hidden) return []
    const look = `${arrow.colours?.line} ${arrow.styles.join()}`
    const shaft = shafts.get(look) ?? arrowShapes({ ...arrow, labels: [] }, PALETTES[theme]).at(0)
    shafts.set(look, shaft)
    return shaft?.kind === 'path' ? [{ ...shaft, d: `M${arrow.points.map(({ x, y }) => `${x} ${y}`).join(' ')}` }] : []
  }
  for (const element of layer) {
    const shapes = isBox(element) ? boxShapes(element, depths.get(element.id), PALETTES[theme]) : lineOf(element)
    for (const shape of shapes) {
      if (shape.kind === 'text') continue
      const { fill, stroke } = shape
      const paint = `${fill} ${stroke?.colour} ${stroke?.dash?.join()}`
      const path = paths.get(paint) ?? { kind: 'path', d: '', fill, stroke }
      path.d += shape.kind === 'path' ? shape.d : outlineOf([shape])
      paths.set(paint, path)
    }
  }
  return [...paths.values()]
}

export function groupOf(shapes: readonly Shape[]): SVGGElement {
  const group = document.createElementNS(SVG, 'g')
  group.dataset.outlines = ''
  for (const shape of shapes) {
    const path = group.appendChild(document.createElementNS(SVG, 'path'))
    for (const [name, value] of Object.entries(attributesOf(shape))) {
      if (value !== undefined) path.setAttribute(name, String(value))
    }
  }
  return group
}

/** The topmost at a point, as the page would find it if each had a node of its own. */
export function elementAt(layers: readonly Element[][], point: Point): Element | undefined {
  const spot = { ...point, width: 0, height: 0 }
  return layers
    .flat()
    .findLast((element) => !element.hidden && (isBox(element) ? encloses(element, spot) : passes(element, point)))
}

function passes({ points }: Arrow, point: Point): boolean {
  return points.slice(1).some((to, at) => distanceToStroke(point, points[at], to) <= REACH)
}

function distanceToStroke({ x, y }: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const share = Math.max(0, Math.min(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1), 1))
  return Math.hypot(from.x + share * dx - x, from.y + share * dy - y)
}
