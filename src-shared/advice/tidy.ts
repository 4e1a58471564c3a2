// Tidy: gives up a held picture for the one that the text alone draws.
import { rearranged } from './arrangement.ts'
import type { Measured } from './measured.ts'
import type { Original } from './original.ts'
import { type Proposal, proposalOf } from './proposal.ts'
import { counted, gainOf } from './words.ts'

export const NOT_HELD = 'The text alone draws this arrangement'

/** It makes no edit, and has no `cost` if there is nothing to give up. */
export async function tidy(held: Original): Promise<Proposal> {
  const { unchanged: alone } = await held.afresh()
  if (!differenceOf(held.drawn, alone)) return proposalOf(held, held.unchanged, NOT_HELD, [])
  return proposalOf(held, alone, 'Laid out afresh', [], gainOf(held.drawn.figures, alone.figures))
}

/** What one would first notice in the picture of the text `alone`, as in "has curved lines". Null if nothing. */
export function differenceOf(held: Measured, alone: Measured): string | null {
  const pairs = rearranged(held.drawing, alone.drawing).length
  if (pairs > 0) return `arranges ${counted(pairs, 'pair')} of boxes otherwise`
  const [own, lines] = [held, alone].map(({ drawing }) => drawing.lines ?? 'square')
  if (lines !== own) return `has ${lines} lines`
  const { crossings } = alone.figures
  return crossings === held.figures.crossings ? null : `leads arrows other ways, with ${counted(crossings, 'crossing')}`
}
