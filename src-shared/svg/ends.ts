// The ends of arrows.
import type { ArrowEnd, Point } from '../drawing.ts'
import { at, short, towards } from './geometry.ts'

/** So far back from the tip, and so far to one side, in pixels. */
type Spot = readonly [back: number, aside: number]

export interface End {
  /** Path data, from functions that place a spot and scale a length. */
  readonly path: (spot: (...spot: Spot) => string, scaled: (length: number) => number) => string
  readonly isSolid: boolean
  readonly length: number
  /** Where the shaft stops: within a solid end, so that its tip stays sharp, and behind a hollow one. */
  readonly setback: number
}

function polygon(...spots: Spot[]): End['path'] {
  return (spot) => `${spots.reduce((path, [back, aside]) => `${path}${path ? 'L' : 'M'}${spot(back, aside)}`, '')}Z`
}

function disc(near: number, far: number): End['path'] {
  return (spot, scaled) => {
    const arc = `A${scaled((far - near) / 2)} ${scaled((far - near) / 2)} 0 0 1 `
    return `M${spot(near, 0)}${arc}${spot(far, 0)}${arc}${spot(near, 0)}Z`
  }
}

const solid = (length: number, setback: number, path: End['path']): End => ({ path, isSolid: true, length, setback })
const hollow = (length: number, setback: number, path: End['path']): End => ({ path, isSolid: false, length, setback })

/** A hollow end starts a pixel back, since its line has a width. */
export const ENDS: Readonly<Record<ArrowEnd, End | null>> = {
  none: null,
  arrow: solid(7, 5, polygon([0, 0], [7, 3.5], [5.6, 0], [7, -3.5])),
  dot: solid(7.5, 4, disc(0.5, 7.5)),
  diamond: solid(12, 8, polygon([0, 0], [6, 3.8], [12, 0], [6, -3.8])),
  triangle: hollow(9.5, 9.5, polygon([1.2, 0], [9.5, 4.2], [9.5, -4.2])),
  circle: hollow(8, 8, disc(1.2, 8)),
  'open-diamond': hollow(12, 12, polygon([1.2, 0], [6.6, 3.4], [12, 0], [6.6, -3.4])),
  cross: hollow(9, 5.8, (spot) => `M${spot(2.6, 3.2)}L${spot(9, -3.2)}M${spot(2.6, -3.2)}L${spot(9, 3.2)}`),
  bar: solid(5, 4, polygon([3, 4.6], [5, 4.6], [5, -4.6], [3, -4.6])),
}

/** Path data for an end whose tip is the last of `points`, which are distinct. */
export function endPath({ path }: End, points: readonly Point[], scale: number): string {
  const [before, tip] = points.slice(-2)
  const behind = towards(tip, before, scale)
  const [dx, dy] = [behind.x - tip.x, behind.y - tip.y]
  return path(
    (back, aside) => at({ x: tip.x + back * dx + aside * dy, y: tip.y + back * dy - aside * dx }),
    (length) => short(length * scale),
  )
}
