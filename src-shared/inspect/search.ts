import type { Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { indexLog, type LogIndex, type Searchable } from './log-index.ts'
import { fits, fold } from './pattern.ts'
import { parseQuery, type Query, type QueryError, type Term } from './query.ts'
import { evaluate } from './terms.ts'

export interface SearchResult {
  /** Every record that satisfies the query, in the log's order. A group among them still holds all its records. */
  records: LogRecord[]
  /** The elements that the query names; if it names none, those that the found records name. */
  matched: Id[]
  /** The other elements that the found records name. */
  related: Id[]
  /** Set when the query cannot be read. Nothing is found then. */
  error?: QueryError
  /** Set when nothing is found because the log has no such stage, type or field. */
  hint?: string
}

export interface Found extends SearchResult {
  /** Where the found records stand in the index. */
  positions: number[]
  query: Query
}

/** Searches a result's log. A blank query finds nothing; a faulty one comes back with an `error`. */
export function search(result: Searchable, query: string): SearchResult {
  if (query.trim() === '') return { records: [], matched: [], related: [] }
  const { records, matched, related, error, hint } = find(indexLog(result), query)
  return { records, matched, related, ...(error && { error }), ...(hint && { hint }) }
}

export function find(index: LogIndex, text: string): Found {
  const query = parseQuery(text, index)
  if (!Array.isArray(query)) return { records: [], matched: [], related: [], positions: [], query: [], error: query }

  const found = new Uint8Array(index.records.length)
  const foundWithoutNaming = new Uint8Array(index.records.length)
  const matched = new Set<Id>()
  for (const terms of query) {
    const { mask, named } = findAlternative(terms, index)
    for (const id of named ?? []) matched.add(id)
    for (let at = 0; at < mask.length; at++) {
      found[at] |= mask[at]
      if (!named) foundWithoutNaming[at] |= mask[at]
    }
  }
  for (const id of elementsOf(foundWithoutNaming, index)) matched.add(id)
  const namesElements = found.some((bit, at) => bit !== foundWithoutNaming[at])
  const mentioned = namesElements ? elementsOf(found, index) : new Set<Id>()

  const positions: number[] = []
  found.forEach((bit, at) => bit && positions.push(at))
  const ids = [...index.elements.ids]
  return {
    records: positions.map((at) => index.records[at]),
    matched: ids.filter((id) => matched.has(id)),
    related: ids.filter((id) => mentioned.has(id) && !matched.has(id)),
    positions,
    query,
    hint:
      positions.length > 0
        ? undefined
        : query
            .flat()
            .map((term) => hintFor(term, index))
            .find(Boolean),
  }
}

/** `named` is absent where no term names an element. */
function findAlternative(terms: Term[], index: LogIndex): { mask: Uint8Array; named?: Id[] } {
  const mask = new Uint8Array(index.records.length).fill(1)
  const wanted: ReadonlySet<Id>[] = []
  const unwanted: ReadonlySet<Id>[] = []
  for (const term of terms) {
    const finding = evaluate(term, index)
    const flip = Number(term.negated)
    for (let at = 0; at < mask.length; at++) mask[at] &= finding.mask[at] ^ flip
    if (finding.named.size > 0) (term.negated ? unwanted : wanted).push(finding.named)
  }
  if (wanted.length === 0) return { mask }
  const keep = (id: Id): boolean => !unwanted.some((ids) => ids.has(id))
  const kept = wanted.map((ids) => new Set([...ids].filter(keep)))
  return { mask, named: [...kept.flatMap((ids) => [...ids]), ...arrowsBetween(kept, index).filter(keep)] }
}

/**
 * The arrows whose two ends are named by the terms of one alternative. One term alone gets no loop, and a term that
 * names arrows itself, as a named chain does, gets no others.
 */
function arrowsBetween(byTerm: ReadonlySet<Id>[], { drawing, elements }: LogIndex): Id[] {
  const onlyBoxes = byTerm.map((ids) => ![...ids].some((id) => elements.arrowIds.has(id)))
  const joins = (from: Id, to: Id): boolean =>
    byTerm.some(
      (starts, i) =>
        starts.has(from) && byTerm.some((ends, j) => ends.has(to) && (i !== j || (from !== to && onlyBoxes[i]))),
    )
  return drawing.arrows.filter(({ from, to }) => joins(from, to)).map(({ id }) => id)
}

/** `LogIndex.elementsAt` over many records, reading each group once. */
function elementsOf(mask: Uint8Array, { records, parent, elements }: LogIndex): Set<Id> {
  const ids = new Set<Id>()
  const namesAny = new Array<boolean | undefined>(mask.length)
  const read = (at: number): boolean => {
    if (at < 0) return false
    if (namesAny[at] !== undefined) return namesAny[at]
    const own = elements.namedBy(records[at])
    for (const id of own) ids.add(id)
    return (namesAny[at] = read(parent[at]) || own.length > 0)
  }
  const others = new Set<string>()
  mask.forEach((bit, at) => {
    if (bit && !read(at)) for (const name of records[at].names) others.add(name)
  })
  for (const id of elements.aliased([...others])) ids.add(id)
  return ids
}

function hintFor(term: Term, index: LogIndex): string | undefined {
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

const MAX_LISTED = 12

function lacks(what: string, wanted: string, known: string[]): string {
  const alike = known.filter((name) => fold(name).startsWith(wanted.slice(0, 3)))
  const listed = alike.length > 0 ? alike : known
  const list = listed.slice(0, MAX_LISTED).join(', ') + (listed.length > MAX_LISTED ? ', …' : '')
  return `This log has no ${what} "${wanted}".${list && ` It has ${list}.`}`
}
