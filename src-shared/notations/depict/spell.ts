// Writes names back in the notation: for the editor to insert, and for messages to suggest.
import { cite } from '../../model/cite.ts'
import { classOf } from './characters.ts'

export { cite }

/** The words that stand for an arrow in other notations, with the labels that draw it in this one. */
export const ARROW_WORDS: ReadonlyMap<string, '_' | '/ _' | '_ / _'> = new Map([
  ...['->', '-->', '–>', '—>', '→'].map((word) => [word, '_'] as const),
  ...['<-', '<--', '←'].map((word) => [word, '/ _'] as const),
  ...['<->', '<-->', '↔'].map((word) => [word, '_ / _'] as const),
])

/** `name` as one word, in quotes if it needs them. */
export function spell(name: string): string {
  if (!needsQuotes(name)) return name
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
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
