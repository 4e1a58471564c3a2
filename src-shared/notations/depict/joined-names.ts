// Once an arrow or a list has named `feed pump`, those words are that box too where they stand alone: `feed pump @ red`,
// `plant [ feed pump ]`. A text with neither is left as it is, since there each word has always been a box.
import { MAX_WORD } from '../../model/limits.ts'
import { allStatements, type Body, holdsBrackets, type Mention, namesRunOn, span, type Statement } from './syntax.ts'

export const runOnNamesIn = (all: readonly Statement[]): string[] =>
  all.filter(namesRunOn).flatMap(({ chain }) => chain.map(({ word }) => word.text))

/** `brake system [ … ]` has a title of two words, unless an earlier statement made a box of either end of it. */
function titlesIn(all: readonly Statement[]): string[] {
  if (!all.some((statement) => holdsBrackets(statement) && asOneName(statement))) return []
  const titles: string[] = []
  const named = new Set<string>()
  for (const statement of all) {
    const words = statement.chain.map(({ word }) => word.text)
    const title = statement.chain.at(-1)?.bodies.length ? asOneName(statement) : null
    if (title && !named.has(words[0]) && !named.has(words[words.length - 1])) titles.push(title.word.text)
    else for (const word of words) named.add(word)
  }
  return titles.filter((title) => title.length <= MAX_WORD)
}

export function joinNames(statements: readonly Statement[]): readonly Statement[] {
  const all = allStatements(statements)
  if (!all.some(namesRunOn)) return statements
  const names = new Set([...runOnNamesIn(all).filter((name) => name.includes(' ')), ...titlesIn(all)])
  if (names.size === 0) return statements

  const inBodies = (bodies: readonly Body[]): readonly Body[] =>
    bodies.length === 0 ? bodies : bodies.map((body) => ({ ...body, statements: body.statements.map(inStatement) }))
  const inStatement = (statement: Statement): Statement => {
    const joined = asOneName(statement)
    const chain = joined && names.has(joined.word.text) ? [joined] : statement.chain
    if (chain === statement.chain && !holdsBrackets(statement)) return statement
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
