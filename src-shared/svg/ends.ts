// The ends of arrows.
import { type ArrowEnd, type EndPart, isArrowEnd, type Point } from '../drawing.ts'
import { towards } from '../vectors.ts'
import { at, short } from './geometry.ts'

/** So far back from the tip, and so far to one side, in pixels. */
type Spot = readonly [back: number, aside: number]

interface Part {
  /** Path data, from functions that place a spot and scale a length. */
  readonly path: (spot: (...spot: Spot) => string, scaled: (length: number) => number) => string
  readonly isSolid: boolean
  readonly length: number
  /** Where the shaft stops: within a solid end, so that its tip stays sharp, behind a hollow one, and beyond a rule. */
  readonly setback: number
}

function polygon(...spots: Spot[]): Part['path'] {
  return (spot) => `${spots.reduce((path, [back, aside]) => `${path}${path ? 'L' : 'M'}${spot(back, aside)}`, '')}Z`
}

function disc(near: number, far: number): Part['path'] {
  return (spot, scaled) => {
    const arc = `A${scaled((far - near) / 2)} ${scaled((far - near) / 2)} 0 0 1 `
    return `M${spot(near, 0)}${arc}${spot(far, 0)}${arc}${spot(near, 0)}Z`
  }
}

const solid = (length: number, setback: number, path: Part['path']): Part => ({ path, isSolid: true, length, setback })
const hollow = (length: number, setback: number, path: Part['path']): Part => ({
  path,
  isSolid: false,
  length,
  setback,
})

function strokes(...lines: Spot[][]): Part['path'] {
  return (spot) => lines.map((line) => `M${line.map(([back, aside]) => spot(back, aside)).join('L')}`).join('')
}

/** An arc across the shaft, whose ends and middle lie so far back. */
function bow(ends: number, middle: number): Part['path'] {
  return (spot) =>
    [4.6, -4.6].map((aside) => `M${spot(middle, 0)}Q${spot(middle, 0.85 * aside)} ${spot(ends, aside)}`).join('')
}

/** A hollow part starts so far back, since its line has a width. */
const INSET = 1.2

// prettier-ignore
const PARTS: Readonly<Record<EndPart, Part>> = {
  none: hollow(4, 0, () => ''),
  arrow: solid(7, 5, polygon([0, 0], [7, 3.5], [5.6, 0], [7, -3.5])),
  vee: hollow(8, INSET, strokes([[8, 4], [INSET, 0], [8, -4]])),
  triangle: hollow(9.5, 9.5, polygon([INSET, 0], [9.5, 4.2], [9.5, -4.2])),
  inverted: solid(8, 4, polygon([0.5, 4], [8, 0], [0.5, -4])),
  'open-inverted': hollow(9, 9, polygon([INSET, 4], [9, 0], [INSET, -4])),
  crow: hollow(9, 0, strokes([[0, 5], [9, 0], [0, -5]])),
  dot: solid(7.5, 4, disc(0.5, 7.5)),
  circle: hollow(8, 8, disc(INSET, 8)),
  diamond: solid(12, 8, polygon([0, 0], [6, 3.8], [12, 0], [6, -3.8])),
  'open-diamond': hollow(12, 12, polygon([INSET, 0], [6.6, 3.4], [12, 0], [6.6, -3.4])),
  box: solid(7.5, 4, polygon([0.5, 3.5], [7.5, 3.5], [7.5, -3.5], [0.5, -3.5])),
  'open-box': hollow(8, 8, polygon([INSET, 3.4], [8, 3.4], [8, -3.4], [INSET, -3.4])),
  cross: hollow(9, 5.8, strokes([[2.6, 3.2], [9, -3.2]], [[2.6, -3.2], [9, 3.2]])),
  bar: solid(5, 0, polygon([3, 4.6], [5, 4.6], [5, -4.6], [3, -4.6])),
  curve: hollow(6, 0, bow(6, INSET)),
  'inverted-curve': hollow(6, 0, bow(INSET, 6)),
}

/** An arrow may be only 20 px long, so a longer row of parts is shrunk to this. */
const LONGEST = 14

export interface End {
  /** Each starts so far back from the tip, and has only its left half if `half` is 1, or its right if that is -1. */
  readonly parts: readonly { readonly part: Part; readonly start: number; readonly half: number }[]
  /** How much the parts are shrunk. `length` and `setback` allow for it. */
  readonly scale: number
  readonly length: number
  readonly setback: number
}

/** Null for an end that shows nothing. */
export function endOf(name: ArrowEnd): End | null {
  if (name === 'none' || !isArrowEnd(name)) return null
  let length = 0
  const parts = name.split('+').map((word) => {
    const part = PARTS[word.replace(/^(?:left|right)-/, '') as EndPart]
    length += part.length
    return {
      part,
      start: length - part.length,
      half: word.startsWith('left-') ? 1 : word.startsWith('right-') ? -1 : 0,
    }
  })
  const scale = Math.min(1, LONGEST / length)
  const last = parts[parts.length - 1]
  return { parts, scale, length: scale * length, setback: scale * (last.start + last.part.setback) }
}

/** Path data for what is solid and what is hollow of an end, whose tip is the last of `points`. They are distinct. */
export function endPaths(end: End, points: readonly Point[], size: number): { solid: string; hollow: string } {
  const [before, tip] = points.slice(-2)
  const scale = size * end.scale
  const behind = towards(tip, before, scale)
  const [dx, dy] = [behind.x - tip.x, behind.y - tip.y]
  const paths = { solid: '', hollow: '' }
  for (const [index, { part, start, half }] of end.parts.entries()) {
    const spot = (fromStart: number, wide: number): string => {
      const [back, aside] = [start + fromStart, half * wide > 0 ? 0 : wide]
      return at({ x: tip.x + back * dx + aside * dy, y: tip.y + back * dy - aside * dx })
    }
    paths[part.isSolid ? 'solid' : 'hollow'] += part.path(spot, (length) => short(length * scale))
    // The shaft stops at the last part, so each of the others has its own piece of it.
    if (index < end.parts.length - 1) paths.hollow += `M${spot(part.setback, 0)}L${spot(part.length + INSET, 0)}`
  }
  return paths
}
