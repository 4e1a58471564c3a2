// Splits a query into words and separators. It never fails, so that completion can use it on half-typed text.
import { fold, type Pattern } from './pattern.ts'

export interface Token {
  readonly from: number
  readonly to: number
  /** A word as typed, with its quotes, or `;`. */
  readonly raw: string
  /** Whether it ends within quotes. */
  readonly unclosed: boolean
}

const OPENING = '"“„'
const CLOSING = '"“”'
const SEPARATOR = /[;；]/
const SPACE = /\s/

export function tokenize(query: string): Token[] {
  const tokens: Token[] = []
  let at = 0
  while (at < query.length) {
    const from = at
    if (SPACE.test(query[at])) at++
    else if (SEPARATOR.test(query[at])) tokens.push({ from, to: ++at, raw: ';', unclosed: false })
    else {
      let unclosed = false
      while (at < query.length && !SPACE.test(query[at]) && !SEPARATOR.test(query[at])) {
        if (OPENING.includes(query[at])) ({ end: at, unclosed } = readQuoted(query, at))
        else at++
      }
      tokens.push({ from, to: at, raw: query.slice(from, at), unclosed })
    }
  }
  return tokens
}

function readQuoted(text: string, start: number): { value: string; end: number; unclosed: boolean } {
  // Between plain quotes, curly ones are ordinary characters.
  const closing = text[start] === '"' ? '"' : CLOSING
  let value = ''
  for (let at = start + 1; at < text.length; at++) {
    if (closing.includes(text[at])) return { value, end: at + 1, unclosed: false }
    if (text[at] === '\\' && /["\\n]/.test(text.charAt(at + 1))) value += text[++at] === 'n' ? '\n' : text[at]
    else value += text[at]
  }
  return { value, end: text.length, unclosed: true }
}

/** What a word says once its quotes are read. Only a `*` outside them is a wildcard. */
export function readPattern(raw: string): Pattern {
  const parts = ['']
  let at = 0
  while (at < raw.length) {
    if (OPENING.includes(raw[at])) {
      const { value, end } = readQuoted(raw, at)
      parts[parts.length - 1] += value
      at = end
    } else if (raw[at++] !== '*') parts[parts.length - 1] += raw[at - 1]
    else if (parts.length === 1 || parts.at(-1) !== '') parts.push('')
  }
  return parts.map(fold)
}

/** The term that searches for exactly this name, quoted if it has to be. */
export function termFor(name: string): string {
  if (/^(?![->])[^\s;；"“„*:=<!]+$/.test(name)) return name
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}
