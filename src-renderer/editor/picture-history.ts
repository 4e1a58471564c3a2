// Makes undo and redo give back the picture with the text: each step carries what the picture was held by before it.
import { invertedEffects } from '@codemirror/commands'
import { type Extension, StateEffect } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { Bases, Hold } from '../layout/hold.svelte.ts'

export const restorePicture = StateEffect.define<Bases>({
  // The history maps an effect when it joins a key to the step before, which needs only its oldest picture.
  map: (bases, changes) => (changes.empty ? bases : undefined),
})

export function pictureHistory(hold: Hold): Extension {
  return [
    invertedEffects.of(({ docChanged, effects }) =>
      docChanged || effects.some((effect) => effect.is(restorePicture)) ? [restorePicture.of(hold.bases)] : [],
    ),
    EditorView.updateListener.of(({ transactions }) => {
      const last = transactions.flatMap(({ effects }) => effects).findLast((effect) => effect.is(restorePicture))
      if (last) hold.restore(last.value)
    }),
  ]
}
