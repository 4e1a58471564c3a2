// Offers the names of boxes where a box may stand, with the notation's own words, and styles after `@`.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import type { EditorState } from '@codemirror/state'
import type { ModelBox } from '../../src-shared/model/model.ts'
import type { Completing } from '../../src-shared/notations/notation.ts'
import { editingOf, isLong, isQuickToRead, recentMapOf } from './analysis.ts'
import { diagramTextOf, isInProse, shiftOf } from './page.ts'
import { spansIn } from './spans.ts'

const PLAIN_WORD = /^[\p{L}\p{M}\p{N}_]+$/u
const OPENING_QUOTE = /^["“]/

export function completingAt(state: EditorState, cursor: number): Completing | null {
  if (isInProse(state, cursor)) return null
  const [editing, shift] = [editingOf(state), shiftOf(state)]
  if (editing.completing) {
    const found = editing.completing(diagramTextOf(state), cursor - shift)
    const starts = found?.starts.map((start) => start + shift) ?? []
    return found && { wants: found.wants, starts, spell: (name, from) => found.spell(name, from - shift) }
  }
  const span = spansIn(state, cursor, cursor).find(({ from, to }) => from < cursor && cursor <= to)
  if (span && ['text', 'label', 'comment'].includes(span.role)) return null
  const start = span && span.role !== 'sign' ? span.from : cursor
  return { wants: span?.role === 'style' ? 'style' : 'box', starts: [start], spell: editing.spell }
}

/** The boxes on offer: not those that exist only because of what is being typed. */
function boxesFor(state: EditorState, { starts }: Completing, cursor: number): ModelBox[] {
  const map = recentMapOf(state)
  const named = map.namedOutside(starts[0] - shiftOf(state), cursor - shiftOf(state))
  return map.outline.model.boxes.filter(({ id }) => named.has(id))
}

const typedFrom = (state: EditorState, from: number, cursor: number): string =>
  state.sliceDoc(from, cursor).replace(OPENING_QUOTE, '')

function beginsAny(boxes: readonly ModelBox[], typed: string): boolean {
  const start = typed.toLowerCase()
  return start !== '' && boxes.some(({ id, label }) => [id, label].some((name) => name.toLowerCase().startsWith(start)))
}

/** Whether the words before the cursor are the start of a box's name, but not yet all of one. */
export function isHalfTyped(state: EditorState): boolean {
  const cursor = state.selection.main.head
  const completing = isQuickToRead(state) ? completingAt(state, cursor) : null
  if (completing?.wants !== 'box') return false
  const boxes = boxesFor(state, completing, cursor)
  const typed = completing.starts.map((from) => typedFrom(state, from, cursor)).find((words) => beginsAny(boxes, words))
  return typed !== undefined && !boxes.some(({ id, label }) => id === typed || label === typed)
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const completing = explicit || isQuickToRead(state) ? completingAt(state, pos) : null
  if (!completing) return null
  const { starts, wants } = completing
  const { keywords, styles = keywords } = editingOf(state)
  if (wants === 'style') return { from: starts[0], options: styles.map((label) => ({ label })), validFor: PLAIN_WORD }
  if (starts[0] === pos && !explicit) return null

  const boxes = boxesFor(state, completing, pos)
  // As many words as begin a name, so that `flight cr` is replaced whole.
  const from = starts.find((from) => beginsAny(boxes, typedFrom(state, from, pos))) ?? starts[starts.length - 1]
  if (from === pos && !explicit) return null
  const isQuoted = OPENING_QUOTE.test(state.sliceDoc(from, pos))
  const closingQuote = isQuoted && state.sliceDoc(pos, pos + 1) === '"' ? 1 : 0
  const options = boxes.map(({ id, label }): Completion => {
    return {
      // What is typed is matched against the text that a box shows, too.
      label: (isQuoted ? '"' : '') + (label === id ? id : `${id} ${label}`),
      // How a name is spelt may depend on all of the text.
      displayLabel: isLong(state) ? id : completing.spell(id, from),
      detail: label === id ? undefined : label,
      boost: 1,
      apply: (view, _, start, end) => {
        const insert = completing.spell(id, from)
        view.dispatch({
          changes: { from: start, to: end + closingQuote, insert },
          selection: { anchor: start + insert.length },
          userEvent: 'input.complete',
        })
      },
    }
  })
  const validFor = (typed: string): boolean => PLAIN_WORD.test(typed) || (!isQuoted && beginsAny(boxes, typed))
  return { from, options: [...options, ...keywords.map((label) => ({ label }))], validFor, getMatch }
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
