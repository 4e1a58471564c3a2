// The part that each word of a line plays, as the parser itself reads it.
import { OverLimit } from '../../model/limits.ts'
import { readStatements } from './parser.ts'
import { Problems } from '../problems.ts'
import { allStatements } from './syntax.ts'
import { Scanner } from './tokens.ts'
import type { Role, Span } from '../notation.ts'

export type { Role, Span }

/** In order, and not overlapping. A line over a limit has none. */
export function highlight(line: string): Span[] {
  try {
    const known = rolesByStart(line)
    const spans: Span[] = []
    const scanner = new Scanner(line, new Problems())
    for (let token = scanner.next(); token; token = scanner.next()) {
      const { from, to, kind } = token
      if (from < (spans.at(-1)?.to ?? 0)) continue
      spans.push(known.get(from) ?? { from, to, role: kind === 'comment' ? 'comment' : 'sign' })
    }
    return spans
  } catch (error) {
    if (error instanceof OverLimit) return []
    throw error
  }
}

function rolesByStart(line: string): Map<number, Span> {
  const spans = new Map<number, Span>()
  const mark = (range: { from: number; to: number } | null, role: Role): void => {
    if (range) spans.set(range.from, { from: range.from, to: range.to, role })
  }
  for (const { chainName, shownText, chain, steps, styles } of allStatements(readStatements(line, new Problems()))) {
    mark(chainName, 'chain')
    mark(shownText, 'text')
    for (const { word, bodies } of chain) mark(word, bodies.length > 0 ? 'container' : 'box')
    for (const { forward, reverse } of steps) {
      for (const label of [...forward.labels, ...reverse.labels]) mark(label, 'label')
    }
    for (const style of styles) mark(style, 'style')
  }
  return spans
}
