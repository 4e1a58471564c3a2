// Guesses about a statement that has no arrow.
import { MAX_WORD } from '../../../model/limits.ts'
import { replacing } from '../../edits.ts'
import { typing } from '../fixes.ts'
import { asOneName, joined } from '../joined-names.ts'
import { FULL_STOP, nameIsSplit, splitNames, withoutLastSign } from '../slips/names.ts'
import { cite, citeName, quoted, spell, spellByArrow } from '../spell.ts'
import { holdsBrackets, span } from '../syntax.ts'
import { type Guess, hint, isLooseWords, MOST_WORDS } from './guess.ts'

/** `crew feed pump: start`, where `"feed pump"` is a box. */
const splitName: Guess = ({ statement }, { names }) => {
  const word = splitNames(statement, names).at(0)
  return word ? hint(nameIsSplit(word), word, typing(quoted(word.text), word)) : null
}

/** `flight crew brake unit: arm` is four boxes, with a label between the first two. */
const unlabelledEnd: Guess = ({ statement, boxes }, { uses }) => {
  const { chain, steps } = statement
  const isNew = boxes.map((box) => uses[box] === 1)
  if (steps.length === 0 || steps.length >= chain.length - 1) return null
  const [first, last] = [chain[steps.length].word, chain[chain.length - 1].word]
  const message = `Each word is a box, and there is no arrow after ${citeName(first.text)}. Names of several words go with \`->\`.`
  const cut = steps.length === 1 && chain.length <= MOST_WORDS ? likelyCut(isNew) : null
  const names = cut === null ? [] : [joined(chain.slice(0, cut))?.word, joined(chain.slice(cut))?.word]
  const [from, to] = names
  if (!from || !to || chain.some(({ bodies }) => bodies.length > 0)) return hint(message, span(first, last))
  // By an arrow, the slash before feedback would be plain text.
  const keepsShorthand = steps[0].reverse.draws || statement.chainName !== null
  const spelled = keepsShorthand
    ? `${spell(from.text)} ${spell(to.text)}`
    : `${spellByArrow(from.text)} -> ${spellByArrow(to.text)}`
  return hint(message, span(first, last), typing(spelled, span(from, to)))
}

/** Where words that are two names part: beside the one that is a box elsewhere, or else in the middle. */
function likelyCut(isNew: readonly boolean[]): number | null {
  const known = isNew.flatMap((value, at) => (value ? [] : [at]))
  if (known.length === 0) return isNew.length % 2 === 0 ? isNew.length / 2 : null
  if (known.length > 1) return null
  return known[0] === 0 ? 1 : known[0] === isNew.length - 1 ? known[0] : null
}

/** `brake system [ … ]` is the box `brake` above the container `system`. */
const splitTitle: Guess = ({ statement, boxes }, { uses }) => {
  const mention = statement.chain.length <= MOST_WORDS ? asOneName(statement) : null
  if (!mention || mention.bodies.length === 0 || boxes.slice(0, -1).some((box) => uses[box] > 1)) return null
  const { word } = mention
  return hint(nameIsSplit(word), word, typing(quoted(word.text), word))
}

/** `loop: crew -> pump` gives a box a text. */
const arrowInText: Guess = ({ statement: { shownText, chain } }) => {
  if (!shownText || shownText.quoted || !/ (?:<-|<?->|→) /.test(shownText.text)) return null
  const { to } = shownText
  const fix = { title: 'Draw the arrow', edits: [{ from: to, to, insert: ':' }] }
  return hint(
    `This is the text of the box ${citeName(chain[0].word.text)}. A named chain has a second colon.`,
    shownText,
    fix,
  )
}

/** `crew pump: start/alarm` */
const tightSlash: Guess = ({ statement: { steps } }, { text }) => {
  const [action, feedback] = [steps.at(0)?.forward.labels.at(-1), steps.at(0)?.reverse.labels.at(0)]
  if (!action || !feedback || action.quoted || feedback.quoted || text.slice(action.to, feedback.from) !== '/')
    return null
  const whole = span(action, feedback)
  if (whole.to - whole.from > MAX_WORD) return null
  return hint(
    `${cite(feedback.text)} is feedback, on an arrow back.`,
    whole,
    typing(quoted(`${action.text}/${feedback.text}`), whole),
  )
}

/** A dash that starts a line, as one does the line before or after. */
const dashedList: Guess = ({ statement }, { text }) => {
  const { from, to, axis, column } = statement
  if (axis !== 'h' || !text.startsWith('- ', from)) return null
  const start = from - column + 1
  const [before, after] = [text.slice(Math.max(0, start - 200), start), text.slice(to, to + 200)]
  if (!/(?:^|\n) *- .*\r?\n$/.test(before) && !/^.*\r?\n *- /.test(after)) return null
  const fix = { title: 'Remove the dashes of the list', edits: [{ from, to: from + 2, insert: '' }] }
  return hint('A dash at the start sets the boxes side by side.', { ...span(statement, statement), to: from + 1 }, fix)
}

export const fullStop: Guess = ({ statement: { chain, to }, boxes }, { uses }) => {
  const { word } = chain[chain.length - 1]
  const isOnce = uses[boxes[boxes.length - 1]] === 1
  if (word.kind !== 'word' || word.to !== to || !isOnce || !FULL_STOP.test(word.text)) return null
  return hint(`The ${cite(word.text.slice(-1))} is part of this name.`, word, withoutLastSign(word))
}

const WORD_OF_PROSE = /^(?:the|to|from|and|with|is|are|has|contains|sends|controls)$/i

/** `crew sends start to pump` */
const sentence: Guess = ({ statement }) => {
  const { chain } = statement
  const at = chain.findIndex(({ word }) => word.kind === 'word' && WORD_OF_PROSE.test(word.text))
  if (at < 0 || chain.length < 3) return null
  const { word } = chain[at]
  const message = `Each word is a box, ${cite(word.text)} too. An arrow is typed \`crew -> pump: start\`, and a container \`plant [ pump ]\`.`
  const isArrow =
    chain.length === 3 && at === 1 && word.text === 'to' && statement.steps.every(({ reverse }) => !reverse.draws)
  return hint(message, word, isArrow && statement.steps.length < 2 ? typing('->', word) : undefined)
}

/** `storage tank`, where the names by arrows need no quotes. */
const looseName: Guess = (clause, context) => {
  const isShort = context.ends.size > 0 && clause.statement.chain.length <= MOST_WORDS
  const word = isShort && isLooseWords(clause, context) ? asOneName(clause.statement)?.word : undefined
  return word ? hint(nameIsSplit(word), word, typing(quoted(word.text), word)) : null
}

/** `TODO: ask about the valve` */
const reminder: Guess = ({ statement, boxes }, { text, uses }) => {
  const { shownText, chain, from, to } = statement
  if (!shownText || uses[boxes[0]] > 1 || !/^(?:todo|fixme|tbd)$/i.test(chain[0].word.text)) return null
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(to, to + 80))
  const fix = { title: 'Make it a comment', edits: [{ from, to: from, insert: '# ' }] }
  return hint('This is drawn as a box. A comment starts with `#`.', statement, endsLine ? fix : undefined)
}

/** `plant: pump, tank`, where `pump` is a box. */
const contentsAsText: Guess = ({ statement }, { names }) => {
  const { shownText, chain } = statement
  const parts = shownText && !shownText.quoted && !holdsBrackets(statement) ? shownText.text.split(', ') : []
  if (!shownText || parts.length < 2 || !parts.some((part) => names.has(part))) return null
  const edits = [replacing({ from: chain[0].word.to, to: shownText.to }, ` [ ${parts.map(spell).join('; ')} ]`)]
  const message = `This is the text of the box ${citeName(chain[0].word.text)}. What a container holds goes in brackets.`
  return hint(message, shownText, { title: 'Put them in brackets', edits })
}

// prettier-ignore
export const IN_SHORTHAND = [
  splitName, sentence, unlabelledEnd, splitTitle, arrowInText, tightSlash, dashedList, fullStop, looseName, reminder,
  contentsAsText,
]
