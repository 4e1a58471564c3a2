// What needs the whole text read waits for a pause in typing. Until then, what it found moves with the edits.
import type { Extension } from '@codemirror/state'
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { isAnotherDiagram, isQuickToRead } from './analysis.ts'
import { pageDiagramOf } from './page.ts'

const SHORTEST_PAUSE_MS = 400
const LONGEST_PAUSE_MS = 1500
const CHARACTERS_PER_MS = 30

/** A key that comes while a long text is being read has to wait, so a breath between words is not enough for that. */
function pauseFor(length: number): number {
  return Math.max(SHORTEST_PAUSE_MS, Math.min(length / CHARACTERS_PER_MS, LONGEST_PAUSE_MS))
}

/** Acts once the editor has opened, and after each change of its text, its notation or the diagram at the cursor. */
export function atRest(act: (view: EditorView) => void): Extension {
  return ViewPlugin.define((view) => {
    const wait = (ms: number): ReturnType<typeof setTimeout> =>
      setTimeout(() => isQuickToRead(view.state) && act(view), ms)
    let pause = wait(SHORTEST_PAUSE_MS)
    return {
      update({ docChanged, startState, state }: ViewUpdate): void {
        if (!docChanged && !isAnotherDiagram(startState, state)) return
        clearTimeout(pause)
        pause = wait(pauseFor(pageDiagramOf(state)?.text.length ?? state.doc.length))
      },
      destroy: () => clearTimeout(pause),
    }
  })
}
