// Lets a name of several words be typed without quotes.
import type { ElementNames } from './elements.ts'
import { fold } from './pattern.ts'
import { readPattern, termFor, type Token, tokenize } from './tokens.ts'

type Names = Pick<ElementNames, 'has' | 'anyStartsWith'>

const ARROW_SIGN = /\s*(?:--?>|→)\s*/

/**
 * The tokens of a query, where the longest run of words that is an element's whole name is one token, as if it had been
 * quoted. So is a run that only starts a name, if it is the last of its alternative: the rest is yet to be typed.
 */
export function phrasesIn(query: string, names: Names): Token[] {
  const words = tokenize(query)
  const endsAt = (index: number): boolean => index === words.length || words[index].raw === ';'
  const phrases: Token[] = []
  for (let first = 0; first < words.length; first++) {
    let phrase = words[first]
    const { from, raw } = phrase
    const sign = raw.startsWith('-') ? '-' : ''
    // One word is a term by itself, unless it names an arrow: `crew->pump`.
    for (let last = ARROW_SIGN.test(raw) ? first : first + 1; raw !== ';' && !endsAt(last); last++) {
      const { to } = words[last]
      const name = readingsOf(query.slice(from + sign.length, to)).find((name) => names.anyStartsWith(name))
      if (name === undefined) break
      if (!names.has(name) && !endsAt(last + 1)) continue
      phrase = { from, to, raw: sign + termFor(name), unclosed: false }
      first = last
    }
    phrases.push(phrase)
  }
  return phrases
}

/** The folded names that a text may be: itself, and the arrow between two boxes, as in `crew -> pump`. */
export function readingsOf(typed: string): string[] {
  const ends = typed.split(ARROW_SIGN)
  if (ends.length !== 2 || ends[0] === '') return [fold(typed)]
  return [fold(typed), ends.map((end) => readPattern(end).join('*')).join(' → ')]
}

/** The term for an element's name, which needs no quotes for its spaces. */
export function phraseFor(name: string): string {
  const isPhrase = /^[^\s-]\S*(\s+\S+)+$/.test(name) && !/[;；"“„]/.test(name)
  return isPhrase ? name.replace(/\s+/g, ' ') : termFor(name)
}
