// Closes brackets and quotes, and indents what stands within brackets.
import { closeBrackets } from '@codemirror/autocomplete'
import { getIndentUnit, indentOnInput, indentService } from '@codemirror/language'
import { EditorState, type Extension, Prec, type TransactionSpec } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { highlight } from '../../src-shared/notations/depict/highlight.ts'
import { isQuickToRead, language } from './analysis.ts'
import { diagramTextOf, isInProse } from './page.ts'

const isMermaid = (state: EditorState): boolean => state.field(language).notation === 'mermaid'

const PROSE = { closeBrackets: { brackets: [] }, commentTokens: { block: { open: '<!--', close: '-->' } } }

const languageData = EditorState.languageData.of((state, at) => [
  isInProse(state, at)
    ? PROSE
    : {
        closeBrackets: { brackets: ['[', '{', '"', ...(isMermaid(state) ? ['('] : [])] },
        // One letter more puts `endpoint` back where it was.
        indentOnInput: isMermaid(state) ? /^\s*(?:\}|end\w?)$/ : /^\s*[\]}]$/,
        commentTokens: { line: state.field(language).editing.comment },
      },
])

const STARTS_BY_CLOSING = /^\s*[\]}]/
const MERMAID_OPENING = /^\s*(?:subgraph|flowchart|graph|stateDiagram)\b/
const MERMAID_CLOSING = /^\s*(?:\}|end\b)/

/** How many more brackets a line opens than it closes. The three notations are alike enough in that. */
function bracketsOpened(line: string): number {
  if (!/[[\]{}]/.test(line)) return 0
  const signs = highlight(line).map(({ from, role }) => (role === 'sign' ? line[from] : ''))
  return signs.filter((sign) => /[[{]/.test(sign)).length - signs.filter((sign) => /[\]}]/.test(sign)).length
}

function blocksOpened(state: EditorState, line: string): number {
  if (isMermaid(state) && MERMAID_OPENING.test(line)) return 1
  return isMermaid(state) && MERMAID_CLOSING.test(line) ? -1 : bracketsOpened(line)
}

/** A closing bracket stands under the line that opened it. Other lines follow the one above. */
const indentation = indentService.of((context, pos) => {
  const { state } = context
  if (isInProse(state, pos)) return null
  const closing = isMermaid(state) ? MERMAID_CLOSING : STARTS_BY_CLOSING
  const line = context.lineAt(pos, 1)
  if (line.from === 0 && context.simulatedBreak === null) return 0
  let above = context.lineAt(context.simulatedBreak === line.from ? line.from : line.from - 1, -1)
  if (closing.test(context.textAfterPos(pos))) {
    let opened = 0
    while ((opened += blocksOpened(state, above.text)) <= 0 && above.from > 0)
      above = context.lineAt(above.from - 1, -1)
    return context.lineIndent(above.from, -1)
  }
  while (above.from > 0 && above.text.trim() === '') above = context.lineAt(above.from - 1, -1)
  const levels = Math.sign(blocksOpened(state, above.text.replace(closing, '')))
  return Math.max(0, context.lineIndent(above.from, -1) + levels * getIndentUnit(state))
})

/** Someone who types a whole container by habit types its last bracket too, above the one that was closed for them. */
function stepOverCloser(state: EditorState, typed: string): TransactionSpec | null {
  const { main, ranges } = state.selection
  if ((typed !== ']' && typed !== '}') || !main.empty || ranges.length > 1 || !isQuickToRead(state)) return null
  const line = state.doc.lineAt(main.head)
  if (line.number === state.doc.lines || state.sliceDoc(main.head, line.to).trim() !== '') return null
  const next = state.doc.line(line.number + 1)
  if (next.text.trim() !== typed || highlight(`${line.text}${typed}`).at(-1)?.role !== 'sign') return null
  const unclosed = diagramTextOf(state)
    .split('\n')
    .reduce((sum, line) => sum + bracketsOpened(line), 0)
  if (unclosed > 0) return null

  const closer = next.from + next.text.indexOf(typed)
  const removed = line.text.trim() === '' ? { from: line.from, to: next.from } : { from: main.head, to: closer }
  const anchor = closer + 1 - (removed.to - removed.from)
  return { changes: removed, selection: { anchor }, scrollIntoView: true, userEvent: 'input.type' }
}

const stepOver = EditorView.inputHandler.of((view, _from, _to, typed) => {
  const step = stepOverCloser(view.state, typed)
  if (step) view.dispatch(step)
  return step !== null
})

export const brackets: Extension = [languageData, Prec.high(stepOver), closeBrackets(), indentation, indentOnInput()]
