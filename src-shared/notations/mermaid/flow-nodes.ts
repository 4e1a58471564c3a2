// A flow chart's node: its name, then its brackets, classes and `@{ }`.
import { cite } from '../../model/cite.ts'
import { findCloser, NEEDS_QUOTES, readEnclosed } from './enclosed.ts'
import type { Scanner } from './scanner.ts'
import { BRACKETS, type Brackets, NAMED_SHAPES } from './shapes.ts'
import type { Mention } from './syntax.ts'
import type { Unsupported } from './unsupported.ts'

export const NODE_NAME = /(?!["&])(?:[^\s\p{Cc}()[\]{}<>|;=~^@:%-]+|-(?![->.])|:(?!::)|%(?!%))+/uy

const OPENER = /[ \t]*[[({]|>/y
const CLASS_SIGN = /:::/y
/** Mermaid reads `[|borders:lt|text]`, and draws a plain box. */
const PROPERTIES = /\[\|\w+:\w+\|/y
const DATA_START = /[ \t]*@\{/y

/** Null if no name stands here. After an error, it holds what was read before it. */
export function readNode(scanner: Scanner): Mention | null {
  const name = scanner.word(NODE_NAME, 'box')
  if (!name) return null
  const node: Mention = { name }
  if (scanner.sees(OPENER)) readBrackets(scanner, node)
  while (scanner.take(CLASS_SIGN, 'sign')) {
    const className = scanner.take(NODE_NAME, 'style')
    if (!className) scanner.expected('the name of a class', scanner.at - 3)
    else for (const one of className.split(',')) (node.classes ??= []).push(one)
  }
  if (scanner.sees(DATA_START)) readData(scanner, node)
  node.to = scanner.at
  return node
}

function readBrackets(scanner: Scanner, node: Mention): void {
  scanner.skipSpaces()
  if (scanner.at > node.name.to) scanner.warn('Mermaid takes no space between a name and its bracket.', node.name.to)
  const from = scanner.at
  const possible = BRACKETS.filter(({ opener }) => scanner.text.startsWith(opener, from))
  const isClosed = ({ opener, closers }: Brackets): boolean =>
    findCloser(scanner, from + opener.length, Object.keys(closers)).closer !== undefined
  // `[/etc/hosts]` is a plain box, though it starts like a slanted one.
  const brackets = (possible.length > 1 && possible.find(isClosed)) || possible[0]
  const opener = scanner.text.slice(from, scanner.endOf(PROPERTIES)) || brackets.opener
  const closers = Object.keys(brackets.closers)
  const { text, typed, closer } = readEnclosed(scanner, opener, closers, 'text')
  // If the text starts with a bracket instead, that has been warned of.
  if (brackets !== possible[0] && /[-/\\]$/.test(possible[0].opener))
    scanner.warn(NEEDS_QUOTES, from + 1, scanner.at - 1)
  if (closer || text) node.texts = [text]
  node.typed = [typed]
  node.shape = brackets.closers[closer ?? closers[0]]
}

const KEY = /(?:\w+|"\w+")[ \t]*:[ \t]*/y
const BETWEEN_ENTRIES = /(?:[\s,]+|(?:%%|#)[^\r\n]*)*/y
const QUOTED_VALUE = /"(?:[^"\\]|\\[^])*"(?=\s*[,}]|[ \t]*[\r\n#])|'(?:[^'\r\n]|'')*'/y
/** YAML's `|` and `>`: the lines up to the next key. */
const BLOCK_VALUE = /[|>][-+]?(?=[ \t]*[\r\n])(?:[^{}\r\n]|[\r\n](?![ \t]*\w+:))*/y
const BARE_VALUE = /(?:[^,{}\r\n]|,(?![ \t]*(?:\w+[ \t]*:|[\r\n}])))*/y

const UNSUPPORTED_KEYS = new Map<string, Unsupported>([
  ['icon', 'icon'],
  ['img', 'image'],
  ['animate', 'animation'],
  ['animation', 'animation'],
  ['curve', 'curve'],
])

interface Entry {
  readonly key: string
  readonly from: number
  /** Where the value starts. */
  readonly value: number
  readonly to: number
}

function readData(scanner: Scanner, node: Mention): void {
  scanner.skipSpaces()
  const from = scanner.at
  scanner.take(DATA_START, 'sign')
  const entries: Entry[] = []
  let at = scanner.endOf(BETWEEN_ENTRIES)
  while (scanner.sees(KEY, at)) {
    const value = scanner.endOf(KEY, at)
    const pattern = [QUOTED_VALUE, BLOCK_VALUE].find((pattern) => scanner.sees(pattern, value)) ?? BARE_VALUE
    const to = scanner.endOf(pattern, value)
    entries.push({ key: scanner.text.slice(at, value).replace(/\W/g, ''), from: at, value, to })
    at = scanner.endOf(BETWEEN_ENTRIES, to)
  }
  if (scanner.text[at] !== '}') {
    scanner.fail('This `@{` needs pairs such as `shape: cyl`, and then `}`.', from)
    return
  }
  for (const entry of entries) readEntry(scanner, entry, node)
  scanner.takeTo(at)
  scanner.takeTo(at + 1, 'sign')
}

function readEntry(scanner: Scanner, { key, from, value, to }: Entry, node: Mention): void {
  scanner.takeTo(from)
  scanner.takeTo(value, 'keyword')
  const quotes = scanner.sees(QUOTED_VALUE) ? 1 : 0
  const isBlock = scanner.sees(BLOCK_VALUE)
  scanner.takeTo(value + (isBlock ? 1 : quotes), 'text')
  if (key === 'label') {
    node.texts = [scanner.label(to - quotes, 'text', 'markdown').replace(/^`([^]*)`$/, '$1')]
    node.typed = [{ from: value, to: scanner.trimmed(value, to) }]
  } else {
    const text = scanner.takeTo(to - quotes, 'text').trim()
    const kind = key === 'view' && text === 'collapsed' ? 'collapsed' : UNSUPPORTED_KEYS.get(key)
    if (kind && text !== 'false') scanner.unsupported(kind, from, to)
    if (key === 'shape') {
      node.shape = NAMED_SHAPES.get(text)
      if (!node.shape) scanner.warn(`${cite(text)} is not a known shape, so a plain box is drawn.`, from, to)
    }
  }
  scanner.takeTo(to, 'text')
}
