// Tints the source lines of whatever is selected in the diagram or the log.
import { StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'

export const setMarkedLines = StateEffect.define<readonly number[]>()

const MARK = Decoration.line({ class: 'cm-markedLine' })

export const markedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }) {
    const lines = effects.find((effect) => effect.is(setMarkedLines))?.value as readonly number[] | undefined
    if (!lines) return marks.map(changes)
    const present = lines.filter((line) => line >= 1 && line <= newDoc.lines)
    return Decoration.set(
      present.map((line) => MARK.range(newDoc.line(line).from)),
      true,
    )
  },
  provide: (field) => EditorView.decorations.from(field),
})
