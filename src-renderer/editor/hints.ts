// Marks the guesses at a slip, more quietly than a diagnostic.
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'
import type { Advice } from '../../src-shared/notations/notation.ts'
import { adviceOf } from './analysis.ts'
import { atRest } from './at-rest.ts'
import { isHalfTyped } from './completion.ts'
import { lineInHand } from './fixes.ts'
import { shiftOf } from './page.ts'

const setHints = StateEffect.define<readonly Advice[]>()

function markOf(hint: Advice): Decoration {
  return Decoration.mark({ class: 'cm-hint', attributes: { title: hint.message.replaceAll('`', '') }, hint })
}

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const found = transaction.effects.find((effect) => effect.is(setHints))?.value as readonly Advice[] | undefined
    if (found)
      return Decoration.set(
        found.map((hint) => markOf(hint).range(hint.from, hint.to)),
        true,
      )
    const { changes, docChanged } = transaction
    // A hint about words that have been edited is out of date.
    return docChanged ? marks.update({ filter: (from, to) => !changes.touchesRange(from, to) }).map(changes) : marks
  },
  provide: (field) => EditorView.decorations.from(field),
})

function findHints(view: EditorView): void {
  const { state } = view
  const shift = shiftOf(state)
  const isUnfinished = ({ to }: Advice): boolean => to === state.selection.main.head && isHalfTyped(state)
  const found = adviceOf(state)
    .map((advice) => ({ ...advice, from: advice.from + shift, to: advice.to + shift }))
    .filter((advice) => advice.severity === 'hint' && !isUnfinished(advice))
  view.dispatch({ effects: setHints.of(found) })
}

/** The first on the line in hand. */
export function hintAtCursor(state: EditorState): Advice | null {
  const line = state.doc.line(lineInHand(state))
  const mark = state.field(marks).iter(line.from)
  return mark.value && mark.from <= line.to ? (mark.value.spec as { hint: Advice }).hint : null
}

export const hints: Extension = [marks, atRest(findHints)]
