// Offers the names of boxes where a box may stand, and styles after `@`.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { highlight } from '../../src-shared/notations/depict/highlight.ts'
import { spell } from '../../src-shared/notations/depict/spell.ts'
import { STYLES } from '../../src-shared/notations/depict/styles.ts'
import { isQuickToRead, mapOf } from './analysis.ts'

const UNQUOTED_WORD = /^[^\s;:,/@[\]{}"“”：；，／]+$/

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  if (!explicit && !isQuickToRead(state.doc)) return null
  const line = state.doc.lineAt(pos)
  const typed = line.text.slice(0, pos - line.from)
  // The parser tells what a word would be if it went on at the cursor.
  const word = highlight(`${typed}x`).at(-1)
  if (!word) return null
  const from = line.from + word.from
  const isQuoted = /["“]/.test(state.sliceDoc(from, Math.min(pos, from + 1)))
  const to = isQuoted && state.sliceDoc(pos, pos + 1) === '"' ? pos + 1 : pos

  if (word.role === 'style') return { from, options: STYLES.map((label) => ({ label })), validFor: UNQUOTED_WORD }
  if (word.role !== 'box' || (from === pos && !explicit)) return null

  const map = mapOf(state.doc)
  const here = map.boxAt(pos)?.id
  const isOnlyHere = here !== undefined && map.mentionsOf(here) === 1
  const options = map.reading.model.boxes
    .filter(({ id }) => !(isOnlyHere && id === here))
    .map(({ id, label }): Completion => {
      const insert = spell(id)
      return {
        // What is typed is matched against the text that a box shows, too.
        label: (isQuoted ? '"' : '') + (label === id ? id : `${id} ${label}`),
        displayLabel: insert,
        detail: label === id ? undefined : label,
        apply: (view, _, from, end) =>
          view.dispatch({
            changes: { from, to: end + (to - pos), insert },
            selection: { anchor: from + insert.length },
            userEvent: 'input.complete',
          }),
      }
    })
  return { from, options, validFor: UNQUOTED_WORD, getMatch }
}

/** The matched letters are marked where they stand in the name as it is shown. */
function getMatch({ label, displayLabel = label }: Completion, matched: readonly number[] = []): readonly number[] {
  return label.startsWith(displayLabel) && matched.every((at) => at <= displayLabel.length) ? matched : []
}

/** Nothing is selected until an arrow key is pressed, so Enter still ends the line; Tab takes the first. */
export const completion = autocompletion({
  override: [complete],
  selectOnOpen: false,
  interactionDelay: 0,
  icons: false,
})
