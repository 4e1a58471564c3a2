import { applyEdits } from '../src-shared/notations/edits.ts'
import type { EditOutcome } from '../src-shared/notations/notation.ts'

/** The text after an edit, or else why that is refused. */
export const edited = (text: string, outcome: EditOutcome) =>
  'edits' in outcome ? applyEdits(text, outcome.edits) : outcome.refusal
