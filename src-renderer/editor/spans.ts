// The roles of the text's words. Mermaid and DOT can be read only from the top, which for a long text would be felt at
// each key. There, the lines that are typed in are read alone, and the whole is read again at rest.
import { type EditorState, type Extension, StateEffect, StateField, type Transaction } from '@codemirror/state'
import type { Span } from '../../src-shared/notations/notation.ts'
import { editingOf, isAnotherDiagram, isLong, isQuickToRead } from './analysis.ts'
import { atRest } from './at-rest.ts'
import { diagramTextOf, page, shiftOf } from './page.ts'

const LONGEST_COLOURED_LINE = 10_000
/** A longer edit is no typing, and may well hold the start or end of a comment or a label. */
const LONGEST_PATCH = 500

export const readAgain = StateEffect.define<null>()

/** Empty where lines stand alone. */
const known = StateField.define<readonly Span[]>({
  create: readWhole,
  update(spans, transaction) {
    const { docChanged, effects, startState, state } = transaction
    if (isAnotherDiagram(startState, state) || effects.some((effect) => effect.is(readAgain))) return readWhole(state)
    if (!docChanged) return spans
    return (isLong(state) && !state.field(page) ? patched(spans, transaction) : null) ?? readWhole(state)
  },
})

function readWhole(state: EditorState): readonly Span[] {
  if (readsLineByLine(state) || !isQuickToRead(state)) return []
  const [spans, shift] = [editingOf(state).highlight(diagramTextOf(state)), shiftOf(state)]
  return shift === 0 ? spans : spans.map((span) => moved(span, shift))
}

const readsLineByLine = (state: EditorState): boolean => Boolean(editingOf(state).linesStandAlone) && !state.field(page)

/** Null if the edit is too large for that, or is in the opening, which says what kind of text follows. */
function patched(spans: readonly Span[], { changes, startState, state }: Transaction): Span[] | null {
  const keyword = spans.find(({ role }) => role === 'keyword')
  if (!keyword) return null
  const opening = startState.sliceDoc(0, startState.doc.lineAt(keyword.from).to + 1)
  let [first, last] = [Infinity, 0]
  changes.iterChangedRanges((_from, _to, from, to) => ([first, last] = [Math.min(first, from), to]))
  const [from, to] = [state.doc.lineAt(first).from, state.doc.lineAt(last).to]
  const shift = changes.newLength - changes.length
  if (from < opening.length || Math.max(last - first, -shift) > LONGEST_PATCH) return null

  const fresh = editingOf(state).highlight(opening + state.sliceDoc(from, to))
  return [
    ...spans.filter((span) => span.from < from).map((span) => (span.to > from ? { ...span, to: from } : span)),
    ...fresh.filter((span) => span.from >= opening.length).map((span) => moved(span, from - opening.length)),
    ...spans.filter((span) => span.from >= to - shift).map((span) => moved(span, shift)),
  ]
}

function moved({ from, to, role }: Span, by: number): Span {
  return { from: from + by, to: to + by, role }
}

/** The spans that reach into a stretch of the text, and perhaps others of the same lines. */
export function spansIn(state: EditorState, from: number, to: number): Span[] {
  const editing = editingOf(state)
  if (!readsLineByLine(state)) return state.field(known).filter((span) => span.to >= from && span.from <= to)
  const spans: Span[] = []
  for (let at = from; at <= to;) {
    const line = state.doc.lineAt(at)
    if (line.length <= LONGEST_COLOURED_LINE) {
      for (const span of editing.highlight(line.text)) spans.push(moved(span, line.from))
    }
    at = line.to + 1
  }
  return spans
}

export const haveSpansChanged = (before: EditorState, after: EditorState): boolean =>
  before.field(known) !== after.field(known)

export const spans: Extension = [
  known,
  atRest((view) => {
    if (isLong(view.state) && !readsLineByLine(view.state)) view.dispatch({ effects: readAgain.of(null) })
  }),
]
