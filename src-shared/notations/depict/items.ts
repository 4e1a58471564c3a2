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
  const parts: T[][] = [[]]
  for (const item of items) {
    if (item.kind === sign) parts.push([])
    else parts[parts.length - 1].push(item)
  }
  return parts
}

/** Joins at least one token into a text, with one space wherever there was any. */
export function phraseOf(tokens: readonly Token[]): Phrase {
  const first = tokens[0]
  let { text, to } = first
  for (let index = 1; index < tokens.length; index++) {
    const token = tokens[index]
    text += token.from > to ? ` ${token.text}` : token.text
    to = token.to
  }
  const phrase = { text, quoted: first.kind === 'quoted', from: first.from, to, line: first.line, column: first.column }
  checkWordLength(text, phrase)
  return phrase
}
