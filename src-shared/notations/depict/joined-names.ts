// Once an arrow has named `feed pump`, those words are that box too where they stand alone: `feed pump @ red`,
// `plant [ feed pump ]`, `feed pump [ motor ]`.
import { allStatements, type Body, type Mention, span, type Statement } from './syntax.ts'

/** The names of several words at the ends of arrows. */
export function namesByArrows(all: readonly Statement[]): Set<string> {
  const names = new Set<string>()
  for (const { hasArrows, chain } of all) {
    if (hasArrows) for (const { word } of chain) if (word.text.includes(' ')) names.add(word.text)
  }
  return names
}

export function joinNames(statements: readonly Statement[]): readonly Statement[] {
  const names = namesByArrows(allStatements(statements))
  if (names.size === 0) return statements

  const inBodies = (bodies: readonly Body[]): readonly Body[] =>
    bodies.length === 0 ? bodies : bodies.map((body) => ({ ...body, statements: body.statements.map(inStatement) }))
  const inStatement = (statement: Statement): Statement => {
    const joined = asOneName(statement)
    const chain = joined && names.has(joined.word.text) ? [joined] : statement.chain
    return {
      ...statement,
      chain: chain.map(({ word, bodies }) => ({ word, bodies: inBodies(bodies) })),
      strayBodies: inBodies(statement.strayBodies),
    }
  }
  return statements.map(inStatement)
}

/** The words of a bare column as one name, if they could be one. */
export function asOneName({ chain, steps, axis }: Statement): Mention | null {
  return steps.length === 0 && axis === 'v' && chain.length > 1 ? joined(chain) : null
}

/** Null if quotes or brackets part them. */
export function joined(mentions: readonly Mention[]): Mention | null {
  const last = mentions[mentions.length - 1]
  if (mentions.some((mention) => mention.word.kind !== 'word' || (mention !== last && mention.bodies.length > 0)))
    return null
  const text = mentions.map(({ word }) => word.text).join(' ')
  return { word: { kind: 'word', text, ...span(mentions[0].word, last.word) }, bodies: last.bodies }
}
