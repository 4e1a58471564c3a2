import type { ArrowDraft, BoxDraft } from './drafts.ts'
import { parse } from './parser.ts'
import { type Reading, readingOf } from './reading.ts'
import { type Mention, mentionsIn, type Statement, type Syntax } from './syntax.ts'

/** A text with all that was read from it. The diagnostics are those of both steps. */
export interface Source extends Reading {
  readonly text: string
  readonly syntax: Syntax
}

export function sourceOf(text: string): Source {
  const syntax = parse(text)
  const reading = readingOf(syntax)
  return { ...reading, text, syntax, diagnostics: [...syntax.diagnostics, ...reading.diagnostics] }
}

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
