// What makes a shape, and the pieces from which the table of them in forms.ts is built.
import type { Point, Size } from '../drawing.ts'

/** From the top left corner of a box. */
export type Spot = readonly [x: number, y: number]

/** A line within an outline: where it starts, and its course as relative path data. */
export type Detail = readonly [x: number, y: number, course: string]

/** The outline is a `polygon`, or else a rectangle whose corners have `radii` or a `radius`. It touches all four sides. */
export interface Form {
  /** The least size around a text. */
  readonly around: (text: Size) => Size
  /** Where the middle of the text stands, if not in that of the box. */
  readonly middle?: (w: number, h: number) => Point
  /** Clockwise. */
  readonly polygon?: (w: number, h: number) => readonly Spot[]
  readonly radii?: (w: number, h: number) => Spot
  readonly radius?: number
  readonly details?: (w: number, h: number) => readonly Detail[]
  /** How many times the outline is repeated within itself. */
  readonly rings?: number
  /** It may only be scaled, where others may be stretched either way. */
  readonly isRigid?: boolean
  /** The outline is not drawn, only the details. */
  readonly isOpen?: boolean
  readonly isTextless?: boolean
}

/** From a plain box's text to its border. */
export const PADDING = { x: 10, y: 7 }
export const LEAST: Size = { width: 40, height: 30 }
/** From an outline to its next ring. */
export const RING_GAP = 4

type Placing = Pick<Form, 'around' | 'middle' | 'isRigid' | 'isTextless'>

/** The size of a plain box that is `wider` than usual, by an amount that may depend on its height. */
export function widened(wider: (height: number, text: Size) => number): Placing {
  return {
    around(text) {
      const height = Math.max(LEAST.height, text.height + 2 * PADDING.y)
      return { width: Math.max(LEAST.width, text.width + 2 * PADDING.x + wider(height, text)), height }
    },
  }
}

export const PLAIN = widened(() => 0)

/** A plain box, with so many more pixels at each side. */
export function padded({ left = 0, top = 0, right = 0, bottom = 0 }): Placing {
  return {
    around(text) {
      const { width, height } = PLAIN.around(text)
      return { width: width + left + right, height: height + top + bottom }
    },
    middle: (w, h) => ({ x: (w + left - right) / 2, y: (h + top - bottom) / 2 }),
  }
}

/**
 * A rigid shape whose text may take these shares of its width and height, about a middle that lies the share `down`
 * from its top. It is at least as wide as high, and at most `flattest` times that.
 */
export function scaled(across: number, along: number, down: number, flattest: number): Placing {
  return {
    around(text) {
      const width = Math.max(LEAST.height, (text.width + 6) / across)
      const height = Math.max(LEAST.height, (text.height + 2) / along, width / flattest)
      return { width: Math.max(width, height), height }
    },
    middle: (w, h) => ({ x: w / 2, y: h * down }),
    isRigid: true,
  }
}

export const textless = (width: number, height: number): Placing => ({
  around: () => ({ width, height }),
  isTextless: true,
})

export function ringed(form: Form, rings: number): Form {
  const around = (text: Size): Size => {
    const { width, height } = form.around(text)
    return { width: width + 2 * rings * RING_GAP, height: height + 2 * rings * RING_GAP }
  }
  return { ...form, around, rings }
}

/** The mirror image of a polygon with no details, from left to right or from top to bottom. */
export function mirrored(form: Form, axis: 'x' | 'y'): Form {
  const { polygon, middle } = form
  const flip = ([x, y]: Spot, w: number, h: number): Spot => (axis === 'x' ? [w - x, y] : [x, h - y])
  const flippedMiddle = (w: number, h: number): Point => {
    const { x, y } = middle?.(w, h) ?? { x: w / 2, y: h / 2 }
    return axis === 'x' ? { x: w - x, y } : { x, y: h - y }
  }
  return {
    ...form,
    polygon:
      polygon &&
      ((w, h) =>
        polygon(w, h)
          .map((spot) => flip(spot, w, h))
          .reverse()),
    middle: flippedMiddle,
  }
}

/** A curve as `count` straight pieces, for a share that goes from 0 to 1. */
export function traced(count: number, spotAt: (share: number) => Spot): Spot[] {
  return Array.from({ length: count + 1 }, (_, at) => spotAt(at / count))
}

/** Part of the ellipse about a spot. Angles are in turns, clockwise from the right. */
export function arc(x: number, y: number, rx: number, ry: number, from: number, to: number): Spot[] {
  return traced(Math.ceil(48 * Math.abs(to - from)), (share) => {
    const angle = 2 * Math.PI * (from + share * (to - from))
    return [x + rx * Math.cos(angle), y + ry * Math.sin(angle)]
  })
}

/** A polygon that is stretched to fill any box. */
export function stretched(spots: readonly Spot[]): Form['polygon'] {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = spots.map((spot) => spot[axis])
    const [least, most] = [Math.min(...values), Math.max(...values)]
    return values.map((value) => (value - least) / (most - least))
  })
  return (w, h) => xs.map((x, at) => [x * w, ys[at] * h])
}

/** A polygon whose corners stand at equal angles, clockwise from the top, each as far out as `reachAt` says. */
export function radial(corners: number, reachAt: (corner: number) => number = () => 1): Form['polygon'] {
  const spots = Array.from({ length: corners }, (_, at): Spot => {
    const angle = (2 * Math.PI * at) / corners
    return [reachAt(at) * Math.sin(angle), -reachAt(at) * Math.cos(angle)]
  })
  return stretched(spots)
}
