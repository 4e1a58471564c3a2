// Folds the lines of containers, and keeps that in step with a set of their ids which others may change too.
import { codeFolding, foldedRanges, foldEffect, foldGutter, foldService, unfoldEffect } from '@codemirror/language'
import { Annotation, type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state'
import { EditorView, type ViewUpdate } from '@codemirror/view'
import type { Id } from '../../src-shared/drawing.ts'
import { mapOf } from './analysis.ts'
import { atRest } from './at-rest.ts'
import { shiftOf } from './page.ts'

/** What folding hides of a container: from the end of its first line to the first sign of its last. */
interface Block {
  readonly id: Id
  readonly from: number
  readonly to: number
}

export interface Folded {
  get(): ReadonlySet<Id>
  set(ids: ReadonlySet<Id>): void
}

const setBlocks = StateEffect.define<readonly Block[]>()
const followsSet = Annotation.define<true>()

const blocks = StateField.define<readonly Block[]>({
  create: () => [],
  update(known, { effects, changes, docChanged }) {
    const found = effects.find((effect) => effect.is(setBlocks))?.value as readonly Block[] | undefined
    if (found || !docChanged) return found ?? known
    return known.map(({ id, from, to }) => ({ id, from: changes.mapPos(from, 1), to: changes.mapPos(to, -1) }))
  },
})

function blocksOf(state: EditorState): Block[] {
  const shift = shiftOf(state)
  return mapOf(state)
    .blocks()
    .map(({ id, from, to }) => {
      const last = state.doc.lineAt(to + shift)
      return { id, from: state.doc.lineAt(from + shift).to, to: last.from + last.text.search(/[^\s>]|$/) }
    })
    .filter(({ from, to }, at, all) => from < to && from !== all[at - 1]?.from)
}

function foldOf(state: EditorState, block: Block): { from: number; to: number } | undefined {
  let fold: { from: number; to: number } | undefined
  foldedRanges(state).between(block.from, block.from, (from, to) => {
    if (from === block.from) fold = { from, to }
  })
  return fold
}

/** Folds those containers and unfolds the others. The lines that are being typed in stay open. */
export function showFolded(view: EditorView, ids: ReadonlySet<Id>): void {
  const { state } = view
  const { head } = state.selection.main
  const effects = state.field(blocks).flatMap((block) => {
    const fold = foldOf(state, block)
    if (!ids.has(block.id)) return fold ? [unfoldEffect.of(fold)] : []
    const isInUse = view.hasFocus && block.from < head && head < block.to
    return fold || isInUse || block.from >= block.to ? [] : [foldEffect.of({ from: block.from, to: block.to })]
  })
  if (effects.length > 0) view.dispatch({ effects, annotations: followsSet.of(true) })
}

/** A container that has no lines of its own to fold stays in the set, or out of it. */
function report({ startState, state, transactions }: ViewUpdate, folded: Folded): void {
  if (foldedRanges(startState) === foldedRanges(state) || transactions.some((each) => each.annotation(followsSet)))
    return
  const before = startState.field(blocks)
  const changed = state
    .field(blocks)
    .filter((block, at) => before[at] && !foldOf(state, block) !== !foldOf(startState, before[at]))
  if (changed.length === 0) return
  const ids = new Set(folded.get())
  for (const block of changed) {
    if (foldOf(state, block)) ids.add(block.id)
    else ids.delete(block.id)
  }
  folded.set(ids)
}

function element(className: string, title: string, textContent = ''): HTMLElement {
  return Object.assign(document.createElement('span'), { className, title, textContent })
}

export function folding(folded: Folded): Extension {
  return [
    blocks,
    atRest((view) => {
      view.dispatch({ effects: setBlocks.of(blocksOf(view.state)) })
      showFolded(view, folded.get())
    }),
    foldService.of(
      (state, _start, end) => state.field(blocks).find(({ from, to }) => from === end && from < to) ?? null,
    ),
    codeFolding({
      // At the press, since that would move the cursor to the bracket, whose mark redraws this before a click is over.
      placeholderDOM: (_view, unfold) =>
        Object.assign(element('cm-foldPlaceholder', 'Unfold', '…'), { onmousedown: unfold }),
    }),
    foldGutter({
      markerDOM: (isOpen) => (isOpen ? element('cm-foldMark', 'Fold') : element('cm-foldMark cm-folded', 'Unfold')),
      foldingChanged: ({ startState, state }) => startState.field(blocks) !== state.field(blocks),
    }),
    EditorView.updateListener.of((update) => report(update, folded)),
  ]
}
