import type { Fix, Range } from '../../../diagnostic.ts'
import type { Advice } from '../../notation.ts'
import type { Clause } from '../reading.ts'

export interface Context {
  readonly text: string
  readonly clauses: readonly Clause[]
  /** How often each box is named, by its index. */
  readonly uses: readonly number[]
  /** The ids and the texts of the boxes. */
  readonly names: ReadonlySet<string>
  /** The names at the ends of typed arrows. */
  readonly ends: ReadonlySet<string>
}

/** `at` is the clause's index among all. */
export type Guess = (clause: Clause, context: Context, at: number) => Advice | null

export const MOST_WORDS = 8

export function hint(message: string, { from, to, line, column }: Range, fix?: Fix): Advice {
  return { severity: 'hint', message, from, to, line, column, ...(fix && { fix }) }
}

/** Whether a statement is only words, each of which makes a box that nothing else names. */
export function isLooseWords({ statement, boxes }: Clause, { uses }: Context): boolean {
  const { chain, hasArrows, shownText, chainName, steps, styles } = statement
  if (hasArrows || shownText || chainName || steps.length > 0 || styles.length > 0 || chain.length === 0) return false
  return chain.every(({ word, bodies }, at) => word.kind === 'word' && bodies.length === 0 && uses[boxes[at]] === 1)
}
