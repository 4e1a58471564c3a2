// DOT's words and signs, cut as Graphviz cuts them.
import type { Range } from '../../diagnostic.ts'
import { cite } from '../../model/cite.ts'
import type { Problems } from '../problems.ts'

export const KEYWORDS = ['strict', 'digraph', 'graph', 'subgraph', 'node', 'edge'] as const

type Keyword = (typeof KEYWORDS)[number]
type Sign = '{' | '}' | '[' | ']' | '=' | ';' | ',' | ':' | '+' | '->' | '--'
export type Kind = Keyword | Sign | 'word' | 'quoted' | 'html' | 'comment' | 'stray' | 'end'

export interface Token extends Range {
  readonly kind: Kind
  /** Without its quotes or outer angle brackets. */
  readonly text: string
  /** A string that was cut off at the end of its line, and has been reported. */
  readonly isOpen?: boolean
}

export const isId = ({ kind }: Token): boolean => kind === 'word' || kind === 'quoted' || kind === 'html'

const WORD = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/y
const NUMERAL = /-?(?:\d+(?:\.\d*)?|\.\d+)/y
const LINE_END = /[\r\n]|$/g
/** A Markdown fence counts as a comment, so that a paste may keep it. */
const LINE_COMMENT = /#|\/\/|```|~~~/y
const AFTER_A_STRING = /[\s,;:+[\]{}]|-[->]|$/y
const SIGNS = new Set('{}[]=;,:+')
const KEYWORD_BY_TEXT = new Map<string, Keyword>(KEYWORDS.map((keyword) => [keyword, keyword]))
/** Each search for a missing end may run through the whole text. After this many, a search keeps to its line. */
const MOST_VAIN_SEARCHES = 20

/**
 * The last token is `end`. Strings may run over lines, so one missing quote turns the rest of a text inside out.
 * A `wary` scan, for a text that is known to be faulty, ends a string with its line if its end looks like a start.
 */
export function scan(text: string, problems: Problems, wary: boolean): Token[] {
  const scanner = new Scanner(text, problems, wary)
  const tokens = [scanner.next()]
  while (tokens[tokens.length - 1].kind !== 'end') tokens.push(scanner.next())
  return tokens
}

class Scanner {
  readonly #text: string
  readonly #problems: Problems
  readonly #wary: boolean
  #at = 0
  #line = 1
  #lineStart = 0
  #knownLineEnd = -1
  #vainSearches = 0

  constructor(text: string, problems: Problems, wary: boolean) {
    this.#text = text
    this.#problems = problems
    this.#wary = wary
  }

  next(): Token {
    const text = this.#text
    let from = this.#at
    while (text.charCodeAt(from) <= 32 || text[from] === '\ufeff') from++
    this.#advance(from)
    if (from === text.length) return this.#take('end', from)

    const first = text[from]
    if (SIGNS.has(first)) return this.#take(first as Sign, from + 1)
    if (first === '"') return this.#quoted()
    if (first === '<') return this.#html()
    if (text.startsWith('->', from)) return this.#take('->', from + 2)
    if (text.startsWith('--', from)) return this.#take('--', from + 2)
    if (this.#matches(WORD, from)) {
      const word = text.slice(from, WORD.lastIndex)
      return this.#take(KEYWORD_BY_TEXT.get(word.toLowerCase()) ?? 'word', WORD.lastIndex, word)
    }
    if (this.#matches(NUMERAL, from)) return this.#numeral(NUMERAL.lastIndex)
    if (this.#matches(LINE_COMMENT, from)) return this.#take('comment', this.#lineEnd())
    if (text.startsWith('/*', from)) return this.#blockComment()
    return this.#take('stray', from + 1)
  }

  #numeral(to: number): Token {
    const token = this.#take('word', to)
    if (this.#text[to] === '.' || this.#matches(WORD, to)) {
      this.#problems.warn(`A name ends after the number ${cite(token.text)}. Put the whole name in quotes.`, token)
    }
    return token
  }

  #quoted(): Token {
    const text = this.#text
    const limit = this.#searchLimit()
    let end = this.#at + 1
    while (end < limit && text[end] !== '"') end += text[end] === '\\' ? 2 : 1
    const looksLikeStart = (): boolean => text[end - 1] === '=' || !this.#matches(AFTER_A_STRING, end + 1)
    if (end >= limit || (this.#wary && this.#leavesLine(end) && looksLikeStart())) return this.#open('quoted', '"', '"')
    // Other escapes mean something only in labels, so they stay.
    const unescape = (escape: string): string => (escape === '\\"' ? '"' : escape === '\\\\' ? escape : '')
    return this.#take('quoted', end + 1, text.slice(this.#at + 1, end).replace(/\\(?:["\\]|\r?\n)/g, unescape))
  }

  #html(): Token {
    const text = this.#text
    const limit = this.#searchLimit()
    let end = this.#at
    for (let depth = 0; end < limit; end++) {
      if (text[end] === '<') depth++
      else if (text[end] === '>' && --depth === 0) break
    }
    if (end >= limit || (this.#wary && text[end - 1] === '-' && this.#leavesLine(end)))
      return this.#open('html', '<', '>')
    return this.#take('html', end + 1, text.slice(this.#at + 1, end))
  }

  #blockComment(): Token {
    const length = this.#text.slice(this.#at + 2, this.#searchLimit()).indexOf('*/')
    return length < 0 ? this.#open('comment', '/*', '*/') : this.#take('comment', this.#at + length + 4)
  }

  #open(kind: Kind, opener: string, closer: string): Token {
    this.#vainSearches++
    const to = this.#lineEnd()
    const token = this.#take(kind, to, this.#text.slice(this.#at + opener.length, to))
    this.#problems.error(`This ${cite(opener)} is not closed. Add ${cite(closer)}.`, token)
    return { ...token, isOpen: true }
  }

  #searchLimit(): number {
    return this.#vainSearches < MOST_VAIN_SEARCHES ? this.#text.length : this.#lineEnd()
  }

  #leavesLine(end: number): boolean {
    return /[\r\n]/.test(this.#text.slice(this.#at, end))
  }

  #lineEnd(): number {
    if (this.#knownLineEnd < this.#at) {
      LINE_END.lastIndex = this.#at
      this.#knownLineEnd = LINE_END.exec(this.#text)?.index ?? this.#text.length
    }
    return this.#knownLineEnd
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at
    return pattern.test(this.#text)
  }

  #take(kind: Kind, to: number, text = this.#text.slice(this.#at, to)): Token {
    const token = { kind, text, from: this.#at, to, line: this.#line, column: this.#at - this.#lineStart + 1 }
    this.#advance(to)
    return token
  }

  #advance(to: number): void {
    for (let at = this.#at; at < to; at++) {
      const character = this.#text[at]
      if (character !== '\n' && (character !== '\r' || this.#text[at + 1] === '\n')) continue
      this.#line++
      this.#lineStart = at + 1
    }
    this.#at = to
  }
}
