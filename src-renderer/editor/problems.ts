// Underlines diagnostics in the text.
import { setDiagnostics } from '@codemirror/lint'
import type { EditorState, TransactionSpec } from '@codemirror/state'
import type { Diagnostic } from '../../src-shared/diagnostic.ts'

export function markProblems(state: EditorState, diagnostics: readonly Diagnostic[]): TransactionSpec {
  const marks = diagnostics.map(({ severity, message, from, to }) => ({
    severity,
    message,
    from: Math.min(from, state.doc.length),
    to: Math.min(to, state.doc.length),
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
