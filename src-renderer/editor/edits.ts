// Changes to the text that come from outside the keyboard.
import type { EditorState, StateCommand, TransactionSpec } from '@codemirror/state'
import { smallestEdit } from '../../src-shared/notations/edits.ts'
import type { Notation } from '../../src-shared/result.ts'
import { isInProse, pageDiagramOf } from './page.ts'

/** Replaces only what differs, so the cursor and the scroll position stay where they can. */
export function replaceText(state: EditorState, given: string): TransactionSpec {
  return { changes: smallestEdit(state.doc.toString(), given.replace(/\r\n?/g, '\n')) }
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
function insertInBraces(state: EditorState, lines: string): TransactionSpec {
  const text = state.doc.toString()
  const [open, close] = [text.indexOf('{'), text.lastIndexOf('}')]
  const { to } = state.doc.lineAt(state.selection.main.head)
  if (close < 0 || (open < to && to < close)) return insertLines(state, lines)
  const from = text.slice(0, close).trimEnd().length
  const insert = `\n${lines}`.replaceAll('\n', '\n  ')
  const changes = { from, to: close, insert: `${insert}\n` }
  return { changes, selection: { anchor: from + insert.length }, scrollIntoView: true, userEvent: 'input.paste' }
}

/** Adds an example at the cursor: statements to a diagram, or a whole diagram, in a fence, to a page's prose. */
export function insertExample(example: string, notation: Notation): StateCommand {
  return ({ state, dispatch }) => {
    if (isInProse(state)) dispatch(state.update(insertFence(state, example, notation)))
    else dispatch(state.update((notation === 'dot' ? insertInBraces : insertLines)(state, example)))
    return true
  }
}

/** Below the cursor's line, or below the diagram on whose marks it is. */
function insertFence(state: EditorState, example: string, notation: Notation): TransactionSpec {
  const line = state.doc.lineAt(state.selection.main.head)
  const diagram = pageDiagramOf(state)
  const isOnMarks = diagram && diagram.start <= line.to && line.from <= diagram.end
  const from = isOnMarks ? state.doc.lineAt(diagram.end).to : line.to
  const opened = `${line.length > 0 ? '\n' : ''}\n\`\`\`${notation}\n${example.trimEnd()}`
  const changes = { from, insert: `${opened}\n\`\`\`\n` }
  return { changes, selection: { anchor: from + opened.length }, scrollIntoView: true, userEvent: 'input.paste' }
}
