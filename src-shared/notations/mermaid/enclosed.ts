// The text between a flow chart's brackets, or between its bars. It may be quoted, and may run over lines.
import { cite } from '../../model/cite.ts'
import type { Extent } from '../edits.ts'
import type { Role } from '../notation.ts'
import type { Scanner } from './scanner.ts'

/** Quotes within a tag end nothing. */
const TAG = String.raw`<\w+(?:\s+[\w:-]+(?:=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))?){1,20}\s*\/?>`
export const QUOTED = new RegExp(String.raw`"(?:(?=(${TAG}|[^"<]+|<))\1)*"`, 'y')
const BARE = new RegExp(String.raw`(?:${TAG}|[^"<|()[\]{}]+|<)*`, 'y')
/** Between slashes, bars and quotes are text too. */
const BARE_IN_SLASHES = /[^()[\]{}]*/y
const BLANK = /\s*/y

export interface Enclosed {
  readonly text: string
  readonly typed: Extent
  /** Null if it is never closed. That is an error, and the rest of its line has been given up. */
  readonly closer: string | null
}

export const NEEDS_QUOTES = 'Mermaid would misread this text. Put it in quotes.'

/** Starts at the opener. */
export function readEnclosed(scanner: Scanner, opener: string, closers: readonly string[], role: Role): Enclosed {
  const from = scanner.at
  scanner.takeTo(from + opener.length, 'sign')
  const { end, closer, isLoose } = findCloser(scanner, scanner.at, closers)
  if (closer && isLoose) scanner.warn(NEEDS_QUOTES, scanner.at, end)
  const text = readText(scanner, end, role)
  if (closer) scanner.takeTo(end + closer.length, 'sign')
  else scanner.fail(`This ${cite(opener)} is never closed. End its text with ${cite(closers[0])}.`, from)
  return { text, typed: { from: from + opener.length, to: end }, closer: closer ?? null }
}

/** Where a text that starts at `from` ends: by Mermaid's rule, or else, loosely, by counting brackets on its line. */
export function findCloser(
  scanner: Scanner,
  from: number,
  closers: readonly string[],
): { end: number; closer: string | undefined; isLoose: boolean } {
  const closerAt = (at: number): string | undefined => closers.find((closer) => scanner.text.startsWith(closer, at))
  const start = scanner.endOf(BLANK, from)
  const afterQuote = scanner.endOf(QUOTED, start)
  let end = scanner.endOf(closers.length > 1 ? BARE_IN_SLASHES : BARE, afterQuote)
  // `/]` and `-)` start with a character that text may hold.
  if (end > afterQuote && '-/\\'.includes(closers[0][0])) end--
  const isLoose = !closerAt(end)
  if (isLoose) end = balancedEnd(scanner, spansLines(scanner, from, afterQuote) ? from : afterQuote, closers)
  return { end, closer: closerAt(end), isLoose }
}

function spansLines(scanner: Scanner, from: number, to: number): boolean {
  return /[\r\n]/.test(scanner.text.slice(from, to))
}

/** Where a closer, or else its last character, first stands outside other brackets; or else the line's end. */
function balancedEnd({ text }: Scanner, from: number, closers: readonly string[]): number {
  const stops = [...closers, closers[0].slice(-1)]
  let depth = 0
  let at = from
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (depth === 0 && stops.some((stop) => text.startsWith(stop, at))) break
    if ('([{'.includes(text[at])) depth++
    else if (depth > 0 && ')]}'.includes(text[at])) depth--
  }
  return at
}

/** Moves past a text that ends at `to`, which may start with a part in quotes. */
export function readText(scanner: Scanner, to: number, role: Role): string {
  scanner.takeTo(Math.min(to, scanner.endOf(BLANK)))
  const afterQuote = scanner.endOf(QUOTED)
  if (afterQuote === scanner.at || afterQuote > to) return scanner.label(to, role, 'html')

  const { text, at } = scanner
  const isMarkdown = afterQuote - at >= 4 && text[at + 1] === '`' && text[afterQuote - 2] === '`'
  const quotes = isMarkdown ? 2 : 1
  scanner.takeTo(at + quotes, role)
  const quoted = scanner.label(afterQuote - quotes, role, isMarkdown ? 'markdown' : 'html')
  scanner.takeTo(afterQuote, role)
  const rest = scanner.label(to, role, 'html')
  return rest === '' ? quoted : `${quoted} ${rest}`
}
