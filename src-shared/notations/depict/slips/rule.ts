// What every rule is given, and what it finds.
import type { Fix, Range } from '../../../diagnostic.ts'
import { type Item, splitAt } from '../items.ts'
import type { Clause, Reading } from '../reading.ts'
import type { Statement } from '../syntax.ts'

/** One statement, within the whole description. */
export interface Typed extends Clause {
  readonly text: string
  readonly reading: Reading
  /** Its index among the reading's clauses. */
  readonly at: number
}

export interface Slip extends Range {
  readonly message: string
  readonly fix?: Fix
}

export type Rule = (typed: Typed) => Slip | Slip[] | null

/** No rule matches a pattern against more than this, so that a long line stays cheap. */
export const LONGEST = 400
export const MOST_WORDS = 8

export function slip(message: string, { from, to, line, column }: Range, fix?: Fix | null): Slip {
  return { message, from, to, line, column, ...(fix && { fix }) }
}

/** Whether one of a statement's boxes is named nowhere else. An index below 0 counts from the end. */
export const isNew = ({ boxes, reading }: Typed, index: number): boolean => reading.uses[boxes.at(index) ?? 0] === 1

/** Whether a statement is only words, each of which makes a box that nothing else names. */
export function isLooseWords({ statement, boxes }: Clause, { uses }: Reading): boolean {
  const { chain, hasArrows, shownText, chainName, steps, styles } = statement
  if (hasArrows || shownText || chainName || steps.length > 0 || styles.length > 0 || chain.length === 0) return false
  return chain.every(({ word, bodies }, at) => word.kind === 'word' && bodies.length === 0 && uses[boxes[at]] === 1)
}

/** A statement's items between its colons, without its chain's name or its styles. */
export function sectionsOf({ items, hasArrows, chainName }: Statement): { head: Item[]; labels: Item[][] } {
  const styles = hasArrows ? -1 : items.findIndex(({ kind }) => kind === '@')
  const [head, ...labels] = splitAt(styles < 0 ? items : items.slice(0, styles), ':').slice(chainName ? 1 : 0)
  return { head, labels }
}
