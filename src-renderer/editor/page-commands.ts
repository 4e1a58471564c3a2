// Keeps what is typed or pasted in a page's diagram within the list or quotation that holds it.
import { EditorState, type StateCommand, type Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { Edit } from '../../src-shared/notations/edits.ts'
import { isWithin } from '../../src-shared/notations/page-diagram.ts'
import { language } from './analysis.ts'
import { brackets } from './brackets.ts'
import { changesFor, isInProse, page, pageDiagramOf } from './page.ts'

/** Runs a command on the diagram's own text, where it takes no `>` for a word and no prose for a statement. */
export function withinDiagram(command: StateCommand): StateCommand {
  return (target) => {
    const { state } = target
    const diagram = pageDiagramOf(state)
    const { ranges, main } = state.selection
    if (!diagram || ranges.length > 1 || !isWithin(diagram, main.from) || !isWithin(diagram, main.to))
      return command(target)

    const alone = EditorState.create({
      doc: diagram.text,
      selection: { anchor: main.anchor - diagram.shift, head: main.head - diagram.shift },
      extensions: [language.init(() => state.field(language)), page, brackets],
    })
    function dispatch({ changes: made, newDoc, newSelection }: Transaction): void {
      const edits: Edit[] = []
      made.iterChanges((from, to, _from, _to, inserted) => edits.push({ from, to, insert: inserted.toString() }))
      const changes = state.changes(changesFor(state, edits))
      const edited = changes.apply(state.doc)
      // The two texts have the same lines, which may differ in their margins.
      const [anchor, head] = [newSelection.main.anchor, newSelection.main.head].map((offset) => {
        const { number, to } = newDoc.lineAt(offset)
        const end = number === newDoc.lines ? changes.mapPos(diagram!.to, 1) : edited.line(number).to
        return end - (to - offset)
      })
      target.dispatch(state.update({ changes, selection: { anchor, head }, scrollIntoView: true, userEvent: 'input' }))
    }
    return command({ state: alone, dispatch })
  }
}

/** Lines that were copied from the same diagram have their margin already. */
export const marginOnPaste = EditorView.clipboardInputFilter.of((text, state) => {
  const margin = isInProse(state) ? '' : (pageDiagramOf(state)?.margin ?? '')
  const [, ...lines] = text.split('\n')
  const hasMargin = lines.every((line) => line.startsWith(margin) || line.trimEnd() === margin.trimEnd() || line === '')
  return hasMargin ? text : text.replaceAll('\n', `\n${margin}`)
})
