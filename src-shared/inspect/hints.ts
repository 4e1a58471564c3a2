// Why a well-formed query finds nothing.
import type { LogIndex } from './log-index.ts'
import { fits, fold } from './pattern.ts'
import type { Query, Term } from './query.ts'

const MAX_LISTED = 12

export function hintFor(query: Query, index: LogIndex): string | undefined {
  const hints = query.flat().map((term) => hintForTerm(term, index))
  return hints.find(Boolean)
}

function hintForTerm(term: Term, index: LogIndex): string | undefined {
  if (index.records.length === 0) return 'The log is empty at this level.'
  if (term.negated) return undefined
  if (term.kind === 'field' && !index.hasField(term.path[0])) {
    return lacks('field', term.path[0], [...index.fields.values()].flat().sort())
  }
  if (term.kind !== 'stage' && term.kind !== 'type') return undefined
  const known = term.kind === 'stage' ? index.stages : index.types
  return known.some((name) => fits(term.pattern, fold(name)))
    ? undefined
    : lacks(term.kind, term.pattern.join('*'), known)
}

function lacks(what: string, wanted: string, known: string[]): string {
  const alike = known.filter((name) => fold(name).startsWith(wanted.slice(0, 3)))
  const listed = alike.length > 0 ? alike : known
  const list = listed.slice(0, MAX_LISTED).join(', ') + (listed.length > MAX_LISTED ? ', …' : '')
  return `This log has no ${what} "${wanted}".${list && ` It has ${list}.`}`
}
