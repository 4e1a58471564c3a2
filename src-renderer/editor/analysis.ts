// The notation of the editor's text, and what that notation makes of it.
import { type EditorState, StateEffect, StateField } from '@codemirror/state'
import { editing as depict } from '../../src-shared/notations/depict/editing.ts'
import type { Editing } from '../../src-shared/notations/notation.ts'
import { SourceMap } from '../../src-shared/notations/source-map.ts'
import type { Notation } from '../../src-shared/result.ts'
import { diagramTextOf, pageDiagramOf } from './page.ts'

export interface Language {
  readonly notation: Notation
  readonly editing: Editing
}

export const DEPICT: Language = { notation: 'depict', editing: depict }

export const setLanguage = StateEffect.define<Language>()

export const language = StateField.define<Language>({
  create: () => DEPICT,
  update: (value, { effects }) => effects.find((effect) => effect.is(setLanguage))?.value ?? value,
})

export const editingOf = (state: EditorState): Editing => state.field(language).editing

const lengthOf = (state: EditorState): number => (pageDiagramOf(state)?.text ?? state.doc).length

/** Reading a longer text would be felt between keystrokes, so it is read only when asked for. */
const LONGEST_READ_WHILE_TYPING = 200_000

export const isQuickToRead = (state: EditorState): boolean => lengthOf(state) <= LONGEST_READ_WHILE_TYPING

/** Whether the cursor has gone to another diagram of a page, or the notation has changed. */
export function isAnotherDiagram(before: EditorState, after: EditorState): boolean {
  const isSameText = before.doc === after.doc
  return editingOf(before) !== editingOf(after) || (isSameText && pageDiagramOf(before) !== pageDiagramOf(after))
}

/** Reads again only when the diagram's text or its notation has changed. */
function remembered<T>(read: (editing: Editing, text: string) => T): (state: EditorState) => T {
  let last: { source: unknown; editing: Editing; value: T } | undefined
  return (state) => {
    const [source, editing] = [pageDiagramOf(state) ?? state.doc, editingOf(state)]
    if (last?.source !== source || last.editing !== editing)
      last = { source, editing, value: read(editing, diagramTextOf(state)) }
    return last.value
  }
}

let lastMapped: { length: number; editing: Editing; map: SourceMap } | undefined

/** Its offsets, and those of `adviceOf`, are in the diagram's text. */
export const mapOf = remembered((editing, text) => {
  lastMapped = { length: text.length, editing, map: new SourceMap(text, editing.outline(text)) }
  return lastMapped.map
})

/** Reading more than this, which is some 200 boxes, can hold up the next keystroke. */
const LONGEST_READ_AT_ANY_KEY = 12_000
const MOST_TYPED_UNREAD = 500

export const isLong = (state: EditorState): boolean => lengthOf(state) > LONGEST_READ_AT_ANY_KEY

/** For a long text, the map from the last pause in typing, which may lack the newest names. */
export function recentMapOf(state: EditorState): SourceMap {
  const last = isLong(state) && lastMapped?.editing === editingOf(state) ? lastMapped : undefined
  return last && Math.abs(lengthOf(state) - last.length) <= MOST_TYPED_UNREAD ? last.map : mapOf(state)
}

export const adviceOf = remembered((editing, text) => editing.advise?.(text) ?? [])
