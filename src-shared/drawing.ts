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

export interface Size {
  width: number
  height: number
}

/** The styles that enlarge a text, from the least to the most. */
export const TEXT_SCALES: ReadonlyMap<string, number> = new Map([
  ['large', 1.25],
  ['larger', 1.5],
  ['largest', 2],
])

/** The shapes that a description can name. A new word here would change what `deploy @ cloud` has always meant. */
export const SHAPES = [
  'box',
  'rounded',
  'stadium',
  'subroutine',
  'note',
  'diamond',
  'ellipse',
  'circle',
  'double-circle',
  'cylinder',
  'hexagon',
  'parallelogram',
  'trapezoid',
  'text',
  'start',
  'end',
  'bar',
] as const

/** With those that only Mermaid and DOT can ask for. */
// prettier-ignore
export const ALL_SHAPES = [
  ...SHAPES,
  'square', 'triangle', 'inverted-triangle', 'inverted-trapezoid', 'left-parallelogram', 'house', 'inverted-house',
  'pentagon', 'heptagon', 'octagon', 'double-octagon', 'triple-octagon', 'double-box', 'double-ellipse', 'star', 'egg',
  'marked-diamond', 'marked-square', 'marked-circle', 'underline', 'tab', 'folder', 'cube', 'component', 'signpost',
  'right-arrow', 'left-arrow', 'ribbon', 'card', 'loop-limit', 'manual-input', 'lined-box', 'divided-box', 'window-pane',
  'tagged-box', 'stacked-box', 'document', 'lined-document', 'tagged-document', 'stacked-document', 'paper-tape', 'delay',
  'display', 'stored-data', 'data-store', 'lined-cylinder', 'horizontal-cylinder', 'bucket', 'left-brace', 'right-brace',
  'braces', 'cloud', 'bang', 'person', 'console', 'browser', 'hourglass', 'bolt', 'crossed-circle',
] as const

/** `text` has no outline. `start`, `end` and `bar` are a state diagram's solid marks, and show no text. */
export type Shape = (typeof ALL_SHAPES)[number]

// prettier-ignore
export const END_PARTS = [
  'arrow', 'none', 'triangle', 'circle', 'dot', 'cross', 'diamond', 'open-diamond', 'bar',
  'vee', 'crow', 'inverted', 'open-inverted', 'box', 'open-box', 'curve', 'inverted-curve',
] as const

export type EndPart = (typeof END_PARTS)[number]

type HalvedPart = EndPart | `${'left' | 'right'}-${EndPart}`

/** Up to four parts from the tip back, as in `crow+circle`. `left-arrow` is the half to the left, facing the tip. */
export type ArrowEnd = HalvedPart | `${HalvedPart}+${string}`

const PART = `(?:left-|right-)?(?:${END_PARTS.join('|')})`
const END = new RegExp(`^${PART}(?:\\+${PART}){0,3}$`)

export const isArrowEnd = (value: unknown): value is ArrowEnd => typeof value === 'string' && END.test(value)

export type Align = 'left' | 'center' | 'right'

/** A side holds for each line that starts within the run. */
export const RUN_STYLES = ['bold', 'italic', 'struck', 'underlined', 'left', 'center', 'right', 'small'] as const

export type RunStyle = (typeof RUN_STYLES)[number]

/**
 * A stretch of text that is set in its own way. The runs of a text are in order and do not overlap. They count UTF-16
 * units: in a drawing those of `lines.join('\n')`, and in a model those of the text as typed.
 */
export interface Run {
  from: number
  to: number
  styles: RunStyle[]
}

/** The author's own colours, as `#rrggbb`. They are adjusted when painted, to stay readable in each theme. */
export interface Colours {
  fill?: string
  line?: string
  text?: string
  /** For an arrow that is several lines side by side: the colour of each, from its left to its right. */
  strands?: string[]
}

/** One field of a record or a table. */
export interface Compartment extends Rect {
  lines: string[]
  runs?: Run[]
  align: Align
  /** Its own, beside those of its box. */
  styles?: string[]
  colours?: Colours
}

/** Its rectangle bounds its shape. */
export interface Box extends Rect {
  id: Id
  /** The text as typed. */
  label: string
  /** The text as wrapped. */
  lines: string[]
  runs?: Run[]
  parent: Id | null
  /** Where the text stands; null when the box shows none. */
  title: Rect | null
  styles: string[]
  hidden: boolean
  /** `box` when absent. */
  shape?: Shape
  /** How its lines are set; `center` when absent. */
  align?: Align
  colours?: Colours
  /** If it has these, they show its text. */
  compartments?: Compartment[]
  /** For a folded container: how many boxes it holds, however deep. */
  folded?: number
}

export interface Label extends Rect {
  /** The text as typed. */
  text: string
  /** The text as wrapped. */
  lines: string[]
  runs?: Run[]
  /** The side of the rectangle that the lines are set against. */
  align: Align
  styles: string[]
  hidden: boolean
  colours?: Colours
}

export interface Arrow {
  id: Id
  from: Id
  to: Id
  /** From the outline of `from` to the tip, on the outline of `to`. They follow a curve within half a pixel. */
  points: Point[]
  labels: Label[]
  styles: string[]
  hidden: boolean
  /** The end at `to`; `arrow` when absent. */
  head?: ArrowEnd
  /** The end at `from`; `none` when absent. */
  tail?: ArrowEnd
  colours?: Colours
}

/** How arrows are drawn: with right angles, as smooth curves, or as straight strokes that turn only to avoid something. */
export const LINES = ['square', 'curved', 'straight'] as const
export type Lines = (typeof LINES)[number]

/** A finished picture, as plain JSON. A container comes before the boxes in it. */
export interface Drawing {
  version: 1
  width: number
  height: number
  boxes: Box[]
  arrows: Arrow[]
  /** `square` when absent. */
  lines?: Lines
}
