// Marks the guesses at a slip, more quietly than a diagnostic.
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'
import type { Remark } from '../../src-shared/notations/notation.ts'
import { adviceOf } from './analysis.ts'
import { atRest } from './at-rest.ts'
import { isHalfTyped } from './completion.ts'
import { lineInHand } from './fixes.ts'
import { shiftOf } from './page.ts'

const setGuesses = StateEffect.define<readonly Remark[]>()

function markOf(guess: Remark): Decoration {
  return Decoration.mark({ class: 'cm-guess', attributes: { title: guess.message.replaceAll('`', '') }, guess })
}

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const found = transaction.effects.find((effect) => effect.is(setGuesses))?.value as readonly Remark[] | undefined
    if (found)
      return Decoration.set(
        found.map((guess) => markOf(guess).range(guess.from, guess.to)),
        true,
      )
    const { changes, docChanged } = transaction
    // A guess about words that have been edited is out of date.
    return docChanged ? marks.update({ filter: (from, to) => !changes.touchesRange(from, to) }).map(changes) : marks
  },
  provide: (field) => EditorView.decorations.from(field),
})

function findGuesses(view: EditorView): void {
  const { state } = view
  const shift = shiftOf(state)
  const isUnfinished = ({ to }: Remark): boolean => to === state.selection.main.head && isHalfTyped(state)
  const found = adviceOf(state)
    .map((advice) => ({ ...advice, from: advice.from + shift, to: advice.to + shift }))
    .filter((advice) => advice.severity === 'hint' && !isUnfinished(advice))
  view.dispatch({ effects: setGuesses.of(found) })
}

/** The first on the line in hand. */
export function guessInHand(state: EditorState): Remark | null {
  const line = state.doc.line(lineInHand(state))
  const mark = state.field(marks).iter(line.from)
  return mark.value && mark.from <= line.to ? (mark.value.spec as { guess: Remark }).guess : null
}

export const guesses: Extension = [marks, atRest(findGuesses)]
