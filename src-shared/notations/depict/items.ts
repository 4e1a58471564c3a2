// The pieces of one statement, before it is known what they mean.
import { checkWordLength } from '../../model/limits.ts'
import type { Body, Phrase } from './syntax.ts'
import type { Token } from './tokens.ts'

export type Item = Token | Body

/** Shared by everything that has none of something, because a text may hold a million statements. */
export const NOTHING: readonly never[] = []

/** An array that has grown keeps room for sixteen more. Over a million statements, that is half their memory. */
export const trimmed = <T>(list: readonly T[]): readonly T[] => (list.length === 0 ? NOTHING : list.slice())

export const isWord = (item: Item): boolean => item.kind === 'word' || item.kind === 'quoted'

export const isDash = (item: Item): boolean => item.kind === 'word' && item.text === '-'

export const isBody = (item: Item): item is Body => item.kind === 'body'

export const isToken = (item: Item): item is Token => item.kind !== 'body'

export function splitAt<T extends Item>(items: readonly T[], sign: Token['kind']): T[][] {
  const count = items.reduce((count, { kind }) => count + Number(kind === sign), 1)
  // Each array is made at its full size, since one that grows takes room for sixteen more.
  const parts = new Array<T[]>(count)
  for (let part = 0, start = 0; part < count; part++) {
    let end = start
    while (end < items.length && items[end].kind !== sign) end++
    parts[part] = items.slice(start, end)
    start = end + 1
  }
  return parts
}

/** Joins at least one token into a text, with one space wherever there was any. */
export function phraseOf(tokens: readonly Token[]): Phrase {
  const phrase = phraseOfAnyLength(tokens)
  checkWordLength(phrase.text, phrase)
  return phrase
}

export function phraseOfAnyLength(tokens: readonly Token[]): Phrase {
  const first = tokens[0]
  let { text, to } = first
  for (let index = 1; index < tokens.length; index++) {
    const token = tokens[index]
    text += token.from > to ? ` ${token.text}` : token.text
    to = token.to
  }
  return { text, quoted: first.kind === 'quoted', from: first.from, to, line: first.line, column: first.column }
}

/** A single word before the first colon names a box or a chain. */
export function nameIn(section: readonly Item[]): Token | null {
  const [word] = section
  return section.length === 1 && isToken(word) && isWord(word) && !isDash(word) && word.text !== '' ? word : null
}

/** Whether what follows `name:` can only be a chain: it ends or starts with a dash, or goes on after brackets. */
export function isChain(items: readonly Item[]): boolean {
  const firstBody = items.findIndex(isBody)
  if (firstBody >= 0 && items.findLastIndex(isToken) > firstBody) return true
  return items.length > 2 && (isDash(items[0]) || isDash(items[items.length - 1]))
}

/** Whether there is no space between the two. */
export const touch = (first: Item | undefined, second: Item | undefined): boolean =>
  first !== undefined && first.to === second?.from

/** Whether `items[at]` is the comma of `1,000` or the colon of `9:30`. */
export function isWithinNumber(items: readonly Item[], at: number): boolean {
  const [before, sign, after] = [items[at - 1], items[at], items[at + 1]]
  if (before?.kind !== 'word' || after?.kind !== 'word' || !touch(before, sign) || !touch(sign, after)) return false
  return /\d$/.test(before.text) && /^\d/.test(after.text)
}
