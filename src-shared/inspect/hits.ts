// Where a query's words stand in the sentences that it finds.
import type { Id } from '../drawing.ts'
import type { LogIndex } from './log-index.ts'
import type { Query } from './query.ts'
import { type Piece, type ShownNames, textOf } from './shown-texts.ts'
import { isWholeName } from './terms.ts'

export interface Span {
  from: number
  to: number
}

/** Gives the spans in order, and without overlaps. */
export type HitFinder = (sentence: readonly Piece[]) => Span[]

/**
 * A part of a name is a hit anywhere. A whole name is one only as a word, and an element's name only where the element is
 * meant: a box `a` is not the article, nor `pump` the start of `pump controller`.
 */
export function hitFinder(index: LogIndex, query: Query, names: ShownNames): HitFinder {
  const { byId, byText, byEnds, arrows } = index.elements
  const [parts, words]: string[][] = [[], []]
  const named = new Set<Id>()
  for (const term of query.flat()) {
    if (term.negated || (term.kind !== 'name' && term.kind !== 'type')) continue
    const [name] = term.pattern
    const isWhole = term.kind === 'name' && isWholeName(term.pattern, index)
    ;(isWhole ? words : parts).push(...term.pattern)
    if (isWhole) for (const map of [byId, byText, byEnds]) for (const id of map.get(name) ?? []) named.add(id)
  }
  const anyPart = anyOf(parts)
  const anyWord = anyOf([...words, ...named, ...[...named].map((id) => names.get(id) ?? id)], '[\\p{L}\\p{N}]')

  return (sentence) => {
    const spans = spansOf(anyPart, textOf(sentence), 0)
    let from = 0
    for (const { text, isValue, id } of sentence) {
      if (id !== undefined && named.has(id)) spans.push({ from, to: from + text.length })
      else if (id === undefined ? isValue || named.size === 0 : arrows.has(id))
        spans.push(...spansOf(anyWord, text, from))
      from += text.length
    }
    return merged(spans)
  }
}

/** The longest of the texts that stands at a place, where no `neighbour` touches it. */
function anyOf(texts: readonly string[], neighbour = '[]'): RegExp {
  const choices = texts
    .filter((text) => text !== '')
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+'))
  return new RegExp(`(?<!${neighbour})(?:${choices.join('|') || '[]'})(?!${neighbour})`, 'giu')
}

function spansOf(pattern: RegExp, text: string, offset: number): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: hit, index }) => ({
    from: offset + index,
    to: offset + index + hit.length,
  }))
}

function merged(spans: Span[]): Span[] {
  const kept: Span[] = []
  for (const span of spans.sort((a, b) => a.from - b.from)) {
    const last = kept.at(-1)
    if (last && span.from < last.to) last.to = Math.max(last.to, span.to)
    else kept.push(span)
  }
  return kept
}
