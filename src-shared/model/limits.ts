import { type Diagnostic, diagnostic, type Range } from '../diagnostic.ts'

/** Counted in UTF-8. */
export const MAX_TEXT_BYTES = 2 * 1024 * 1024
export const MAX_BOXES = 5_000
/** A link is a pair of boxes on one axis, with or without arrows. */
export const MAX_LINKS = 20_000
export const MAX_DEPTH = 32
/** Counted in code points. */
export const MAX_WORD = 2_000

const count = (limit: number): string => String(limit).replace(/\d{3}$/, ',$&')

export const LIMIT_MESSAGES = {
  text: 'The text is over the limit of 2 MB. Split it into smaller descriptions.',
  boxes: `There are more boxes than the limit of ${count(MAX_BOXES)} boxes. Split the description.`,
  links: `There are more links than the limit of ${count(MAX_LINKS)} links. Split the description.`,
  depth: `Containers are nested past the limit of ${MAX_DEPTH} deep. Take some out of their brackets.`,
  word: `This name or label is over the limit of ${count(MAX_WORD)} characters. Shorten it.`,
}

/** Abandons reading. It never leaves this folder: callers get its diagnostic and an empty result. */
export class OverLimit extends Error {
  readonly diagnostic: Diagnostic

  constructor(limit: keyof typeof LIMIT_MESSAGES, range: Range) {
    super(LIMIT_MESSAGES[limit])
    this.diagnostic = diagnostic('error', this.message, range)
  }
}

export function checkTextSize(text: string): void {
  // A UTF-16 unit takes one to three bytes, so most texts need no counting.
  if (text.length * 3 <= MAX_TEXT_BYTES) return
  if (text.length > MAX_TEXT_BYTES || new TextEncoder().encode(text).length > MAX_TEXT_BYTES) {
    throw new OverLimit('text', { from: 0, to: 0, line: 1, column: 1 })
  }
}

export function checkWordLength(text: string, range: Range): void {
  if (text.length <= MAX_WORD) return
  if (text.length > 2 * MAX_WORD || [...text].length > MAX_WORD) throw new OverLimit('word', range)
}
