// The statements that flow charts and state diagrams share: styles, directions, links and accessible texts.
import type { Direction } from '../../model/model.ts'
import type { Role } from '../notation.ts'
import { readLook } from './looks.ts'
import type { Scanner } from './scanner.ts'
import type { Content, Word } from './syntax.ts'

export const DIRECTIONS = new Map<string, Direction>([
  ['TB', 'down'],
  ['TD', 'down'],
  ['BT', 'up'],
  ['LR', 'right'],
  ['RL', 'left'],
])
export const A_DIRECTION = 'a direction (`TB`, `BT`, `LR` or `RL`)'

/** Before an arrow, a colon or a bracket, each of these words is a name like any other. */
const KEYWORD =
  /(?:classDef|class|style|click)(?=[ \t]+(?![ \t:&]|--|==|-\.)|[ \t]*(?:[\r\n]|$))|direction(?=[ \t]+\w)|acc(?:Title|Descr)[ \t]*:|accDescr\s*\{/y
const IN_ANY_CASE = new RegExp(KEYWORD, 'iy')
const LONE_WORD = /\w+[ \t]*(?:[\r\n]|$)/y
const LIST_ITEM = /(?:[^\s\p{Cc},;%]|%(?!%))+/uy
const COMMA = /[ \t]*,[ \t]*/y
const CLICK_ACTION = /(?:"[^"\r\n]*"|\([^()\r\n]*\)|[^;\r\n])*/y
const ACCESSIBLE_TEXT = /[^{}]*\}/y

export function seesCommonStatement(scanner: Scanner): boolean {
  return scanner.sees(KEYWORD)
}

/** As a state diagram does. Alone on its line, `Class` is still the name of a state. */
export function seesCommonStatementInAnyCase(scanner: Scanner): boolean {
  return scanner.sees(scanner.sees(LONE_WORD) ? KEYWORD : IN_ANY_CASE)
}

/** Null if it says nothing, or is in error. */
export function readCommonStatement(scanner: Scanner): Content | null {
  const from = scanner.at
  const keyword = scanner.take(IN_ANY_CASE, 'keyword').toLowerCase()
  scanner.skipSpaces()
  if (keyword.startsWith('acc')) return skipAccessibleText(scanner, keyword, from)
  if (keyword === 'direction') {
    const direction = DIRECTIONS.get(scanner.text.slice(scanner.at, scanner.at + 2).toUpperCase())
    if (!direction) return scanner.expected(A_DIRECTION, from)
    scanner.take(LIST_ITEM, 'keyword')
    return { form: 'direction', direction }
  }

  const names = readList(scanner, keyword === 'classdef' ? 'style' : 'box')
  if (names.length === 0) return scanner.expected('a name', from)
  if (keyword === 'click') {
    scanner.take(CLICK_ACTION, 'text')
    scanner.unsupported('click', from)
    return { form: 'reference', names }
  }
  if (scanner.atStatementEnd()) {
    return scanner.expected(keyword === 'class' ? 'the name of a class' : 'a style such as `fill:#fde`', from)
  }
  if (keyword === 'class') return { form: 'class', names, classes: textsOf(readList(scanner, 'style')) }
  const look = readLook(scanner)
  return keyword === 'style' ? { form: 'style', names, look } : { form: 'classDef', classes: textsOf(names), look }
}

/** Words with commas between them, and the spaces after the last. */
export function readList(scanner: Scanner, role: Role): Word[] {
  const words: Word[] = []
  do {
    const word = scanner.word(LIST_ITEM, role)
    if (word) words.push(word)
  } while (scanner.take(COMMA))
  scanner.skipSpaces()
  return words
}

const textsOf = (words: Word[]): string[] => words.map(({ text }) => text)

function skipAccessibleText(scanner: Scanner, keyword: string, from: number): null {
  if (keyword.endsWith(':')) scanner.takeTo(scanner.lineEnd(), 'text')
  else if (!scanner.take(ACCESSIBLE_TEXT, 'text')) scanner.fail('This `{` is never closed. End it with `}`.', from)
  return null
}
