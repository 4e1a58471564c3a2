// Guesses at what was meant. They may be wrong, so they are no diagnostics, and only an editor shows them.
import type { Id } from '../../../drawing.ts'
import type { Advice } from '../../notation.ts'
import { withSoundFix } from '../parser.ts'
import type { Reading } from '../reading.ts'
import { respelled } from '../rename.ts'
import { cite, spellByArrow } from '../spell.ts'
import { BY_ARROWS } from './arrows.ts'
import { type Context, hint } from './guess.ts'
import { nearMisses } from './near-misses.ts'
import { IN_SHORTHAND } from './shorthand.ts'

const MOST_HINTS = 200
const MOST_SUSPECTS = 20
/** Follows an order that was typed by the program, to steer the layout. */
const LAYOUT_HINT = /^ +# hint\b/

/** At most one for each statement, beside those about spelling. */
export function hintsFor(text: string, reading: Reading): Advice[] {
  const { boxes } = reading.model
  const uses = boxes.map(() => 0)
  for (const clause of reading.clauses) for (const box of clause.boxes) uses[box]++
  const names = new Set(boxes.flatMap(({ id, label }) => [id, label]))
  const byArrows = reading.clauses.flatMap(({ statement }) => (statement.hasArrows ? statement.chain : []))
  const context = { text, clauses: reading.clauses, uses, names, ends: new Set(byArrows.map(({ word }) => word.text)) }
  const hints = misspellings(reading, context)
  let hintedUpTo = 0
  for (const [at, clause] of reading.clauses.entries()) {
    if (hints.length >= MOST_HINTS) break
    const { chain, from, to } = clause.statement
    if (chain.length === 0 || from < hintedUpTo || LAYOUT_HINT.test(text.slice(to, to + 20))) continue
    const guesses = clause.statement.hasArrows ? BY_ARROWS : IN_SHORTHAND
    const found = guesses.reduce<Advice | null>((found, guess) => found ?? guess(clause, context, at), null)
    if (!found) continue
    hints.push(withSoundFix(text, found))
    hintedUpTo = Math.max(found.to, found.fix?.edits.at(-1)?.to ?? 0)
  }
  return hints
}

/** The rarer of two like names, or the later. */
function misspellings(reading: Reading, { text, uses }: Context): Advice[] {
  const boxes = reading.model.boxes.map((box, index) => ({ ...box, uses: uses[index] }))
  const like = nearMisses(boxes.toSorted((a, b) => b.uses - a.uses).map(({ id }) => id))
  const isDeclared = (id: Id): boolean => reading.names.byId.has(id)
  const suspects = boxes.filter(({ id, uses }) => like.has(id) && uses <= 2 && !isDeclared(id)).slice(0, MOST_SUSPECTS)
  // Whoever names both in one statement means two boxes.
  const meet = (...ids: (Id | undefined)[]): boolean =>
    reading.clauses.some((clause) => ids.every((id) => clause.boxes.some((box) => boxes[box].id === id)))
  return suspects
    .filter(({ id }) => !meet(id, like.get(id)))
    .map(({ id, range }) => {
      const meant = like.get(id) ?? id
      const edits = respelled(text, reading, (word, box) => (box === id ? meant : word))
      const title = `Type ${cite(spellByArrow(meant))}`
      return hint(`${cite(id)} is a box of its own, beside ${cite(meant)}.`, range, { title, edits })
    })
}
