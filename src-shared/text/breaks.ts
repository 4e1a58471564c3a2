// Where a line may end. Each function cuts a text into parts that join up to it again.
import { LineBreaker } from 'css-line-break'
import { graphemes, isIdeographic } from './width.ts'

/** By Unicode's line-breaking rules (UAX #14). A part keeps the space after it. */
function atUnicodeBreaks(text: string): string[] {
  const breaker = LineBreaker(text, { lineBreak: 'strict', wordBreak: 'normal' })
  const parts: string[] = []
  for (let next = breaker.next(); !next.done; next = breaker.next()) parts.push(next.value.slice())
  return parts
}

/** At those of Unicode's breaks that no reader notices: after a space, or beside a Chinese or Japanese character. */
export function intoWords(text: string): string[] {
  const words: string[] = []
  let before = ' '
  for (const part of atUnicodeBreaks(text)) {
    if (before === ' ' || isIdeographic(before) || isIdeographic(part)) words.push(part)
    else words[words.length - 1] += part
    before = part.slice(-1)
  }
  return words
}

/** After the marks that join the parts of an identifier or an address, but not within a number. */
const AFTER_JOINT = String.raw`(?=[\p{L}\p{N}])(?<=[\p{L}\p{N}][._/\\:@=&]+)(?!(?<=\d[.:])\d)`
/** As in `readFile`, `utf8Text` and `XMLParser`. */
const CHANGE_OF_CASE = String.raw`(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})`

/** As literals, patterns with Unicode's classes would cost milliseconds at every start. */
const split = (word: string, pattern: string): string[] => word.split(new RegExp(pattern, 'u'))

/** The ways to break a word that is too long, best first. */
export const WORD_BREAKS: readonly ((word: string) => string[])[] = [
  (word) => atUnicodeBreaks(word).flatMap((part) => split(part, AFTER_JOINT)),
  (word) => split(word, CHANGE_OF_CASE),
  graphemes,
]
