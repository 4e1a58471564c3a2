// Writes names back in the notation: for the editor to insert, and for messages to suggest.
import { cite } from '../../model/cite.ts'
import { classOf } from './characters.ts'
import { BULLET, looksLikeSlip, type Way } from './lookalikes.ts'

export { cite }

/** Each spelling of an arrow, with its plain one. */
export const ARROW_WORDS: ReadonlyMap<string, Way> = new Map([
  ...['->', '-->', '–>', '—>', '→'].map((word) => [word, '->'] as const),
  ...['<-', '<--', '←'].map((word) => [word, '<-'] as const),
  ...['<->', '<-->', '↔'].map((word) => [word, '<->'] as const),
])

/** `name` as one word, in quotes if it needs them. */
export function spell(name: string): string {
  return needsQuotes(name) ? quoted(name) : name
}

/** `name` at the end of an arrow, where spaces need no quotes. */
export function spellByArrow(name: string): string {
  return name.split(' ').some(needsQuotes) || BULLET.test(name) ? quoted(name) : name
}

export function quoted(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}

export function citeName(name: string): string {
  return cite(spell(name))
}

function needsQuotes(name: string): boolean {
  if (
    /^(?:[-–—]?$|#)/.test(name) ||
    name.includes('->') ||
    looksLikeSlip(name) ||
    name.endsWith('\\') ||
    ARROW_WORDS.has(name)
  )
    return true
  for (let at = 0; at < name.length; at++) {
    const kind = classOf(name.charCodeAt(at))
    if (kind !== 'letter' && kind !== 'invisible') return true
  }
  return false
}
