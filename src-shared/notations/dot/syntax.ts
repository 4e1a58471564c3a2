// A DOT text as it is written.
import type { Diagnostic, Range } from '../../diagnostic.ts'
import type { Token } from './tokens.ts'

export interface Attribute {
  readonly name: Token
  readonly value: Token
}

export interface NodeName {
  readonly name: Token
  readonly port: Token | null
  /** `e` in `a:out:e`. */
  readonly compass: Token | null
}

/** `subgraph name { … }`, or only the braces. */
export interface Block extends Range {
  readonly name: Token | null
  readonly statements: readonly Statement[]
  readonly close: Token | null
}

/** What stands at an end of an edge: `a`, `a, b` or a subgraph. */
export type End = readonly NodeName[] | Block

export const isBlock = (end: End): end is Block => 'statements' in end

/** With one end it declares nodes or a subgraph; with more, edges. */
export interface Chain extends Range {
  readonly kind: 'chain'
  readonly ends: readonly End[]
  readonly attributes: readonly Attribute[]
}

/** `node [ … ]`, `edge [ … ]`, `graph [ … ]`, or `name = value`, which is the last in short. */
export interface Defaults extends Range {
  readonly kind: 'graph' | 'node' | 'edge'
  readonly attributes: readonly Attribute[]
}

export type Statement = Chain | Defaults

export interface Syntax {
  readonly isStrict: boolean
  readonly isDirected: boolean
  readonly root: Block
  /** Comments among them. */
  readonly tokens: readonly Token[]
  readonly diagnostics: readonly Diagnostic[]
}

export const START: Range = { from: 0, to: 0, line: 1, column: 1 }

export const blocksOf = (statement: Statement): Block[] =>
  statement.kind === 'chain' ? statement.ends.filter(isBlock) : []

export const namesOf = (statement: Statement): Token[] =>
  statement.kind === 'chain' ? statement.ends.flatMap((end) => (isBlock(end) ? [] : end.map(({ name }) => name))) : []

/** In the order of the text, each before those that it holds. */
export function allStatements(block: Block, all: Statement[] = []): Statement[] {
  for (const statement of block.statements) {
    all.push(statement)
    for (const inner of blocksOf(statement)) allStatements(inner, all)
  }
  return all
}
