export type { Diagnostic } from './diagnostic.ts'
export type { Arrow, Box, Drawing, Id, Label, Point, Rect } from './drawing.ts'
export type { SearchResult } from './inspect/index.ts'
export { draw, explain, move, search, suggest, toSvg } from './library.ts'
export type { Level, LogRecord } from './log/index.ts'
export type {
  DrawOptions,
  Engine,
  Figures,
  Notation,
  Place,
  Reason,
  Refusal,
  Result,
  Suggestion,
  SuggestOptions,
} from './result.ts'
export type { SvgOptions } from './svg/index.ts'
