import type { Drawing, Id } from '../drawing.ts'
import type { Edit } from '../notations/edits.ts'
import type { Suggestion } from '../result.ts'
import { changedLines } from './edits.ts'
import type { Original, Trial } from './original.ts'
import { costOf } from './words.ts'

/** A suggestion with what a window needs to show and apply it. It is plain data, so a worker can post it. */
export interface Proposal extends Suggestion {
  /** The two halves of `says`. There is no `cost` if the picture already is as asked. */
  deed: string
  cost?: string
  /** Of `text`. */
  drawing: Drawing
  /** What makes `text` of the original. */
  edits: Edit[]
  /** The lines of `text` that were typed or changed. */
  lines: number[]
  /** The boxes that it speaks of, the moved one first. */
  names: Id[]
}

export function proposalOf(
  { drawn }: Original,
  trial: Trial,
  deed: string,
  names: Id[],
  cost = trial.edits.length === 0 ? undefined : costOf(drawn.figures, trial.figures),
): Proposal {
  const { text, changesMeaning, drawing, edits, figures } = trial
  return {
    says: cost ? `${deed}: ${cost}` : deed,
    deed,
    cost,
    text,
    changesMeaning,
    before: { ...drawn.figures },
    after: { ...figures },
    drawing,
    edits: [...edits],
    lines: changedLines(drawn.text, edits).flatMap(({ line, isNew }) => (isNew ? line : [])),
    names,
  }
}

export function suggestionOf({ says, text, changesMeaning, before, after }: Proposal): Suggestion {
  return { says, text, changesMeaning, before, after }
}
