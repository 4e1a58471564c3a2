// What the worker tells the window. A log is large and lazy, so it stays in the worker, and only these views travel.
import type { Diagnostic } from '../../src-shared/diagnostic.ts'
import type { Drawing, Id, Point, Rect } from '../../src-shared/drawing.ts'
import type { QueryError } from '../../src-shared/inspect/index.ts'
import type { Level, LogRecord } from '../../src-shared/log/index.ts'
import type { Reason } from '../../src-shared/result.ts'

export interface Picture {
  drawing: Drawing
  diagnostics: Diagnostic[]
}

export const NO_DRAWING: Drawing = { version: 1, width: 0, height: 0, boxes: [], arrows: [] }

/** With more boxes and arrows than this, laying out and painting are too costly to do at every key. */
export const MOST_IN_SMALL_DRAWING = 1000

export function isLarge({ boxes, arrows }: Drawing): boolean {
  return boxes.length + arrows.length > MOST_IN_SMALL_DRAWING
}

/** A record's path through its groups. It rests on names, so it mostly means the same after an edit. */
export type Key = string

export const KEY_SEPARATOR = '/'

export function groupsOf(key: Key): Key[] {
  const steps = key.split(KEY_SEPARATOR)
  return steps.slice(1).map((_, depth) => steps.slice(0, depth + 1).join(KEY_SEPARATOR))
}

/** All that decides which rows the tree shows. */
export interface TreeState {
  query: string
  /** Whether a search hides what it does not find. */
  narrow: boolean
  /** What the user has opened or closed. */
  toggled: ReadonlyMap<Key, boolean>
  selected: Key | null
}

export type Motion = 'up' | 'down' | 'pageUp' | 'pageDown' | 'first' | 'last' | 'nextHit' | 'previousHit'

/** A text cut into pieces, of which every second is a hit. */
export type Marked = string[]

export interface Row {
  key: Key
  kind: LogRecord['kind']
  level: Level
  depth: number
  /** Its place among the records shown in its group, from 1, and their number. */
  place: number
  siblings: number
  /** Undefined where there is nothing to open. */
  open: boolean | undefined
  name: Marked
  text: Marked
  /** The names that the text does not give away. */
  names: Marked[]
  ty: string | undefined
  /** What stands above it, if it is the first of its kind. */
  caption: string | undefined
  /** How many things a section of the overview lists. */
  tally: number | undefined
  /** What a closed section or stage of a layout says first. */
  gist: string | undefined
  /** In a program's log, the fields that the text does not give, and when the record was made, as an ISO time. */
  fields?: Marked
  time?: string
  /** A stage's time. A layout's shows only once the stage is opened. */
  ms: number | undefined
  found: boolean
  /** How many found records a group holds. */
  foundWithin: number
}

export interface Page {
  total: number
  start: number
  rows: Row[]
  selected: { index: number; row: Row } | null
}

export interface Findings {
  query: string
  count: number
  matched: Id[]
  related: Id[]
  error?: QueryError
  hint?: string
  /** The query as it was probably meant. */
  suggestion?: string
}

export interface PictureLink {
  key: Key
  name: string
}

/** A picture of a program's log. */
export interface Exhibit {
  key: Key
  title: string
  markup: string
}

/** A program's log, as far as it has been read. */
export interface LogSummary {
  size: number
  pictures: number
  /** What the user should know of the file, in sentences. */
  notes: string[]
  /** Searches that find something in it. */
  examples: string[]
}

/** An element, and what sentences call it. */
export interface Named {
  id: Id
  name: string
}

export interface RecordDetails {
  key: Key
  level: Level
  ty: string | undefined
  fields: [name: string, value: string][]
  elements: Named[]
  lines: number[]
  /** The query for "show all like this". */
  like: string | undefined
  /** Its place among the found records, from 1; 0 if it is not one. */
  hit: number
  /** A stage's last picture. */
  picture: PictureLink | undefined
}

/** The statements that lead to a box's row, each resting on the next. */
export interface Chain {
  row: number
  steps: { text: string; lines: number[]; record: Key }[]
  /** Whether it goes on beyond its last step. */
  isCutShort: boolean
}

export interface Why extends Named {
  /** The line that made the element. */
  line: number | undefined
  reasons: (Omit<Reason, 'records'> & { records: Key[]; chain: Chain | undefined })[]
}

export interface RowBand extends Rect {
  row: number
  /** Whether its part is turned, which makes the row a column. */
  sideways: boolean
}

export interface Guides {
  rows: RowBand[]
  crossings: Point[]
}
