// Writes names back in the notation: for the editor to insert, and for messages to suggest.
import { classOf } from './characters.ts'

/** The words that stand for an arrow in other notations, with the labels that draw it in this one. */
export const ARROW_WORDS: ReadonlyMap<string, '_' | '/ _' | '_ / _'> = new Map([
  ...['->', '-->', '–>', '—>', '→'].map((word) => [word, '_'] as const),
  ...['<-', '<--', '←'].map((word) => [word, '/ _'] as const),
  ...['<->', '<-->', '↔'].map((word) => [word, '_ / _'] as const),
])

const LONGEST_IN_MESSAGE = 60

/** `name` as one word, in quotes if it needs them. */
export function spell(name: string): string {
  if (!needsQuotes(name)) return name
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}

/** Notation within a message: in backticks, short, and with no control character for a terminal to obey. */
export function cite(notation: string): string {
  const short = notation.length > LONGEST_IN_MESSAGE ? notation.slice(0, LONGEST_IN_MESSAGE) + '…' : notation
  return `\`${short.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd')}\``
}

export function citeName(name: string): string {
  return cite(spell(name))
}

function needsQuotes(name: string): boolean {
  if (/^(?:[-–—]?$|#)/.test(name) || name.includes('->') || name.endsWith('\\') || ARROW_WORDS.has(name)) return true
  for (let at = 0; at < name.length; at++) {
    const kind = classOf(name.charCodeAt(at))
    if (kind !== 'letter' && kind !== 'invisible') return true
  }
  return false
}
