import { type SourceOf, sourceReader } from '../source.ts'
import type { ArrowDraft, BoxDraft } from './drafts.ts'
import { parse } from './parser.ts'
import { type Reading, readingOf } from './reading.ts'
import { type Mention, mentionsIn, type Statement, type Syntax } from './syntax.ts'

export type Source = SourceOf<Syntax, Reading>

export const sourceOf = sourceReader(parse, readingOf)

/** Each mention of a box, with the statement that it stands in. */
export function mentionsOf({ clauses, boxNamed }: Source, box: BoxDraft): (Mention & { statement: Statement })[] {
  return clauses.flatMap(({ statement }) =>
    mentionsIn(statement).flatMap((mention) => (boxNamed(mention.name) === box ? { statement, ...mention } : [])),
  )
}

/** In the order of the model's links. */
export function arrowsOf({ clauses }: Source): ArrowDraft[] {
  const drawing = clauses.filter(({ statement }) => statement.form === 'chain' || statement.form === 'note')
  return [...new Set(drawing.flatMap(({ elements }) => elements))].filter((one): one is ArrowDraft => 'edge' in one)
}
