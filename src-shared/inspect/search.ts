import type { Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { aliasOf } from './elements.ts'
import { indexLog, type LogIndex, type Searchable } from './log-index.ts'
import { whyNothingIsFound } from './nothing-found.ts'
import { parseQuery, type Query, type QueryError, type Term } from './query.ts'
import { evaluate, POSITION_INDEX, ROW_INDEX } from './terms.ts'

export interface SearchResult {
  /** Every record that satisfies the query, in the log's order. A group among them still holds all its records. */
  records: LogRecord[]
  /** The elements that the query names; if it names none, those that the found records name. */
  matched: Id[]
  /** The other elements that the found records name, but not those that only share a row with a match. */
  related: Id[]
  /** Set when the query cannot be read. Nothing is found then. */
  error?: QueryError
  /** Set when nothing is found because the log has no such stage, type or field, or a name looks misspelt. */
  hint?: string
  /** For a misspelt name, the whole query as it was probably meant. */
  suggestion?: string
}

export interface Found extends SearchResult {
  /** Where the found records stand in the index. */
  positions: number[]
  query: Query
}

/** Searches a result's log. A blank query finds nothing; a faulty one comes back with an `error`. */
export function search(result: Searchable, query: string): SearchResult {
  if (query.trim() === '') return { records: [], matched: [], related: [] }
  const { records, matched, related, error, hint, suggestion } = find(indexLog(result), query)
  return {
    records,
    matched,
    related,
    ...(error && { error }),
    ...(hint && { hint }),
    ...(suggestion && { suggestion }),
  }
}

export function find(index: LogIndex, text: string): Found {
  const query = parseQuery(text, index)
  if (!Array.isArray(query)) return { records: [], matched: [], related: [], positions: [], query: [], error: query }

  const alternatives = query.map((terms) => findAlternative(terms, index))
  const positions: number[] = []
  for (let at = 0; at < index.records.length; at++) if (alternatives.some(({ mask }) => mask[at])) positions.push(at)
  const matched = new Set(alternatives.flatMap(({ matched }) => matched))
  const mentioned = new Set(alternatives.flatMap(({ mentioned }) => mentioned))
  const ids = [...index.elements.ids]
  return {
    records: positions.map((at) => index.records[at]),
    matched: ids.filter((id) => matched.has(id)),
    related: ids.filter((id) => mentioned.has(id) && !matched.has(id)),
    positions,
    query,
    ...(positions.length === 0 && whyNothingIsFound(text, query, index)),
  }
}

function findAlternative(terms: Term[], index: LogIndex): { mask: Uint8Array; matched: Id[]; mentioned: Id[] } {
  const mask = new Uint8Array(index.records.length).fill(1)
  const wanted: ReadonlySet<Id>[] = []
  const unwanted: ReadonlySet<Id>[] = []
  // `2v 1h` means one place, not all of row 2.
  const isPlace = terms.some((term) => !term.negated && isIndex(term, POSITION_INDEX))
  for (const term of terms) {
    const finding = evaluate(term, index)
    const flip = Number(term.negated)
    for (let at = 0; at < mask.length; at++) mask[at] &= finding.mask[at] ^ flip
    if (finding.named.size === 0) continue
    if (term.negated) unwanted.push(finding.named)
    else if (!(isPlace && isIndex(term, ROW_INDEX))) wanted.push(finding.named)
  }
  const keep = (id: Id): boolean => !unwanted.some((ids) => ids.has(id))
  // The list of a row's boxes is found for each of them, but does not relate them.
  const relating = wanted.length === 0 ? mask : mask.map((found, at) => found && Number(!listsRow(index.records[at])))
  const mentioned = [...index.elementsIn(relating)].filter(keep)
  if (wanted.length === 0) return { mask, matched: mentioned, mentioned }
  const named = wanted.map((ids) => new Set([...ids].filter(keep)))
  return {
    mask,
    matched: [...named.flatMap((ids) => [...ids]), ...arrowsBetween(named, index).filter(keep)],
    mentioned,
  }
}

const listsRow = (record: LogRecord): boolean => ROW_INDEX.test(aliasOf(record)?.alias ?? '')

function isIndex(term: Term, spelling: RegExp): boolean {
  return term.kind === 'name' && spelling.test(term.pattern.join('*'))
}

/**
 * The arrows whose two ends are named by the terms of one alternative. One term alone gets no loop, and a term that
 * names arrows itself, as a named chain does, gets no others.
 */
function arrowsBetween(byTerm: ReadonlySet<Id>[], { drawing, elements }: LogIndex): Id[] {
  const onlyBoxes = byTerm.map((ids) => ![...ids].some((id) => elements.arrows.has(id)))
  const joins = (from: Id, to: Id): boolean =>
    byTerm.some(
      (starts, i) =>
        starts.has(from) && byTerm.some((ends, j) => ends.has(to) && (i !== j || (from !== to && onlyBoxes[i]))),
    )
  return drawing.arrows.filter(({ from, to }) => joins(from, to)).map(({ id }) => id)
}
