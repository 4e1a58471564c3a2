// A description as it was spelled: statements, with the range of every word.
import type { Diagnostic, Range } from '../../diagnostic.ts'
import type { Axis } from '../../model/model.ts'
import type { Token } from './tokens.ts'

/** One or more words read as one text: a label, or what an abbreviated box shows. */
export interface Phrase extends Range {
  readonly text: string
  /** Whether it starts in quotes, which keep `_`, `>` and `*` from meaning anything. */
  readonly quoted: boolean
}

/** What stands between a pair of brackets. Its range includes them. */
export interface Body extends Range {
  readonly kind: 'body'
  readonly alternatives: boolean
  readonly statements: readonly Statement[]
}

/** A place where a box is named. */
export interface Mention {
  readonly word: Token
  readonly bodies: readonly Body[]
}

/** What a statement says of one arrow. */
export interface Side {
  /** Whether it asks for the arrow: by a label, or by `_`. */
  readonly draws: boolean
  readonly labels: readonly Phrase[]
  /** Whether there are several that could be meant as one, with no commas or quotes to part them. */
  readonly isSplitAtSpaces?: boolean
  /** What the statement's styles go to beside its labels: `>` or `_` is the arrow, `*` the arrow and all its labels. */
  readonly selects: 'nothing' | 'arrow' | 'all'
}

/** What a statement says of one link of its chain. */
export interface Step {
  readonly forward: Side
  readonly reverse: Side
}

export interface Statement extends Range {
  /** Its tokens and brackets, before it was known what they mean. */
  readonly items: readonly (Token | Body)[]
  /** Whether it is typed with arrows, as in `flight crew -> pump`, and not in shorthand. */
  readonly hasArrows: boolean
  /** Whether it lists members of a container, with commas between them. */
  readonly isList: boolean
  /** `loop` in `loop: crew pump: start`. */
  readonly chainName: Token | null
  /** `feed pump` in `p: feed pump`; the chain is then `p` alone. */
  readonly shownText: Phrase | null
  readonly chain: readonly Mention[]
  /** Null if it states no order: in a list, or where a mistake leaves that unclear. The boxes are still drawn. */
  readonly axis: Axis | null
  /** For the chain's first links; empty if there are no labels at all. */
  readonly steps: readonly Step[]
  readonly styles: readonly Token[]
  /** Brackets that follow no name. They are a mistake, but what they hold is still drawn. */
  readonly strayBodies: readonly Body[]
}

/** What a statement says before its styles. */
export type Subject = Pick<Statement, 'chainName' | 'shownText' | 'chain' | 'axis' | 'steps'>

export interface Syntax {
  readonly text: string
  readonly statements: readonly Statement[]
  readonly diagnostics: Diagnostic[]
}

export function span(first: Range, last: Range): Range {
  return { from: first.from, to: last.to, line: first.line, column: first.column }
}

/** After its brackets, if it has any. */
export const endOf = ({ word, bodies }: Mention): number => (bodies.at(-1) ?? word).to

/** Whether a name may be of several words with no quotes. */
export const namesRunOn = ({ hasArrows, isList }: Statement): boolean => hasArrows || isList

export const holdsBrackets = ({ chain, strayBodies }: Statement): boolean =>
  strayBodies.length > 0 || chain.some(({ bodies }) => bodies.length > 0)

/** Every statement in the order of the text, those within brackets too. */
export function allStatements(statements: readonly Statement[], into: Statement[] = []): Statement[] {
  for (const statement of statements) {
    into.push(statement)
    for (const mention of statement.chain) for (const body of mention.bodies) allStatements(body.statements, into)
    for (const body of statement.strayBodies) allStatements(body.statements, into)
  }
  return into
}
