import type { Diagnostic } from './diagnostic.ts'
import type { Drawing, Id, Lines } from './drawing.ts'
import type { LogRecord } from './log/index.ts'

export type Engine = 'limner' | 'elk'

export type Notation = 'depict' | 'mermaid' | 'dot'

/**
 * The top-level groups of the log, in order. `view` is there only if something is folded away. With the second engine,
 * `elk` stands in for the four before it.
 */
export const STAGES: readonly string[] = ['parse', 'model', 'view', 'rank', 'order', 'place', 'route', 'elk', 'check']

export interface DrawOptions {
  /** The layout engine; `limner` unless given. */
  engine?: Engine
  /** The kind of arrows. Unless given, the file's own word decides, and else Limner. */
  lines?: Lines
  /** An earlier drawing, of any text. The boxes that it has keep their sides, unless the change gives cause to move them. */
  previous?: Drawing
  /** Told from the text unless given. */
  notation?: Notation
  /** Containers to draw as plain boxes. An id that names none is passed over. */
  fold?: readonly Id[]
  /** `off`, a level, or levels by stage such as `info,order=trace`; `debug` unless given. */
  log?: string
}

export interface Result {
  drawing: Drawing
  diagnostics: Diagnostic[]
  log: LogRecord[]
}

/** One answer to "why is this here?". */
export interface Reason {
  about: 'row' | 'order' | 'size' | 'route'
  /** Set on a reason about `row` where the picture runs sideways, so that the row is seen as a column. */
  sideways?: true
  /** Set where it says only what the picture shows, such as that a box fits its text. */
  obvious?: true
  text: string
  /** The source lines that it rests on. */
  lines: number[]
  /** The ids of the boxes and arrows that it speaks of. */
  names: string[]
  /** The records that it was read from. */
  records: LogRecord[]
}

/** Where to move a box. `into: null` takes it out of every container. */
export type Place = { above: Id } | { below: Id } | { leftOf: Id } | { rightOf: Id } | { into: Id | null }

export interface SuggestOptions extends DrawOptions {
  /** Only what takes crossings from this arrow, or from the arrows of this box and of what it holds. */
  about?: Id
}

/** Measured on a drawing. Hidden arrows do not count. */
export interface Figures {
  crossings: number
  bends: number
  width: number
  height: number
}

/** An edit that has been drawn. */
export interface Suggestion {
  /** Such as "Put queue inside cluster: 42 crossings become 4". */
  says: string
  /** The whole description after the edit. */
  text: string
  /** False only if the boxes, their containers, the arrows and their labels are all the same. */
  changesMeaning: boolean
  before: Figures
  after: Figures
}

/** Why a move cannot be made. */
export interface Refusal {
  says: string
  /** The lines that forbid it, if any do. */
  lines: number[]
}
