// Guesses at what was meant. They may be wrong, so they are no diagnostics, and only an editor shows them.
import type { Fix, Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { MAX_WORD } from '../../model/limits.ts'
import { replacing } from '../edits.ts'
import type { Advice } from '../notation.ts'
import { typing } from './fixes.ts'
import { asOneName, joined } from './joined-names.ts'
import { nearMisses } from './near-misses.ts'
import { withSoundFix } from './parser.ts'
import type { Clause, Reading } from './reading.ts'
import { respelled } from './rename.ts'
import { FULL_STOP, nameIsSplit, splitNames, withoutLastSign } from './slips/names.ts'
import { cite, citeName, quoted, spell, spellByArrow } from './spell.ts'
import { span } from './syntax.ts'

const MOST_HINTS = 200
const MOST_SUSPECTS = 20
const MOST_WORDS = 8
/** Follows an order that was typed by the program, to steer the layout. */
const LAYOUT_HINT = /^ +# hint\b/

interface Context {
  readonly text: string
  /** How often each box is named, by its index. */
  readonly uses: readonly number[]
  /** The ids and the texts of the boxes. */
  readonly names: ReadonlySet<string>
  /** The names at the ends of typed arrows. */
  readonly ends: ReadonlySet<string>
}

type Guess = (clause: Clause, context: Context) => Advice | null

function hint(message: string, { from, to, line, column }: Range, fix?: Fix): Advice {
  return { severity: 'hint', message, from, to, line, column, ...(fix && { fix }) }
}

/** At most one for each statement, beside those about spelling. */
export function hintsFor(text: string, reading: Reading): Advice[] {
  const { boxes } = reading.model
  const uses = boxes.map(() => 0)
  for (const clause of reading.clauses) for (const box of clause.boxes) uses[box]++
  const names = new Set(boxes.flatMap(({ id, label }) => [id, label]))
  const byArrows = reading.clauses.flatMap(({ statement }) => (statement.hasArrows ? statement.chain : []))
  const context = { text, uses, names, ends: new Set(byArrows.map(({ word }) => word.text)) }
  const hints = misspellings(reading, context)
  for (const clause of reading.clauses) {
    if (hints.length >= MOST_HINTS) break
    const { chain, to } = clause.statement
    if (chain.length === 0 || LAYOUT_HINT.test(text.slice(to, to + 20))) continue
    const guesses = clause.statement.hasArrows ? BY_ARROWS : IN_SHORTHAND
    const found = guesses.reduce<Advice | null>((found, guess) => found ?? guess(clause, context), null)
    if (found) hints.push(withSoundFix(text, found))
  }
  return hints
}

/** The rarer of two like names, or the later. */
function misspellings(reading: Reading, { text, uses }: Context): Advice[] {
  const boxes = reading.model.boxes.map((box, index) => ({ ...box, uses: uses[index] }))
  const like = nearMisses(boxes.toSorted((a, b) => b.uses - a.uses).map(({ id }) => id))
  const isDeclared = (id: Id): boolean => reading.names.byId.has(id)
  const suspects = boxes.filter(({ id, uses }) => like.has(id) && uses <= 2 && !isDeclared(id)).slice(0, MOST_SUSPECTS)
  // Whoever names both in one statement means two boxes.
  const meet = (...ids: (Id | undefined)[]): boolean =>
    reading.clauses.some((clause) => ids.every((id) => clause.boxes.some((box) => boxes[box].id === id)))
  return suspects
    .filter(({ id }) => !meet(id, like.get(id)))
    .map(({ id, range }) => {
      const meant = like.get(id) ?? id
      const edits = respelled(text, reading, (word, box) => (box === id ? meant : word))
      const title = `Type ${cite(spellByArrow(meant))}`
      return hint(`${cite(id)} is a box of its own, beside ${cite(meant)}.`, range, { title, edits })
    })
}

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

const fullStop: Guess = ({ statement: { chain, to }, boxes }, { uses }) => {
  const { word } = chain[chain.length - 1]
  const isOnce = uses[boxes[boxes.length - 1]] === 1
  if (word.kind !== 'word' || word.to !== to || !isOnce || !FULL_STOP.test(word.text)) return null
  return hint(`The ${cite(word.text.slice(-1))} is part of this name.`, word, withoutLastSign(word))
}

/** `crew -> pump: start / alarm`, out of the habit of shorthand. */
const feedbackInLabel: Guess = ({ statement }, { text }) => {
  const { chain, steps, axis, styles } = statement
  const label = steps.at(0)?.forward.labels.find(({ text, quoted }) => !quoted && text.includes(' / '))
  if (!label || chain.length !== 2 || steps[0].reverse.draws || styles.length > 0) return null
  const at = text.slice(label.from, label.to).search(/ +\/ /)
  if (at < 0) return null
  const slash = { from: label.from + at, to: text.indexOf('/', label.from + at) + 1 }
  const [first, second] = chain.map(({ word }) => spellByArrow(word.text))
  const edits = [replacing(slash, `; ${first} <- ${second}${axis === 'h' ? ' -' : ''}:`)]
  const message = 'By an arrow, a slash is part of the label. Feedback is typed with `<-`.'
  return hint(message, label, { title: 'Make what follows the slash feedback', edits })
}

/** `crew -> pump start`, where `pump` is a box. */
const missingColon: Guess = ({ statement: { chain, steps, to }, boxes }, { text, uses, ends }) => {
  const { word } = chain[chain.length - 1]
  if (steps.length === 0 || word.to !== to || uses[boxes[boxes.length - 1]] > 1) return null
  const words = word.text.split(' ', MOST_WORDS)
  const name = words
    .map((_, count) => words.slice(0, count).join(' '))
    .findLast((start) => start !== '' && ends.has(start) && text.startsWith(`${start} `, word.from))
  if (name === undefined) return null
  const at = word.from + name.length
  const fix = { title: `Type a colon after ${cite(name)}`, edits: [{ from: at, to: at, insert: ':' }] }
  return hint(`${cite(word.text)} is a new box, beside ${cite(name)}. A label follows a colon.`, word, fix)
}

const IN_SHORTHAND = [splitName, unlabelledEnd, splitTitle, arrowInText, tightSlash, dashedList, fullStop]
const BY_ARROWS = [feedbackInLabel, missingColon, fullStop]
