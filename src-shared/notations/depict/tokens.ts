// Text to tokens, in one pass. No token spans a line break, so any line can be scanned alone.
import type { Range } from '../../diagnostic.ts'
import { classOf, type Sign, withoutInvisibles } from './characters.ts'
import { checkWordLength, MAX_WORD, OverLimit } from '../../model/limits.ts'
import type { Problems } from '../problems.ts'

export interface Token extends Range {
  /** A line break is a `;`. */
  readonly kind: Sign | 'word' | 'quoted' | 'comment'
  /** A word without its quotes and escapes, in NFC; a sign in its plain form. */
  readonly text: string
}

const [LF, CR, QUOTE, HASH, BACKSLASH, LAST_ASCII] = ['\n', '\r', '"', '#', '\\', '\x7f'].map((c) => c.charCodeAt(0))
const ESCAPE = 0x1b
/** A terminal's colour code, which a copy from one brings along. Outside quotes it is dropped like what is invisible. */
const COLOUR_CODE = new RegExp(`${String.fromCharCode(ESCAPE)}\\[[\\d;]{0,40}m`, 'y')
const COLOUR_CODES = new RegExp(COLOUR_CODE, 'g')
const LONE_DASH = /^[–—]$/
const ESCAPE_OR_ODD_SPACE = /\\[\\n"“”„‟]|[\t\u00a0\u202f]/g
/** No word shrinks to the limit from this length, and normalising is slow on very long ones. */
const HOPELESSLY_LONG = 16 * MAX_WORD

export class Scanner {
  readonly #text: string
  readonly #problems: Problems
  #at = 0
  #line = 1
  #lineStart = 0
  #isFirstOnLine = true
  /** No straight quote closes anything before here. Knowing that keeps a line of open quotes linear. */
  #unclosedUntil = 0

  constructor(text: string, problems: Problems) {
    this.#text = text
    this.#problems = problems
  }

  next(): Token | null {
    const text = this.#text
    for (; this.#at < text.length; this.#at++) {
      const kind = classOf(text.charCodeAt(this.#at))
      if (kind === 'space' || kind === 'invisible') continue
      const colourCode = this.#colourCodeAt(this.#at)
      if (colourCode > 0) {
        this.#at += colourCode - 1
        continue
      }
      const isFirstOnLine = this.#isFirstOnLine
      this.#isFirstOnLine = kind === 'newline' || kind === 'break'
      if (kind === 'letter') return this.#startsComment(isFirstOnLine) ? this.#comment() : this.#word()
      if (kind === 'quote') return this.#quoted()
      if (kind === 'newline') return this.#newline()
      const sign = kind === 'break' ? ';' : kind
      return this.#take(sign, sign, this.#at + 1)
    }
    return null
  }

  #take(kind: Token['kind'], text: string, to: number): Token {
    const from = this.#at
    this.#at = to
    return { kind, text, from, to, line: this.#line, column: from - this.#lineStart + 1 }
  }

  #newline(): Token {
    const isPair = this.#text.charCodeAt(this.#at) === CR && this.#text.charCodeAt(this.#at + 1) === LF
    const token = this.#take(';', '\n', this.#at + (isPair ? 2 : 1))
    this.#line++
    this.#lineStart = token.to
    return token
  }

  /** Its length, or 0. */
  #colourCodeAt(at: number): number {
    if (this.#text.charCodeAt(at) !== ESCAPE) return 0
    COLOUR_CODE.lastIndex = at
    return COLOUR_CODE.exec(this.#text)?.[0].length ?? 0
  }

  #endsLine(at: number): boolean {
    if (at >= this.#text.length) return true
    const kind = classOf(this.#text.charCodeAt(at))
    return kind === 'newline' || kind === 'break'
  }

  #startsComment(isFirstOnLine: boolean): boolean {
    const text = this.#text
    if (text.charCodeAt(this.#at) !== HASH) return false
    if (isFirstOnLine) return true
    let after = this.#at + 1
    while (after < text.length && classOf(text.charCodeAt(after)) === 'invisible') after++
    return this.#endsLine(after) || classOf(text.charCodeAt(after)) === 'space'
  }

  #comment(): Token {
    let to = this.#at
    while (!this.#endsLine(to)) to++
    return this.#take('comment', '', to)
  }

  #word(): Token {
    const text = this.#text
    let isPlain = true
    let to = this.#at
    for (; to < text.length; to++) {
      const code = text.charCodeAt(to)
      const kind = classOf(code)
      if (kind !== 'letter' && kind !== 'invisible') break
      if (code > LAST_ASCII) isPlain = false
      else if (code === ESCAPE) {
        isPlain = false
        to += Math.max(0, this.#colourCodeAt(to) - 1)
      } else if (code === BACKSLASH && to + 1 < text.length && classOf(text.charCodeAt(to + 1)) === '/') {
        isPlain = false
        to++
      }
    }
    const typed = text.slice(this.#at, to)
    const word = isPlain
      ? typed
      : this.#tidy(typed.replace(COLOUR_CODES, '').replace(/\\[/／]/g, '/'), to).replace(LONE_DASH, '-')
    const token = this.#take('word', word, to)
    checkWordLength(word, token)
    return token
  }

  #quoted(): Token {
    const close = this.#closingQuote()
    const end = close ?? this.#likelyEndOfQuote()
    const to = close === null ? end : close + 1
    const word = this.#tidy(this.#text.slice(this.#at + 1, end).replace(ESCAPE_OR_ODD_SPACE, unescaped), to)
    const token = this.#take('quoted', close === null ? word.trimEnd() : word, to)
    checkWordLength(token.text, token)
    if (close === null)
      this.#problems.error('This quote is not closed. Type `"` at the end of the name or label.', token)
    return token
  }

  /** Straight quotes may hold curly ones, so a curly one closes them only if the line has no straight one. */
  #closingQuote(): number | null {
    const text = this.#text
    if (this.#at < this.#unclosedUntil) return null
    const isStraight = text.charCodeAt(this.#at) === QUOTE
    let firstCurly: number | null = null
    let at = this.#at + 1
    for (; !this.#endsLine(at); at++) {
      const code = text.charCodeAt(at)
      if (code === BACKSLASH && !this.#endsLine(at + 1)) at++
      else if (code === QUOTE) return at
      else if (classOf(code) === 'quote') {
        if (!isStraight) return at
        firstCurly ??= at
      }
      if (firstCurly !== null && at - this.#at > 2 * MAX_WORD) break
    }
    if (firstCurly === null) this.#unclosedUntil = at
    return firstCurly
  }

  /** An open quote stops short of the next statement, so that one is still drawn. */
  #likelyEndOfQuote(): number {
    let at = this.#at + 1
    for (; !this.#endsLine(at); at++) {
      const kind = classOf(this.#text.charCodeAt(at))
      if (kind === ';' || kind === ']' || kind === '}') break
    }
    return at
  }

  #tidy(word: string, to: number): string {
    if (!/\P{ASCII}/u.test(word)) return word
    if (word.length > HOPELESSLY_LONG) throw new OverLimit('word', this.#take('word', '', to))
    return withoutInvisibles(word).normalize('NFC')
  }
}

function unescaped(match: string): string {
  if (match.length === 1) return ' '
  if (match[1] === 'n') return '\n'
  return match[1] === '\\' ? '\\' : '"'
}
