// A place in the text, with what both parsers need there: ranges, problems, and the role of each word.
import type { Range } from '../../diagnostic.ts'
import { cite } from '../../model/cite.ts'
import { checkWordLength } from '../../model/limits.ts'
import { rangeFinder } from '../line-breaks.ts'
import type { Role, Span } from '../notation.ts'
import { Problems } from '../problems.ts'
import { type Markup, plainText } from './plain-text.ts'
import { COMMENT, DIRECTIVE } from './recognise.ts'
import type { Word } from './syntax.ts'
import { UNSUPPORTED, type Unsupported } from './unsupported.ts'

const SPACES = /[^\S\r\n]+/y
const BLANK = /\s+/y
const REST_OF_LINE = /[^\r\n]*/y
const NEXT_WORD = /[^\s;]{1,30}/uy
const STATEMENT_END = /[\r\n;]|%%|$/y

/** Every pattern given to it is sticky. */
export class Scanner {
  at = 0
  readonly text: string
  readonly problems = new Problems()
  readonly #spans: Span[] | null
  readonly #rangeOf: (from: number, to: number) => Range
  readonly #warned = new Set<Unsupported>()

  /** `spans` is filled with the roles, if it is given. */
  constructor(text: string, spans: Span[] | null) {
    this.text = text
    this.#spans = spans
    this.#rangeOf = rangeFinder(text)
  }

  get isDone(): boolean {
    return this.at >= this.text.length
  }

  /** Where a match that starts at `from` ends; `from` if there is none. */
  endOf(pattern: RegExp, from = this.at): number {
    pattern.lastIndex = from
    return pattern.test(this.text) ? pattern.lastIndex : from
  }

  sees(pattern: RegExp, from = this.at): boolean {
    pattern.lastIndex = from
    return pattern.test(this.text)
  }

  /** Moves past a match and returns it; empty if there is none. */
  take(pattern: RegExp, role?: Role): string {
    return this.takeTo(this.endOf(pattern), role)
  }

  takeTo(to: number, role?: Role): string {
    const from = this.at
    this.at = to
    if (role && to > from) this.#spans?.push({ from, to, role })
    return this.text.slice(from, to)
  }

  word(pattern: RegExp, role: Role): Word | null {
    const from = this.at
    const text = this.take(pattern, role)
    if (text === '') return null
    const word = this.wordAt(from, this.at, text)
    checkWordLength(text, word)
    return word
  }

  /** Moves past the text up to `to`, and returns it as a reader sees it. */
  label(to: number, role: Role, markup: Markup): string {
    const from = this.at
    const text = plainText(this.takeTo(to, role), markup, (kind) => this.unsupported(kind, from, to))
    checkWordLength(text, this.range(from, to))
    return text
  }

  skipSpaces(): void {
    this.at = this.endOf(SPACES)
  }

  /** Line ends, comments and directives too. */
  skipBlank(): void {
    this.at = this.endOf(BLANK)
    while (this.text.startsWith('%%', this.at)) {
      const from = this.at
      if (this.take(DIRECTIVE, 'comment')) this.unsupported('settings', from, this.at)
      else this.take(COMMENT, 'comment')
      this.at = this.endOf(BLANK)
    }
  }

  /** Goes back, and forgets the roles found since. */
  backTo(at: number): void {
    this.at = at
    while (this.#spans?.length && this.#spans[this.#spans.length - 1].to > at) this.#spans.pop()
  }

  lineEnd(from = this.at): number {
    return this.endOf(REST_OF_LINE, from)
  }

  atStatementEnd(): boolean {
    return this.sees(STATEMENT_END, this.endOf(SPACES))
  }

  /** `to`, less the blanks before it. */
  trimmed(from: number, to: number): number {
    return from + this.text.slice(from, to).trimEnd().length
  }

  range(from: number, to = this.at): Range {
    return this.#rangeOf(from, to)
  }

  wordAt(from: number, to: number, text: string): Word {
    const { line, column } = this.#rangeOf(from, to)
    return { from, to, line, column, text }
  }

  warn(message: string, from: number, to = this.at): void {
    this.problems.warn(message, this.range(from, to))
  }

  /** Reports an error, and gives up the rest of the line. */
  fail(message: string, from: number, to = this.at): null {
    this.problems.error(message, this.range(from, to))
    this.at = this.lineEnd()
    return null
  }

  /** Fails at the next word, or, if the statement has no more, at what it has since `from`. */
  expected(what: string, from: number): null {
    if (this.atStatementEnd()) {
      const to = this.trimmed(from, this.at)
      this.problems.error(`${cite(this.text.slice(from, to))} needs ${what} after it.`, this.range(from, to))
      return null
    }
    this.skipSpaces()
    const to = this.endOf(NEXT_WORD)
    return this.fail(`Expected ${what}, not ${cite(this.text.slice(this.at, to))}.`, this.at, to)
  }

  /** Warns only of the first of each kind. */
  unsupported(kind: Unsupported, from: number, to = this.at): void {
    if (this.#warned.has(kind)) return
    this.#warned.add(kind)
    this.warn(UNSUPPORTED[kind], from, to)
  }
}
