// Keeps a half-typed name out of the picture. While names are being typed, the text to draw stays the one from before
// them. It is let go when the statement goes on, the cursor or the focus leaves, or the typist pauses.
import type { EditorState, Extension, Transaction } from '@codemirror/state'
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { editingOf } from './analysis.ts'
import { completingAt, isHalfTyped } from './completion.ts'
import { diagramTextOf, isInProse } from './page.ts'
import { spansIn } from './spans.ts'

const PAUSE_MS = 900
/** A pair of quotes, or a character beyond the basic plane. */
const LONGEST_KEYSTROKE = 2

function isKeystroke(transaction: Transaction): boolean {
  if (transaction.isUserEvent('input.type.compose')) return true
  const isDeletion = transaction.isUserEvent('delete.backward') || transaction.isUserEvent('delete.forward')
  let inserted = 0
  transaction.changes.iterChangedRanges((_from, _to, from, to) => (inserted += to - from))
  return isDeletion || (transaction.isUserEvent('input.type') && inserted <= LONGEST_KEYSTROKE)
}

/** Whether the cursor is in a name, or after one with no more than the start of an arrow between them. */
function isAmongNames(state: EditorState): boolean {
  const cursor = state.selection.main.head
  const line = state.doc.lineAt(cursor)
  const typed = state.sliceDoc(line.from, cursor).trimEnd()
  if (typed === '' || isInProse(state) || /[;[\]{}]$/.test(typed)) return false
  if (editingOf(state).completing) return completingAt(state, cursor)?.wants === 'box'
  const word = spansIn(state, line.from, cursor).findLast(({ from, role }) => from < cursor && role !== 'sign')
  return word?.role === 'box' && /^[ \t<>=.-]*$/.test(state.sliceDoc(Math.min(word.to, cursor), cursor))
}

/** `onsettled` gets the text to draw in place of the editor's, and null when that is over. */
export function halfTypedNames(onsettled: (text: string | null) => void): Extension {
  class Watcher {
    #isInName = false
    #pause: ReturnType<typeof setTimeout> | undefined

    update({ docChanged, selectionSet, focusChanged, transactions, startState, state, view }: ViewUpdate): void {
      const edits = transactions.filter(({ docChanged }) => docChanged)
      if (docChanged && edits.every(isKeystroke) && isAmongNames(state)) this.#wait(startState, view)
      else if (docChanged || selectionSet || (focusChanged && !view.hasFocus)) this.release()
    }

    destroy(): void {
      this.release()
    }

    release(): void {
      clearTimeout(this.#pause)
      if (this.#isInName) onsettled(null)
      this.#isInName = false
    }

    #wait(before: EditorState, view: EditorView): void {
      if (!this.#isInName) onsettled(diagramTextOf(before))
      this.#isInName = true
      clearTimeout(this.#pause)
      // The start of another box's name is no new box, however long the pause.
      this.#pause = setTimeout(() => isHalfTyped(view.state) || this.release(), PAUSE_MS)
    }
  }
  return ViewPlugin.fromClass(Watcher, {
    eventObservers: {
      keydown({ key }) {
        if (key === 'Escape') this.release()
      },
    },
  })
}
