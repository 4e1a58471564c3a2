// The plain shapes that every picture is made of.
import type { Point, Rect } from '../drawing.ts'
import type { Font, Span } from '../text/index.ts'

export type Emphasis = 'matched' | 'related'

export interface Stroke {
  colour: string
  width: number
  dash?: readonly number[]
  opacity?: number
  /** Whether its ends and corners are round. */
  round?: boolean
}

export interface Paint {
  fill?: string
  stroke?: Stroke
}

export type RectShape = { kind: 'rect'; radius: number } & Rect & Paint
/** `part` says which piece of an arrow it is. */
export type PathShape = { kind: 'path'; d: string; part?: 'shaft' | 'head' | 'hollow-head' } & Paint

/** One line of text: `x` is where its anchor stands, and `y` is its baseline. */
export interface TextShape extends Point {
  kind: 'text'
  text: string
  /** `text` in pieces, if any of it is set in its own way. */
  spans?: readonly Span[]
  anchor: 'start' | 'middle' | 'end'
  font: Font
  fill: string
  /** The width that the layout kept for it. */
  room: number
}

export type Shape = RectShape | PathShape | TextShape

/** The edge of a related element's highlight. */
export const FINE_DASH = [1.5, 2.5]

/** The line that `styles` ask for, where a `plain` one is so many pixels wide. */
export function strokeOf(styles: readonly string[], colour: string, plain: number, emphasis?: Emphasis): Stroke {
  const weight = styles.includes('thick') ? 1.6 : styles.includes('bold') ? 1 : 0
  const width = plain + weight + (emphasis === 'matched' ? 0.8 : 0)
  const pattern = styles.findLast((style) => style === 'dashed' || style === 'dotted')
  // Dots are dashes of nearly no length with round ends. They hold less ink than a line, so they are a little wider.
  if (pattern === 'dotted') return { colour, width: width + 0.4, dash: [0.1, Math.round(1.5 * width + 2)], round: true }
  return { colour, width, dash: pattern && (styles.includes('thick') ? [8, 4.5] : [5, 3.5]) }
}
