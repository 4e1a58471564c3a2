// Rewrites a statement that is typed with arrows, one step of its chain at a time.
import type { Edit } from '../edits.ts'
import { endOf, type Statement } from './syntax.ts'

/** The pieces of `crew -> pump: start @ red`, as they are typed. */
export interface TypedStep {
  readonly first: string
  /** With the spaces around it. */
  readonly arrow: string
  readonly second: string
  /** The dash, the labels and the styles, which all the steps of a chain share. */
  readonly rest: string
}

/** Each step becomes a statement: `a -> b -> c: go` is `a -> b: go; b -> c: go`. */
export function rewriteSteps(
  text: string,
  { chain, from, to }: Statement,
  rewrite: (step: TypedStep, index: number) => TypedStep,
): Edit {
  const ends = chain.map(endOf)
  const chainName = text.slice(from, chain[0].word.from)
  const statements = chain.slice(1).map(({ word }, index) => {
    const before = chain[index].word
    const typed = {
      first: text.slice(before.from, index === 0 ? ends[0] : before.to),
      arrow: text.slice(ends[index], word.from),
      second: text.slice(word.from, ends[index + 1]),
      rest: text.slice(ends[ends.length - 1], to),
    }
    const { first, arrow, second, rest } = rewrite(typed, index)
    return chainName + first + arrow + second + rest
  })
  return { from, to, insert: statements.join('; ') }
}
