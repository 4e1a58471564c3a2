// The marks that open a diagram in a Markdown page. A diagram that is copied out of one often brings its fence along.
import type { Notation } from '../result.ts'

const LANGUAGES: ReadonlyMap<string, Notation> = new Map([
  ['depict', 'depict'],
  ['mermaid', 'mermaid'],
  ['mmd', 'mermaid'],
  ['dot', 'dot'],
  ['graphviz', 'dot'],
  ['gv', 'dot'],
])

/** The notation that the words after an opening fence name: `mermaid`, `{mermaid}` or `dot title="Flow"`. */
export function notationOfFence(info: string): Notation | undefined {
  return LANGUAGES.get(/^[\s{.]*([\w-]+)/.exec(info)?.[1].toLowerCase() ?? '')
}

/** What may stand before the marks: indentation, and the marks of quotations and lists. */
const MARGIN = /(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,200}/.source
const MARKS = /(?<marks>`{3,}|~{3,}|:{3,})(?<info>[ \t{.]*\w+(?![\w.-]).*)/.source
const TAG = /<[^<>]{1,300}>[ \t]*/.source
const MERMAID_CLASS = /[^<>]{0,300}?\sclass\s*=\s*(?:["'](?:[^"'<>]*\s)?)?mermaid(?![\w-])[^<>]{0,300}>/.source
const ELEMENT = `(?:${TAG}){0,8}<(?<outer>pre|div)\\b${MERMAID_CLASS}(?:\\s*<(?<inner>code)\\b[^<>]*>)?`
const ANY_OPENING = new RegExp(`^(?<margin>${MARGIN})(?:${MARKS}|${ELEMENT})`, 'gim')

export interface Opening {
  readonly notation: Notation
  /** Where its marks start, and where what it holds does. */
  readonly start: number
  readonly from: number
  /** The backticks, tildes or colons, or the name of the HTML element. */
  readonly marks: string
}

/** The lines that look as if they open a diagram. Only a Markdown parser can tell that one is no more than an example. */
export function* openingsIn(page: string): Generator<Opening> {
  for (const { 0: whole, groups = {}, index } of page.matchAll(ANY_OPENING)) {
    const { margin, marks, info, inner, outer } = groups
    const notation = marks ? notationOfFence(info) : 'mermaid'
    if (notation)
      yield { notation, start: index + margin.length, from: index + whole.length, marks: marks ?? inner ?? outer }
  }
}

/** Whether a text has diagrams in it, as against being one, with a fence around it or without. */
export const holdsDiagrams = (text: string): boolean => !openingsIn(unfenced(text).text).next().done

const OPENING = /^\s*(`{3,}|~{3,})([^`\r\n]*)(?=[\r\n]|$)/

/** Puts spaces in place of a fence around the whole text, so that every offset and line stays as it was. */
export function unfenced(text: string): { text: string; named?: Notation } {
  const opening = OPENING.exec(text)
  if (!opening) return { text }
  const [head, marks, info] = opening
  const rest = text.slice(head.length)
  const lastLine = Math.max(...['\n', '\r'].map((end) => rest.trimEnd().lastIndexOf(end))) + 1
  const end = /^\s*(?:`+|~+)\s*$/.test(rest.slice(lastLine)) && rest.includes(marks, lastLine) ? lastLine : rest.length
  return { text: blanked(head) + rest.slice(0, end) + blanked(rest.slice(end)), named: notationOfFence(info) }
}

export const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ')
