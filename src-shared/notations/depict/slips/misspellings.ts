// Finds names that are one slip of a finger apart, as `hydralics` is from `hydraulics`, or that differ only by
// an article or a plural.
import type { Id } from '../../../drawing.ts'
import type { Reading } from '../reading.ts'
import { respelled } from '../rename.ts'
import { cite, spellByArrow } from '../spell.ts'
import { type Slip, slip } from './rule.ts'

const MOST_SUSPECTS = 20
const [SHORTEST_WORD, SHORTEST, LONGEST] = [3, 5, 60]
/** What tells the members of a series apart: `pump 2`, `valve B`, `sensorX`. */
const SERIAL = /\p{N}+|(?<!\p{L})\p{L}(?!\p{L})|(?<=\p{Ll})\p{Lu}(?!\p{Ll})/gu

/** The rarer of two like names, or the later. */
export function misspellings(text: string, reading: Reading): Slip[] {
  const boxes = reading.model.boxes.map((box, index) => ({ ...box, uses: reading.uses[index] }))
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
      return slip(`${cite(id)} is a box of its own, beside ${cite(meant)}.`, range, { title, edits })
    })
}

/** For each name that has one, a like name that comes before it in `names`. */
function nearMisses(names: readonly string[]): Map<string, string> {
  const found = new Map<string, string>()
  const firstWith = new Map<string, string>()
  for (const name of names) {
    for (const key of keysOf(name)) {
      const other = firstWith.get(key) ?? name
      if (other === name) firstWith.set(key, name)
      else if (!found.has(name)) found.set(name, other)
    }
  }
  return found
}

/** Two names share a key if they are the same but for their joints, or once each has lost a letter at most. */
function keysOf(name: string): string[] {
  const letters = [...name.toLowerCase().replace(/^the |[-_\s]/g, '')]
  if (name.startsWith('_') || letters.length > LONGEST) return []
  const singular = letters.length < SHORTEST_WORD ? [] : [letters.join('').replace(/(?<=..[^s])s$/, '')]
  if (letters.length < SHORTEST) return singular
  const serial = name.match(SERIAL)?.join(' ') ?? ''
  // People seldom miss the first letter, and `lower` is no slip for `power`.
  const shorter = letters.slice(1).map((_, at) => letters.toSpliced(at + 1, 1))
  return [...singular, ...[letters, ...shorter].map((key) => `${key.join('')} ${serial}`)]
}
