// Changes to the text that come from outside the keyboard.
import type { EditorState, TransactionSpec } from '@codemirror/state'

/** Replaces only what differs, so the cursor and the scroll position stay where they can. */
export function replaceText(state: EditorState, given: string): TransactionSpec {
  const [old, text] = [state.doc.toString(), given.replace(/\r\n?/g, '\n')]
  const shortest = Math.min(old.length, text.length)
  let start = 0
  while (start < shortest && old[start] === text[start]) start++
  let end = 0
  while (end < shortest - start && old[old.length - 1 - end] === text[text.length - 1 - end]) end++
  return { changes: { from: start, to: old.length - end, insert: text.slice(start, text.length - end) } }
}

/** Puts whole statements on the cursor's line if that is blank, and otherwise below it. */
export function insertLines(state: EditorState, lines: string): TransactionSpec {
  const line = state.doc.lineAt(state.selection.main.head)
  const indent = /^[ \t]*/.exec(line.text)?.[0] ?? ''
  const insert = (line.text === indent ? '' : `\n${indent}`) + lines.replaceAll('\n', `\n${indent}`)
  const anchor = line.to + insert.length
  return { changes: { from: line.to, insert }, selection: { anchor }, scrollIntoView: true, userEvent: 'input.paste' }
}

/** As `insertLines`, but within the braces that hold all the statements of a DOT file. */
export function insertInBraces(state: EditorState, lines: string): TransactionSpec {
  const text = state.doc.toString()
  const [open, close] = [text.indexOf('{'), text.lastIndexOf('}')]
  const { to } = state.doc.lineAt(state.selection.main.head)
  if (close < 0 || (open < to && to < close)) return insertLines(state, lines)
  const from = text.slice(0, close).trimEnd().length
  const insert = `\n${lines}`.replaceAll('\n', '\n  ')
  const changes = { from, to: close, insert: `${insert}\n` }
  return { changes, selection: { anchor: from + insert.length }, scrollIntoView: true, userEvent: 'input.paste' }
}
