// Slips that show only beside the other names of a description.
import type { Fix } from '../../../diagnostic.ts'
import { replacing } from '../../edits.ts'
import type { Problems } from '../../problems.ts'
import { typing } from '../fixes.ts'
import { joined, namesByArrows } from '../joined-names.ts'
import type { Clause, Reading } from '../reading.ts'
import { cite, citeName, quoted, spellByArrow } from '../spell.ts'
import { holdsBrackets, namesRunOn, type Statement } from '../syntax.ts'
import type { Token } from '../tokens.ts'
import { warnOfLabels, warnOfMissingColon } from './run-ons.ts'

export const FULL_STOP = /[.!。]$(?<=[\p{L}\p{N})].)/u

export function warnOfNames(text: string, { clauses, model }: Reading, slips: Problems): void {
  let names: Set<string> | undefined
  const isName = (name: string): boolean =>
    (names ??= new Set(model.boxes.flatMap(({ id, label }) => [id, label]))).has(name)
  const spoken = namesByArrows(clauses.map(({ statement }) => statement))
  let uses: Map<number, number> | undefined
  const isNew = (box: number): boolean => (uses ??= usesIn(clauses)).get(box) === 1
  for (const { statement, boxes } of clauses) {
    if (statement.hasArrows) {
      warnOfMissingColon(text, statement, () => isNew(boxes[boxes.length - 1]), slips)
      warnOfLabels(text, statement, slips)
    }
    for (const { word } of statement.chain) {
      if (word.kind !== 'word') continue
      if (FULL_STOP.test(word.text) && isName(word.text.slice(0, -1))) {
        const message = `${cite(word.text)} and ${citeName(word.text.slice(0, -1))} are two boxes.`
        slips.warn(message, word, withoutLastSign(word))
      }
      if (statement.hasArrows && word.text.includes(',')) warnOfComma(text, statement, word, slips)
    }
    if (spoken.size === 0 || statement.hasArrows) continue
    for (const word of splitNames(statement, spoken))
      slips.warn(nameIsSplit(word), word, typing(quoted(word.text), word))
  }
}

function usesIn(clauses: readonly Clause[]): Map<number, number> {
  const uses = new Map<number, number>()
  for (const { boxes } of clauses) for (const box of boxes) uses.set(box, (uses.get(box) ?? 0) + 1)
  return uses
}

function warnOfComma(text: string, statement: Statement, word: Token, slips: Problems): void {
  if (!word.text.includes(', ')) {
    if (/[^,],$/.test(word.text)) slips.warn('The comma is part of this name.', word, withoutLastSign(word))
    return
  }
  const names = word.text.split(', ').map((name) => name.trim())
  const { chain } = statement
  const comma = word.from + text.slice(word.from, word.to).indexOf(',')
  // In `a -> b, c -> d` it stands between two statements.
  const isBetween = names.length === 2 && word !== chain[0].word && word !== chain[chain.length - 1].word
  const fix =
    isBetween && comma > word.from
      ? typing(';', { from: comma, to: comma + 1 })
      : arrowToEach(text, statement, word, names)
  const message = `${cite(word.text)} is one box. For several, type an arrow to each; for one, use quotes.`
  slips.warn(message, word, fix ?? typing(quoted(word.text), word))
}

const MOST_LISTED = 12

/** `crew -> pump, valve: stop` as a statement for each of the `names` in that `list`. */
export function arrowToEach(text: string, statement: Statement, list: Token, names: readonly string[]): Fix | null {
  if (holdsBrackets(statement) || names.length > MOST_LISTED || names.includes('')) return null
  const [before, after] = [text.slice(statement.from, list.from), text.slice(list.to, statement.to)]
  const insert = names.map((name) => before + spellByArrow(name) + after).join('; ')
  return { title: `Type an arrow for each of ${cite(list.text)}`, edits: [replacing(statement, insert)] }
}

export const withoutLastSign = ({ text, to }: Token): Fix => ({
  title: `Remove the ${cite(text.slice(-1))}`,
  edits: [{ from: to - 1, to, insert: '' }],
})

export const nameIsSplit = ({ text }: Token): string =>
  `With no arrow in the statement, each word of ${cite(text)} is a box.`

const MOST_WORDS = 6

/** The runs of words in a statement of shorthand that spell one of `names`, and leave a box for each of its labels. */
export function splitNames(statement: Statement, names: ReadonlySet<string>): Token[] {
  const { chain, steps } = statement
  const found: Token[] = []
  let spare = chain.length - 1 - steps.length
  for (let start = 0; names.size > 0 && !namesRunOn(statement) && start < chain.length; start++) {
    for (let count = Math.min(MOST_WORDS, chain.length - start, spare + 1); count > 1; count--) {
      const word = joined(chain.slice(start, start + count))?.word
      if (!word || !names.has(word.text)) continue
      found.push(word)
      start += count - 1
      spare -= count - 1
      break
    }
  }
  return found
}
