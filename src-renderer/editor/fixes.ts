// Applies the fix of a diagnostic or a guess. The text is read afresh for it, since the layout may be a keystroke behind.
import { isolateHistory } from '@codemirror/commands'
import type { EditorState } from '@codemirror/state'
import { type Command, EditorView } from '@codemirror/view'
import { inOrder } from '../../src-shared/notations/edits.ts'
import type { Remark } from '../../src-shared/notations/notation.ts'
import { adviceOf } from './analysis.ts'
import { changesFor } from './page.ts'

/** The number of the cursor's line, or while that is blank, as it is just after Enter, of the line above. */
export function lineInHand({ doc, selection }: EditorState): number {
  const { number, text } = doc.lineAt(selection.main.head)
  return number > 1 && /^[\s>]*$/.test(text) ? number - 1 : number
}

/** The one that the key fixes: on the line in hand, or else the last diagnostic above it, or else the first. */
export function nearestFixable<T extends Remark>(advice: readonly T[], line: number): T | undefined {
  const fixable = advice.filter(({ fix }) => fix)
  const diagnostics = fixable.filter(({ severity }) => severity !== 'hint')
  return (
    fixable.find((each) => each.line === line) ?? diagnostics.findLast((each) => each.line < line) ?? diagnostics.at(0)
  )
}

/** Mends the same slip wherever it stands, so that one key takes away both ends of a fence, or all bullets. */
export function applyFix(view: EditorView, title: string): boolean {
  const fixes = adviceOf(view.state).flatMap(({ fix }) => (fix?.title === title ? [fix] : []))
  if (fixes.length === 0 || view.state.readOnly) return false
  const changes = view.state.changes(changesFor(view.state, inOrder(fixes.flatMap(({ edits }) => edits))))
  view.dispatch({
    changes,
    selection: view.state.selection.map(changes, 1),
    effects: EditorView.announce.of(`Fixed: ${title.replaceAll('`', '')}`),
    annotations: isolateHistory.of('full'),
  })
  return true
}

export const fixNearest: Command = (view) => {
  const fix = nearestFixable(adviceOf(view.state), lineInHand(view.state))?.fix
  return fix !== undefined && applyFix(view, fix.title)
}
