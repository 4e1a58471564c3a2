// What needs the whole text read waits for a pause in typing. Until then, what it found moves with the edits.
import type { Extension } from '@codemirror/state'
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { editingOf, isQuickToRead } from './analysis.ts'

const PAUSE_MS = 400

/** Acts once the editor has opened, and after each change of its text or notation. */
export function atRest(act: (view: EditorView) => void): Extension {
  return ViewPlugin.define((view) => {
    const wait = (): ReturnType<typeof setTimeout> =>
      setTimeout(() => isQuickToRead(view.state.doc) && act(view), PAUSE_MS)
    let pause = wait()
    return {
      update({ docChanged, startState, state }: ViewUpdate): void {
        if (!docChanged && editingOf(startState) === editingOf(state)) return
        clearTimeout(pause)
        pause = wait()
      },
      destroy: () => clearTimeout(pause),
    }
  })
}
