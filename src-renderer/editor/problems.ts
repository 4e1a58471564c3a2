// Underlines diagnostics in the text.
import { setDiagnostics } from '@codemirror/lint'
import type { EditorState, TransactionSpec } from '@codemirror/state'
import type { Diagnostic } from '../../src-shared/diagnostic.ts'
import { shiftOf } from './page.ts'

export function markProblems(state: EditorState, diagnostics: readonly Diagnostic[]): TransactionSpec {
  const shift = shiftOf(state)
  const inEditor = (offset: number): number => Math.min(offset + shift, state.doc.length)
  const marks = diagnostics.map(({ severity, message, from, to }) => ({
    severity,
    message,
    from: inEditor(from),
    to: inEditor(to),
    renderMessage: () => proseOf(message),
  }))
  return setDiagnostics(state, marks)
}

/** What Prose.svelte shows, for a tooltip that Svelte does not own. */
function proseOf(message: string): Node {
  const prose = document.createElement('span')
  message.split('`').forEach((part, index) => {
    if (index % 2 === 0) return prose.append(part)
    prose.append(Object.assign(document.createElement('code'), { className: 'syntax-cited', textContent: part }))
  })
  return prose
}
