import { applyEdits } from '../src-shared/notations/edits.ts'
import type { Renaming } from '../src-shared/notations/notation.ts'

/** The text after an edit, or else why that is refused. */
export const edited = (text: string, outcome: Renaming) =>
  'edits' in outcome ? applyEdits(text, outcome.edits) : outcome.refusal
