// Why a well-formed query finds nothing.
import type { LogIndex } from './log-index.ts'
import { nearest } from './nearest.ts'
import { fits, fold } from './pattern.ts'
import { phraseFor, phrasesIn } from './phrases.ts'
import type { Query, Term } from './query.ts'
import { evaluate } from './terms.ts'
import { termFor } from './tokens.ts'

const MAX_LISTED = 12

interface Explanation {
  hint?: string
  suggestion?: string
}

/** `query` is what `text` was read as. */
export function whyNothingIsFound(text: string, query: Query, index: LogIndex): Explanation {
  const terms = query.flat()
  const hint = terms.map((term) => whatIsMissing(term, index)).find(Boolean)
  if (hint) return { hint }

  const suggestion = phraseMeant(text, terms, index) ?? withTermsMended(text, terms, index)
  return suggestion === undefined ? {} : { hint: `Did you mean ${suggestion}?`, suggestion }
}

/** The name of several words that the whole query is probably a slip for. */
function phraseMeant(text: string, terms: Term[], index: LogIndex): string | undefined {
  const isWords = terms.length > 1 && terms.every(({ kind, negated }) => kind === 'name' && !negated)
  const names = elementNames(index).filter((name) => !index.elements.arrows.has(name))
  const name = isWords ? nearest(fold(text.trim()), names) : undefined
  return name && phraseFor(name)
}

function withTermsMended(text: string, terms: Term[], index: LogIndex): string | undefined {
  const tokens = phrasesIn(text, index.elements).filter(({ raw }) => raw !== ';')
  const mended = terms.flatMap((term, at) => {
    const name = nameMeant(term, index)
    if (name === undefined) return []
    return [{ ...tokens[at], term: index.elements.has(fold(name)) ? phraseFor(name) : termFor(name) }]
  })
  if (mended.length === 0) return undefined
  return mended.reduceRight((text, { from, to, term }) => text.slice(0, from) + term + text.slice(to), text).trim()
}

function elementNames({ drawing, elements }: LogIndex): string[] {
  const labels = drawing.arrows.flatMap(({ labels }) => labels.map(({ text }) => text))
  return [...drawing.boxes.map(({ label }) => label), ...elements.ids, ...labels, ...elements.byAlias.keys()]
}

/** For a name that finds nothing even alone, the one that it is probably a slip for. */
function nameMeant(term: Term, index: LogIndex): string | undefined {
  if (term.negated || term.kind !== 'name' || term.pattern.length > 1) return undefined
  const { mask, named } = evaluate(term, index)
  if (named.size > 0 || mask.includes(1)) return undefined
  const names = [...elementNames(index), ...index.names()]
  return (
    nearest(term.pattern[0], names) ??
    nearest(
      term.pattern[0],
      names.flatMap((name) => (name.includes(' ') ? name.split(' ') : [])),
    )
  )
}

/** A sentence for a stage, type or field that the log does not have. */
function whatIsMissing(term: Term, index: LogIndex): string | undefined {
  if (index.records.length === 0) return 'The log is empty at this level.'
  if (term.negated) return undefined
  if (term.kind === 'field' && !index.hasField(term.path[0]) && !index.hasField(term.path.join('.'))) {
    return lacks('field', term.path[0], [...index.fields.values()].flat().sort())
  }
  if (term.kind !== 'stage' && term.kind !== 'type') return undefined
  const known = term.kind === 'stage' ? index.stages : index.types
  return known.some((name) => fits(term.pattern, fold(name)))
    ? undefined
    : lacks(term.kind, term.pattern.join('*'), known)
}

function lacks(what: string, wanted: string, known: string[]): string {
  const meant = nearest(wanted, known)
  const alike = known.filter((name) => name === meant || fold(name).startsWith(wanted.slice(0, 3)))
  const listed = alike.length > 0 ? alike : known
  const list = listed.slice(0, MAX_LISTED).join(', ') + (listed.length > MAX_LISTED ? ', …' : '')
  return `This log has no ${what} "${wanted}".${list && ` It has ${list}.`}`
}
