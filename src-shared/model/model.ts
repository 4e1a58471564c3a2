// What a text says, in any notation. Boxes and links refer to each other by index.
import type { Range } from '../diagnostic.ts'
import type { Align, ArrowEnd, Colours, Id, Lines, Point, Rect, Run, Shape } from '../drawing.ts'

/** `v` runs from top to bottom, `h` from left to right. */
export type Axis = 'v' | 'h'

export type Direction = 'down' | 'right' | 'up' | 'left'

/** Stands for "no box" and "no link" among indices. */
export const NONE = -1

export interface Styled {
  /** Words such as `red`, `bold`, `dashed`, `dotted` and `thick`. */
  readonly styles: readonly string[]
  readonly hidden: boolean
  readonly colours?: Colours
}

export interface TextField extends Partial<Pick<Styled, 'styles' | 'colours'>> {
  readonly text: string
  readonly runs?: readonly Run[]
  readonly align?: Align
  readonly port?: string
}

/** The inside of a record or a table: a text, or fields that follow one another along an axis. */
export type Field = TextField | { readonly axis: Axis; readonly fields: readonly Field[] }

export interface ModelBox extends Styled {
  readonly id: Id
  /** The text to show; empty for none. */
  readonly label: string
  readonly runs?: readonly Run[]
  /** The container that holds it, or NONE. */
  readonly parent: number
  /** The mention that put it in its container, or else its first. */
  readonly range: Range
  readonly firstLine: number
  readonly shape?: Shape
  /** Text that is set against a side is a listing, and is never wrapped. */
  readonly align?: Align
  /** Shown in place of `label`, which then holds their texts. */
  readonly fields?: Field
  /** In a chart: the way that a container's contents run, if it has one of its own. */
  readonly direction?: Direction
  /** In a chart: the edges that leave it, or that reach it, keep the order of the text from left to right. */
  readonly ordering?: 'out' | 'in'
  /** In a chart with no flow: where its middle is pinned, in pixels. */
  readonly position?: Point
  /** The title of its container, or of the whole picture: it stands alone on that side of the rest. */
  readonly caption?: 'top' | 'bottom'
  /** How many boxes have been folded into it. */
  readonly folded?: number
  /** Where it stood in the previous drawing, and under which id. */
  readonly was?: Rect & { readonly id: Id }
}

export interface ModelLabel extends Styled {
  readonly text: string
  readonly runs?: readonly Run[]
  /** As for a box. */
  readonly align?: Align
  /** The end of its arrow that it belongs to, if any. */
  readonly at?: 'tail' | 'head'
}

export interface ModelArrow extends Styled {
  readonly id: Id
  readonly labels: readonly ModelLabel[]
  /** The first statement that asked for it. */
  readonly range: Range
  readonly head?: ArrowEnd
  readonly tail?: ArrowEnd
}

/** Arrows that run together: at least one, and at most one each way. Several links may join the same boxes. */
export interface Link {
  /** The box that the first statement about this pair and axis put first. The same as `to` in a loop. */
  readonly from: number
  readonly to: number
  readonly axis: Axis
  /** The arrow from `from` to `to`. */
  readonly forward: ModelArrow | null
  /** The arrow from `to` back to `from`. */
  readonly reverse: ModelArrow | null
  /**
   * Marks an edge of a chart, which states no order and follows the chart's direction whatever its axis: how many rows
   * it asks `to` to be past `from`. That is 1 as a rule, and 0 if it asks for nothing.
   */
  readonly span?: number
  /** How much it matters that it is short and straight; 1 unless given. */
  readonly weight?: number
  /** Marks an edge of a chart that does not say which of its ends comes first. */
  readonly isUnordered?: boolean
  /** The ports of the fields that it leaves and meets, where its boxes have fields. */
  readonly fromPort?: string
  readonly toPort?: string
  /** The way that it took in the previous drawing. */
  readonly was?: readonly Point[]
}

/** One step of a chain as stated: `before` is above, or left of, `after`. It may contradict earlier ones. */
export interface Order {
  readonly before: number
  readonly after: number
  readonly axis: Axis
  /** Whether something shows for it: an arrow, or two lanes. A contradiction is then ordinary, and gets no warning. */
  readonly labelled: boolean
  readonly range: Range
  /** Marks an order that the layout gave to an edge of a chart, whose span it has. If it cannot hold, its reverse does. */
  readonly span?: number
  /** For such an order: the edge's weight, and whether it leads back to where the flow has been. */
  readonly weight?: number
  readonly closesCycle?: boolean
}

/** Boxes of a chart that are to share a row: any row, or the first or the last along its direction. */
export interface Rank {
  readonly kind: 'same' | 'first' | 'last'
  readonly boxes: readonly number[]
  readonly range: Range
}

/** What makes a model a flow chart, as Mermaid and DOT draw them, and not a control structure. */
export interface Chart {
  readonly direction: Direction
  readonly ranks: readonly Rank[]
  /** The kind of lines that its file asks for. */
  readonly lines?: Lines
  /** Whether its file asks for no rows at all, but for boxes as far apart as the edges between them are many. */
  readonly hasNoFlow?: boolean
}

export interface Model {
  /** In the order of first mention, so a container may come after its contents. */
  readonly boxes: readonly ModelBox[]
  /** In the order of the text. */
  readonly links: readonly Link[]
  /** In the order of the text. None joins a box to itself or to a container that holds it. */
  readonly orders: readonly Order[]
  readonly chart?: Chart
}

export const EMPTY_MODEL: Model = { boxes: [], links: [], orders: [] }
