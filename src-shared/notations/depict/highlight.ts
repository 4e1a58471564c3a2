// The part that each word of a line plays, as the parser itself reads it.
import { OverLimit } from '../../model/limits.ts'
import { readStatements } from './parser.ts'
import type { Extent } from '../edits.ts'
import { Problems } from '../problems.ts'
import { allStatements } from './syntax.ts'
import { Scanner } from './tokens.ts'
import type { Role, Span } from '../notation.ts'

/** In order, and not overlapping. A line over a limit has none. */
export function highlight(line: string): Span[] {
  try {
    const known = wordsOf(line).sort((a, b) => b.from - a.from)
    const spans: Span[] = []
    let end = 0
    const add = (span: Span): void => {
      if (span.from < end || span.to <= span.from) return
      spans.push(span)
      end = span.to
    }
    const scanner = new Scanner(line, new Problems())
    for (let token = scanner.next(); token; token = scanner.next()) {
      const { from, to, kind } = token
      // One token holds several words in `crew->pump`, and one word several tokens in `feed pump -> tank`.
      for (let word = known.at(-1); word && word.from < to; known.pop(), word = known.at(-1)) {
        if (word.from > from) add({ from: Math.max(from, end), to: word.from, role: 'sign' })
        add(word)
      }
      if (end < to) add({ from: Math.max(from, end), to, role: kind === 'comment' ? 'comment' : 'sign' })
    }
    return spans
  } catch (error) {
    if (error instanceof OverLimit) return []
    throw error
  }
}

function wordsOf(line: string): Span[] {
  const spans: Span[] = []
  const mark = (range: Extent | null, role: Role): void => {
    if (range) spans.push({ from: range.from, to: range.to, role })
  }
  for (const { hasArrows, chainName, shownText, chain, steps, styles } of allStatements(
    readStatements(line, new Problems()),
  )) {
    mark(chainName, 'chain')
    mark(shownText, 'text')
    for (const { word, bodies } of chain) mark(word, bodies.length > 0 ? 'container' : 'box')
    // The arrows of a statement share its labels.
    for (const { forward, reverse } of hasArrows ? steps.slice(0, 1) : steps) {
      for (const label of [...forward.labels, ...reverse.labels]) mark(label, 'label')
    }
    for (const style of styles) mark(style, 'style')
  }
  return spans
}
