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
const LINE_BREAK = /[\r\n]/g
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

export const isKeyword = ({ kind }: Token): boolean => KEYWORD_BY_TEXT.has(kind)

/** A name as it must be typed. DOT cannot write one with a lone backslash before a quote or at its end. */
export function spell(name: string): string {
  const isBare = /^(?:[\p{L}_][\p{L}\d_]*|\d+)$/u.test(name) && !KEYWORD_BY_TEXT.has(name.toLowerCase())
  return isBare ? name : `"${name.replaceAll('"', '\\"')}"`
}

/** Undoes `\"` and joins continued lines. Other escapes mean something only in labels, so they stay. */
function unescaped(content: string): string {
  return content.replace(/\\(?:["\\]|\r?\n)/g, (escape) => (escape === '\\"' ? '"' : escape === '\\\\' ? escape : ''))
}

function endOfLine(text: string, from: number): number {
  LINE_BREAK.lastIndex = from
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length
}

class Scanner {
  readonly #text: string
  readonly #problems: Problems
  readonly #wary: boolean
  #at = 0
  #line = 1
  #lineStart = 0
  #lineEnd: number
  #vainSearches = 0

  constructor(text: string, problems: Problems, wary: boolean) {
    this.#text = text
    this.#problems = problems
    this.#wary = wary
    this.#lineEnd = endOfLine(text, 0)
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
    if (first === '#' || text.startsWith('//', from)) return this.#take('comment', this.#lineEnd)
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
    if (end >= limit || (this.#wary && this.#leavesLine(end) && this.#seemsToOpen(end)))
      return this.#open('quoted', '"', '"')
    const content = text.slice(this.#at + 1, end)
    return this.#take('quoted', end + 1, content.includes('\\') ? unescaped(content) : content)
  }

  #seemsToOpen(quote: number): boolean {
    return this.#text[quote - 1] === '=' || !this.#matches(AFTER_A_STRING, quote + 1)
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
    const to = this.#lineEnd
    const token = this.#take(kind, to, this.#text.slice(this.#at + opener.length, to))
    this.#problems.error(`This \`${opener}\` is not closed. Add \`${closer}\`.`, token)
    return Object.assign(token, { isOpen: true })
  }

  #searchLimit(): number {
    return this.#vainSearches < MOST_VAIN_SEARCHES ? this.#text.length : this.#lineEnd
  }

  #leavesLine(end: number): boolean {
    return end > this.#lineEnd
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
    while (this.#lineEnd < to) {
      const end = this.#lineEnd
      this.#line++
      this.#lineStart = end + (this.#text.startsWith('\r\n', end) ? 2 : 1)
      this.#lineEnd = endOfLine(this.#text, this.#lineStart)
    }
    this.#at = to
  }
}
