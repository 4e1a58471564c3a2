// The diagram that the editor is at work on: all of its text, or in a Markdown page the diagram nearest the cursor.
import { type EditorState, StateEffect, StateField } from '@codemirror/state'
import type { Edit } from '../../src-shared/notations/edits.ts'
import { type Page, readPage } from '../../src-shared/notations/markdown.ts'
import {
  diagramNear,
  editsOfPage,
  isWithin,
  type PageDiagram,
  textToDraw,
} from '../../src-shared/notations/page-diagram.ts'

export const setIsPage = StateEffect.define<boolean>()

/** Null unless the text is a page. */
export const page = StateField.define<Page | null>({
  create: () => null,
  update(known, { effects, docChanged, newDoc }) {
    const isPage = effects.find((effect) => effect.is(setIsPage))?.value ?? known !== null
    return isPage ? (known && !docChanged ? known : readPage(newDoc.toString())) : null
  },
})

export function pageDiagramOf(state: EditorState): PageDiagram | undefined {
  const diagrams = state.field(page)?.diagrams
  return diagrams?.[diagramNear(diagrams, state.selection.main.head)]
}

/** What readers are given. */
export function diagramTextOf(state: EditorState): string {
  return state.field(page) ? textToDraw(pageDiagramOf(state)) : state.doc.toString()
}

/** What to add to an offset in the diagram's text to get the editor's. */
export const shiftOf = (state: EditorState): number => pageDiagramOf(state)?.shift ?? 0

/** Whether an offset is in a page's own text, or on the marks around a diagram. */
export function isInProse(state: EditorState, at = state.selection.main.head): boolean {
  const diagram = pageDiagramOf(state)
  return state.field(page) !== null && !(diagram && isWithin(diagram, at))
}

/** Turns edits of the diagram's text into changes of the editor's. */
export function changesFor(state: EditorState, edits: readonly Edit[]): readonly Edit[] {
  const diagram = pageDiagramOf(state)
  return diagram ? editsOfPage(state.doc.toString(), diagram, edits) : edits
}
