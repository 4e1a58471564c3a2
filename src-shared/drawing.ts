/** Names a box or an arrow. Unique over both, and unchanged by edits elsewhere in the text. */
export type Id = string

/** In pixels, from the drawing's top left corner. */
export interface Point {
  x: number
  y: number
}

export interface Rect extends Point {
  width: number
  height: number
}

export interface Box extends Rect {
  id: Id
  /** The text as typed. */
  label: string
  /** The text as wrapped. */
  lines: string[]
  parent: Id | null
  /** Where the text stands; null when the box shows none. */
  title: Rect | null
  styles: string[]
  hidden: boolean
}

export interface Label extends Rect {
  /** The text as typed. */
  text: string
  /** The text as wrapped. */
  lines: string[]
  /** The side of the rectangle that the lines are set against. */
  align: 'left' | 'center' | 'right'
  styles: string[]
  hidden: boolean
}

export interface Arrow {
  id: Id
  from: Id
  to: Id
  /** From the border of `from` to the tip, on the border of `to`. */
  points: Point[]
  labels: Label[]
  styles: string[]
  hidden: boolean
}

/** A finished picture, as plain JSON. A container comes before the boxes in it. */
export interface Drawing {
  version: 1
  width: number
  height: number
  boxes: Box[]
  arrows: Arrow[]
}
