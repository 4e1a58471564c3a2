// Reads the boxes of a statement: `crew plant [ pump ] -`.
import { isBody, isDash, isWord, type Item, NOTHING, phraseOf, touch, trimmed } from './items.ts'
import { typing } from './fixes.ts'
import type { Axis } from '../../model/model.ts'
import type { Problems } from '../problems.ts'
import { cite, citeName, spell } from './spell.ts'
import { type Body, type Mention, span } from './syntax.ts'
import type { Token } from './tokens.ts'

export interface Chain {
  readonly mentions: readonly Mention[]
  readonly axis: Axis | null
}

/** Whatever cannot be read is reported and stepped over. Brackets that follow no name go to `strayBodies`. */
export function readChain(items: readonly Item[], strayBodies: Body[], problems: Problems): Chain {
  const mentions: { word: Token; bodies: readonly Body[] }[] = []
  let dash: Token | null = null
  let innerDash: Token | null = null
  let isBroken = false
  /** The brackets of the last box, while nothing else has come since its name. */
  let bodies: Body[] | null = null
  let followsName = false

  for (let at = 0; at < items.length; at++) {
    const item = items[at]
    if (item.kind === 'body') {
      if (!followsName) {
        strayBodies.push(item)
        isBroken = true
      } else if (bodies) bodies.push(item)
      else mentions[mentions.length - 1].bodies = bodies = [item]
      continue
    }
    followsName = false
    if (reportsComment(items, at, problems)) {
      for (const rest of items.slice(at)) if (isBody(rest)) strayBodies.push(rest)
      break
    }
    if (!isWord(item)) problems.error(item.kind === ',' ? COMMA_AMONG_BOXES : SLASH_AMONG_BOXES, item)
    else if (isDash(item)) dash = item
    else if (item.text === '') {
      problems.error(NAME_IS_EMPTY, item)
      isBroken = true
    } else {
      const glued = items[at + 1]?.kind === '/' ? gluedTokens(items, at) : NOTHING
      if (dash && dash.from > (mentions.at(-1)?.word.from ?? Infinity)) innerDash ??= dash
      mentions.push({ word: glued.length > 1 ? wordWithSlash(glued, problems) : item, bodies: NOTHING })
      at += Math.max(0, glued.length - 1)
      bodies = null
      followsName = true
    }
  }

  if (innerDash) {
    const next = items[items.indexOf(innerDash) + 1]
    const { to } = items[items.length - 1]
    const edits = [{ from: innerDash.from, to: next.from, insert: '' }]
    if (!isDash(items[items.length - 1])) edits.push({ from: to, to, insert: ' -' })
    const message = `The dash goes at the end or the start: ${cite(`${spellChain(mentions)} -`)}.`
    problems.warn(message, innerDash, { title: 'Move the dash to the end', edits })
  }
  if (dash && items.every(isDash)) problems.error('Name the boxes that stand side by side: `inlet pump -`.', dash)
  return { mentions: trimmed(mentions), axis: isBroken ? null : dash ? 'h' : 'v' }
}

/** The chain's first names, for a message. */
export function spellChain(mentions: readonly Mention[]): string {
  const names = mentions.slice(0, 30).map(({ word }) => spell(word.text))
  return names.join(' ')
}

/** Reports a comment that starts with `//` at `items[at]`, and tells whether there is one. */
function reportsComment(items: readonly Item[], at: number, problems: Problems): boolean {
  if (items[at].kind !== '/' || items[at + 1]?.kind !== '/') return false
  const slashes = span(items[at], items[at + 1])
  const hash = `${items[at - 1]?.to === slashes.from ? ' ' : ''}#${items[at + 2]?.from === slashes.to ? ' ' : ''}`
  problems.error('A comment starts with `#`.', slashes, typing(hash, slashes))
  return true
}

/** For names that may hold a `/`, where a comment must follow a space. The brackets within it go to `strays`. */
export function beforeComment(items: readonly Item[], strays: Body[], problems: Problems): readonly Item[] {
  const comment = items.findIndex((item, at) => !touch(items[at - 1], item) && reportsComment(items, at, problems))
  if (comment < 0) return items
  strays.push(...items.slice(comment).filter(isBody))
  return items.slice(0, comment)
}

export const NAME_IS_EMPTY = 'A box needs a name. Type one between the quotes, or `_gap` for a box with no text.'
const COMMA_AMONG_BOXES =
  'Only spaces go between boxes, `crew pump`, but for the members of a container: `plant [ feed pump, tank ]`. ' +
  'Put a name that holds a comma in quotes.'
const SLASH_AMONG_BOXES = 'A `/` goes among the labels, after a colon: `crew pump: start / alarm`.'

/** The words and slashes from `start` on that have no space between them, as in `I/O`. */
function gluedTokens(items: readonly Item[], start: number): readonly Token[] {
  const glued: Token[] = []
  for (let at = start; at < items.length; at++) {
    const item = items[at]
    if (item.kind !== 'word' && item.kind !== '/') break
    if (at > start && item.from !== items[at - 1].to) break
    glued.push(item)
  }
  return glued
}

function wordWithSlash(tokens: readonly Token[], problems: Problems): Token {
  const { text } = phraseOf(tokens)
  const word: Token = { kind: 'word', text, ...span(tokens[0], tokens[tokens.length - 1]) }
  const message = `For a slash within a name, type ${cite(text.replaceAll('/', '\\/'))} or ${citeName(text)}.`
  problems.error(message, word, typing(spell(text), word))
  return word
}
