// What a description says, free of its spelling. Boxes and links refer to each other by index.
import type { Range } from '../diagnostic.ts'
import type { Id } from '../drawing.ts'

/** `v` runs from top to bottom, `h` from left to right. */
export type Axis = 'v' | 'h'

/** Stands for "no box" and "no link" among indices. */
export const NONE = -1

export interface Styled {
  readonly styles: readonly string[]
  readonly hidden: boolean
}

export interface ModelBox extends Styled {
  readonly id: Id
  /** The text to show; empty for none. */
  readonly label: string
  /** The container that holds it, or NONE. */
  readonly parent: number
  /** The mention that put it in its container, or else its first. */
  readonly range: Range
  readonly firstLine: number
}

export interface ModelLabel extends Styled {
  readonly text: string
}

export interface ModelArrow extends Styled {
  readonly id: Id
  readonly labels: readonly ModelLabel[]
  /** The first statement that asked for it. */
  readonly range: Range
}

/** The arrows between one pair of boxes on one axis: at least one, and at most one each way. */
export interface Link {
  /** The box that the first statement about this pair and axis put first. The same as `to` in a loop. */
  readonly from: number
  readonly to: number
  readonly axis: Axis
  /** The arrow from `from` to `to`. */
  readonly forward: ModelArrow | null
  /** The arrow from `to` back to `from`. */
  readonly reverse: ModelArrow | null
}

/** One step of a chain as stated: `before` is above, or left of, `after`. It may contradict earlier ones. */
export interface Order {
  readonly before: number
  readonly after: number
  readonly axis: Axis
  /** Whether this step also asked for an arrow, which makes a contradiction ordinary rather than a warning. */
  readonly labelled: boolean
  readonly range: Range
}

export interface Model {
  /** In the order of first mention, so a container may come after its contents. */
  readonly boxes: readonly ModelBox[]
  /** In the order of the text. */
  readonly links: readonly Link[]
  /** In the order of the text. None joins a box to itself or to a container that holds it. */
  readonly orders: readonly Order[]
}
