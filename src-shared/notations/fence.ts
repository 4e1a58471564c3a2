// A diagram copied out of a Markdown page often brings its fence along.
import type { Notation } from '../result.ts'

const LANGUAGES: ReadonlyMap<string, Notation> = new Map([
  ['depict', 'depict'],
  ['mermaid', 'mermaid'],
  ['dot', 'dot'],
  ['graphviz', 'dot'],
  ['gv', 'dot'],
])

/** The notation that the words after an opening fence name: `mermaid`, `{mermaid}` or `dot title="Flow"`. */
export function notationOfFence(info: string): Notation | undefined {
  return LANGUAGES.get(/^[\s{.]*([\w-]+)/.exec(info)?.[1].toLowerCase() ?? '')
}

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
