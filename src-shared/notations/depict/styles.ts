import type { Problems } from '../problems.ts'
import { citeName } from './spell.ts'
import type { Token } from './tokens.ts'

export const STYLES = ['red', 'orange', 'green', 'blue', 'purple', 'gray', 'bold', 'dashed', 'hidden']

export interface Styleable {
  styles: readonly string[]
  hidden: boolean
}

/** Warns of the others. */
export function knownStyles(words: readonly Token[], problems: Problems): string[] {
  const known = new Set<string>()
  for (const word of words) {
    known.delete(word.text)
    if (STYLES.includes(word.text)) known.add(word.text)
    else problems.warn(`${citeName(word.text)} is not a style. The styles are ${STYLES.join(', ')}.`, word)
  }
  return [...known]
}

/** The styles typed last come last, so that of two colours the later can win. */
export function addStyles(target: Styleable, styles: readonly string[]): void {
  target.styles = [...target.styles.filter((style) => !styles.includes(style)), ...styles]
  target.hidden ||= styles.includes('hidden')
}
