// A label typed within its arrow, as Mermaid has it, would become part of a name.
import type { Problems } from '../../problems.ts'
import { typing } from '../fixes.ts'
import { isDash, type Item } from '../items.ts'
import type { Statement } from '../syntax.ts'

const LONGEST = 200

/** `a -- go --> b`, `a -go-> b` and `a -->|go| b`. Each takes one arrow alone. */
const FORMS = [
  /^([^<>|]+?)\s+--\s*([^<>|\s-][^<>|]*?)\s*-->\s*([^<>|]+)$/,
  /^([^<>|]+?)\s+-([^<>|\s-][^<>|]*?)(?<![\s-])->\s*([^<>|]+)$/,
  /^([^<>|]+?)\s*--?>\s*\|\s*([^<>|\s][^<>|]*?)\s*\|\s*([^<>|]+)$/,
]

export function warnsOfLabelInArrow(
  text: string,
  items: readonly Item[],
  statement: Statement,
  slips: Problems,
): boolean {
  if (statement.to - statement.from > LONGEST || items.some((item) => item.kind !== 'word' || isDash(item)))
    return false
  const source = text.slice(statement.from, statement.to)
  const found = FORMS.map((form) => form.exec(source)).find((match) => match !== null)
  // The dots of `-.->` are its shaft.
  if (!found || /^\.+$/.test(found[2])) return false
  const [, from, label, to] = found
  const message = 'A label goes after the names and a colon. Within the arrow, it is read as part of a name.'
  slips.warn(message, statement, typing(`${from} -> ${to}: ${label}`, statement))
  return true
}
