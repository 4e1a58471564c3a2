// Names that are split into several boxes, several that are run into one, and names that are nearly another's.
import type { Fix } from '../../../diagnostic.ts'
import { replacing } from '../../edits.ts'
import { typing } from '../fixes.ts'
import { asOneName, joined } from '../joined-names.ts'
import { cite, citeName, quoted, spell, spellByArrow } from '../spell.ts'
import { holdsBrackets, span, type Statement } from '../syntax.ts'
import type { Token } from '../tokens.ts'
import { isLooseWords, isNew, MOST_WORDS, type Rule, type Slip, slip } from './rule.ts'

const nameIsSplit = (word: Token): Slip =>
  slip(
    `With no arrow in the statement, each word of ${cite(word.text)} is a box.`,
    word,
    typing(quoted(word.text), word),
  )

/** `crew feed pump: start`, where one of the reading's `names` is `feed pump`. A box is left for each label. */
export const splitName =
  (names: 'runOnNames' | 'allNames'): Rule =>
  ({ statement: { chain, steps, isList }, reading }) => {
    const slips: Slip[] = []
    let spare = isList ? 0 : chain.length - 1 - steps.length
    for (let start = 0; spare > 0 && reading[names].size > 0 && start < chain.length; start++) {
      for (let count = Math.min(MOST_WORDS, chain.length - start, spare + 1); count > 1; count--) {
        const word = joined(chain.slice(start, start + count))?.word
        if (!word || !reading[names].has(word.text)) continue
        slips.push(nameIsSplit(word))
        start += count - 1
        spare -= count - 1
        break
      }
    }
    return slips
  }

/** `brake system [ … ]`, which is a box above a container, and `storage tank` where other names need no quotes. */
export const looseName: Rule = (typed) => {
  const { statement, boxes, reading } = typed
  const mention = statement.chain.length <= MOST_WORDS ? asOneName(statement) : null
  const isTitle = mention?.bodies.length && boxes.slice(0, -1).every((_, at) => isNew(typed, at))
  const isLoose = mention && reading.runOnNames.size > 0 && isLooseWords(typed, reading)
  return isTitle || isLoose ? nameIsSplit(mention.word) : null
}

/** `flight crew brake unit: arm` is four boxes, with a label between the first two. */
export const unlabelledEnd: Rule = ({ statement, boxes, reading }) => {
  const { chain, steps } = statement
  if (steps.length === 0 || steps.length >= chain.length - 1) return null
  const [first, last] = [chain[steps.length].word, chain[chain.length - 1].word]
  const message = `Each word is a box, and there is no arrow after ${citeName(first.text)}. Names of several words go with \`->\`.`
  const cut =
    steps.length === 1 && chain.length <= MOST_WORDS ? likelyCut(boxes.map((box) => reading.uses[box] === 1)) : null
  const names = cut === null ? [] : [joined(chain.slice(0, cut))?.word, joined(chain.slice(cut))?.word]
  const [from, to] = names
  if (!from || !to || chain.some(({ bodies }) => bodies.length > 0)) return slip(message, span(first, last))
  // By an arrow, the slash before feedback would be plain text.
  const keepsShorthand = steps[0].reverse.draws || statement.chainName !== null
  const spelled = keepsShorthand
    ? `${spell(from.text)} ${spell(to.text)}`
    : `${spellByArrow(from.text)} -> ${spellByArrow(to.text)}`
  return slip(message, span(first, last), typing(spelled, span(from, to)))
}

/** Where words that are two names part: beside the one that is a box elsewhere, or else in the middle. */
function likelyCut(areNew: readonly boolean[]): number | null {
  const known = areNew.flatMap((value, at) => (value ? [] : [at]))
  if (known.length === 0) return areNew.length % 2 === 0 ? areNew.length / 2 : null
  if (known.length > 1) return null
  return known[0] === 0 ? 1 : known[0] === areNew.length - 1 ? known[0] : null
}

const WORD_OF_PROSE = /^(?:the|to|from|and|with|is|are|has|contains|sends|controls)$/i

/** `crew sends start to pump` */
export const sentence: Rule = ({ statement }) => {
  const { chain } = statement
  const at = chain.findIndex(({ word }) => word.kind === 'word' && WORD_OF_PROSE.test(word.text))
  if (at < 0 || chain.length < 3) return null
  const { word } = chain[at]
  const message = `Each word is a box, ${cite(word.text)} too. An arrow is typed \`crew -> pump: start\`, and a container \`plant [ pump ]\`.`
  const isArrow =
    chain.length === 3 && at === 1 && word.text === 'to' && statement.steps.every(({ reverse }) => !reverse.draws)
  return slip(message, word, isArrow && statement.steps.length < 2 ? typing('->', word) : null)
}

/** `crew -> pump, valve` */
export const commaInName: Rule = ({ text, statement }) =>
  statement.chain.flatMap(({ word }, at) => {
    if (word.kind !== 'word' || !word.text.includes(',')) return []
    const names = word.text.split(', ').map((name) => name.trim())
    if (names.length === 1)
      return /[^,],$/.test(word.text) ? slip('The comma is part of this name.', word, withoutLastSign(word)) : []
    const comma = word.from + text.slice(word.from, word.to).indexOf(',')
    // In `a -> b, c -> d` it stands between two statements.
    const isBetween = names.length === 2 && at > 0 && at < statement.chain.length - 1 && comma > word.from
    const fix = isBetween ? typing(';', { from: comma, to: comma + 1 }) : arrowToEach(text, statement, word, names)
    const message = `${cite(word.text)} is one box. For several, type an arrow to each; for one, use quotes.`
    return slip(message, word, fix ?? typing(quoted(word.text), word))
  })

/** `crew -> pump and valve` */
export const severalNames: Rule = (typed) => {
  const { text, statement } = typed
  for (const [at, { word }] of statement.chain.entries()) {
    const parts = word.kind === 'word' && isNew(typed, at) ? word.text.split(/ (?:and|[&+/]) /) : []
    if (parts.length < 2) continue
    const message = `${cite(word.text)} is one box. For several, type an arrow to each.`
    return slip(message, word, arrowToEach(text, statement, word, parts))
  }
  return null
}

const MOST_LISTED = 12

/** `crew -> pump, valve: stop` as a statement for each of the `names` in that `list`. */
function arrowToEach(text: string, statement: Statement, list: Token, names: readonly string[]): Fix | null {
  if (holdsBrackets(statement) || names.length > MOST_LISTED || names.includes('')) return null
  const [before, after] = [text.slice(statement.from, list.from), text.slice(list.to, statement.to)]
  const insert = names.map((name) => before + spellByArrow(name) + after).join('; ')
  return { title: `Type an arrow for each of ${cite(list.text)}`, edits: [replacing(statement, insert)] }
}

const withoutLastSign = ({ text, to }: Token): Fix => ({
  title: `Remove the ${cite(text.slice(-1))}`,
  edits: [{ from: to - 1, to, insert: '' }],
})

const FULL_STOP = /[.!。]$(?<=[\p{L}\p{N})].)/u

const hasFullStop = ({ kind, text }: Token): boolean => kind === 'word' && FULL_STOP.test(text)

/** `pump.` beside `pump`. */
export const nameWithFullStop: Rule = ({ statement, reading }) =>
  statement.chain
    .filter(({ word }) => hasFullStop(word) && reading.allNames.has(word.text.slice(0, -1)))
    .map(({ word }) =>
      slip(`${cite(word.text)} and ${citeName(word.text.slice(0, -1))} are two boxes.`, word, withoutLastSign(word)),
    )

export const finalFullStop: Rule = (typed) => {
  const word = typed.statement.chain.at(-1)?.word
  if (word?.to !== typed.statement.to || !isNew(typed, -1) || !hasFullStop(word)) return null
  return slip(`The ${cite(word.text.slice(-1))} is part of this name.`, word, withoutLastSign(word))
}
