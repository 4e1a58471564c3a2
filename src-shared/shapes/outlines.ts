// The outline of each shape, for painting it and for finding where arrows meet it.
// Every one is convex, and is a ring of corners joined by straight lines. To grow it is to grow its corners' radii.
import type { Point, Rect, Shape, Size } from '../drawing.ts'

/** A box, or as much of one as decides its outline. */
export interface Shaped extends Rect {
  readonly shape?: Shape
}

/** An arc of the ellipse about this point, clockwise from one angle to another. A sharp corner has no radii. */
export interface Corner extends Point {
  readonly rx: number
  readonly ry: number
  readonly from: number
  readonly to: number
}

/** Half the height of a cylinder's lid, and the side of a note's folded corner. */
export const LID = 5
export const FOLD = 9

const QUARTER = Math.PI / 2

/** How far the sloping side of a hexagon, parallelogram or trapezoid leans in. */
export const slantOf = (height: number): number => Math.min(14, Math.round(0.3 * height))

/** The radius of a shape that is a rectangle with round corners; undefined for any other. */
export function radiusOf({ shape = 'box', width, height }: Shaped): number | undefined {
  const most = Math.min(width, height) / 2
  if (shape === 'stadium') return most
  if (shape === 'rounded') return Math.min(10, most)
  if (shape === 'bar' || shape === 'subroutine') return Math.min(2, most)
  return shape === 'box' || shape === 'text' ? Math.min(4, most) : undefined
}

/** Clockwise, and `by` outside the shape's own outline. */
export function cornersOf(box: Shaped, by = 0): Corner[] {
  return cornersAtOrigin(box).map(({ x, y, rx, ry, from, to }) => {
    return { x: box.x + x, y: box.y + y, rx: rx + by, ry: ry + by, from, to }
  })
}

export function pointOn({ x, y, rx, ry }: Corner, angle: number): Point {
  return { x: x + rx * Math.cos(angle), y: y + ry * Math.sin(angle) }
}

function cornersAtOrigin(box: Shaped): Corner[] {
  const { width: w, height: h } = box
  const slant = Math.min(slantOf(h), w / 3)
  switch (box.shape) {
    case 'diamond':
      return sharp([w / 2, w, w / 2, 0], [0, h / 2, h, h / 2])
    case 'hexagon':
      return sharp([slant, w - slant, w, w - slant, slant, 0], [0, 0, h / 2, h, h, h / 2])
    case 'parallelogram':
      return sharp([slant, w, w - slant, 0], [0, 0, h, h])
    case 'trapezoid':
      return sharp([slant, w - slant, w, 0], [0, 0, h, h])
    case 'note':
      return sharp([0, w - FOLD, w, w, 0], [0, 0, FOLD, h, h])
    case 'cylinder':
      return round(box, w / 2, LID)
    default: {
      const radius = radiusOf(box)
      return round(box, radius ?? w / 2, radius ?? h / 2)
    }
  }
}

function round({ width, height }: Size, rx: number, ry: number): Corner[] {
  const xs = [width - rx, rx, rx, width - rx]
  const ys = [height - ry, height - ry, ry, ry]
  return xs.map((x, at) => ({ x, y: ys[at], rx, ry, from: at * QUARTER, to: (at + 1) * QUARTER }))
}

function sharp(xs: readonly number[], ys: readonly number[]): Corner[] {
  const outward = xs.map((x, at) => {
    const next = (at + 1) % xs.length
    return Math.atan2(ys[next] - ys[at], xs[next] - x) - QUARTER
  })
  return xs.map((x, at) => {
    const [from, to] = [outward[(at + xs.length - 1) % xs.length], outward[at]]
    return { x, y: ys[at], rx: 0, ry: 0, from, to: to < from ? to + 4 * QUARTER : to }
  })
}
