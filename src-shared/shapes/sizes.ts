// The least size of each shape around what it holds.
import type { Shape, Size } from '../drawing.ts'
import { LID, slantOf } from './outlines.ts'

/** From a plain box's text to its border. */
export const PADDING = { x: 10, y: 7 }
/** From an outline to a second line within it: a double circle's ring, or a subroutine's bars. */
export const INNER_LINE = { ring: 4, bar: 6 }

/** The solid marks of a state diagram, which show no text. */
export const MARKS: Readonly<Partial<Record<Shape, Size>>> = {
  start: { width: 16, height: 16 },
  end: { width: 20, height: 20 },
  bar: { width: 64, height: 6 },
}

const LEAST: Size = { width: 40, height: 30 }
/** How many times as wide as high these may be. */
const FLATTEST = { diamond: 1.8, ellipse: 6 }
/** Round a text that is too wide for that, a diamond grows flatter rather than stand further above and below it. */
const DIAMOND_RISE = 76

export const even = (length: number): number => 2 * Math.ceil(length / 2)

/** Both sides are even, so that an arrow can meet the very middle. */
export function leastSize(shape: Shape, inside: Size): Size {
  const { width, height } = MARKS[shape] ?? around(shape, inside)
  return { width: even(width), height: even(height) }
}

function around(shape: Shape, inside: Size): Size {
  const { width, height } = inside
  const tall = Math.max(LEAST.height, height + 2 * PADDING.y)
  const padded = (more: number): Size => ({ width: Math.max(LEAST.width, width + 2 * PADDING.x + more), height: tall })
  switch (shape) {
    case 'diamond':
      return diamondAround(inside)
    case 'ellipse':
      return ellipseAround(inside)
    case 'circle':
      return circleAround(inside, 0)
    case 'double-circle':
      return circleAround(inside, INNER_LINE.ring)
    case 'text':
      return { width: width + 8, height: height + 8 }
    case 'cylinder':
      return { width: padded(0).width, height: tall + 2 * LID }
    case 'stadium':
      return padded(Math.max(tall / 4, tall - 2 * PADDING.x - 16, tall - width - 2 * PADDING.x))
    case 'subroutine':
      return padded(2 * INNER_LINE.bar - 4)
    case 'hexagon':
    case 'parallelogram':
    case 'trapezoid':
      return padded(2 * slantOf(tall) - 6)
    case 'rounded':
    case 'note':
      return padded(4)
    default:
      return padded(0)
  }
}

/** A rectangle fits a diamond if its shares of the width and of the height add up to no more than 1. */
function diamondAround({ width, height }: Size): Size {
  if (height === 0) return { width: 28, height: 28 }
  // The smallest diamond has the proportions of its text.
  const aspect = Math.min(Math.max(FLATTEST.diamond, width / DIAMOND_RISE), Math.max(1.3, width / height))
  const tall = Math.max(36, width / aspect + height + Math.max(6 / aspect, 3))
  return { width: aspect * tall, height: tall }
}

function ellipseAround({ width, height }: Size): Size {
  const tall = Math.max(LEAST.height, height + 16, Math.SQRT2 * height, (width + 24) / FLATTEST.ellipse)
  return { width: Math.max(1.4 * tall, (width + 10) / Math.sqrt(1 - (height / tall) ** 2)), height: tall }
}

function circleAround({ width, height }: Size, ring: number): Size {
  const diameter = Math.max(height === 0 ? 20 : LEAST.height, Math.hypot(width, height) + 8) + 2 * ring
  return { width: diameter, height: diameter }
}

/** A record's own padding is that of its fields. */
export function leastAroundTable({ width, height }: Size): Size {
  return { width: even(Math.max(LEAST.width, width)), height: even(Math.max(LEAST.height, height)) }
}
