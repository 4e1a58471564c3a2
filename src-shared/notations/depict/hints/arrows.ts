// Guesses about a statement that is typed with arrows.
import type { Edit } from '../../../diagnostic.ts'
import { replacing } from '../../edits.ts'
import { typing } from '../fixes.ts'
import { arrowToEach } from '../slips/names.ts'
import { cite, spell, spellByArrow } from '../spell.ts'
import { styleOf } from '../styles.ts'
import { span } from '../syntax.ts'
import { type Guess, hint, isLooseWords, MOST_WORDS } from './guess.ts'
import { fullStop } from './shorthand.ts'

/** `crew -> pump: start / alarm`, out of the habit of shorthand. */
const feedbackInLabel: Guess = ({ statement }, { text }) => {
  const { chain, steps, axis, styles } = statement
  const label = steps.at(0)?.forward.labels.find(({ text, quoted }) => !quoted && / (?:\/|<-) /.test(text))
  if (!label || chain.length !== 2 || steps[0].reverse.draws || styles.length > 0) return null
  const found = / +(\/|<-)(?= )/.exec(text.slice(label.from, label.to))
  if (!found) return null
  const sign = { from: label.from + found.index, to: label.from + found.index + found[0].length }
  const [first, second] = chain.map(({ word }) => spellByArrow(word.text))
  const edits = [replacing(sign, `; ${first} <- ${second}${axis === 'h' ? ' -' : ''}:`)]
  const message = `Here ${cite(found[1])} is part of the label. Feedback is a statement of its own, with \`<-\`.`
  return hint(message, label, { title: `Make what follows ${cite(found[1])} feedback`, edits })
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

/** `crew -> pump: go; then stop`, and labels on the lines after a colon or a comma. */
const strayLabels: Guess = ({ statement, container }, context, at) => {
  const { text, clauses } = context
  if (statement.steps.length === 0 || statement.styles.length > 0) return null
  const hasColon = text.slice(statement.chain[statement.chain.length - 1].word.to, statement.to).includes(':')
  const isOpen = hasColon && /[:,]/.test(text[statement.to - 1])
  const edits: Edit[] = []
  let last = statement
  for (const next of clauses.slice(at + 1, at + 1 + MOST_WORDS)) {
    if (next.container !== container || !isLooseWords(next, context)) break
    const gap = { from: last.to, to: next.statement.chain[0].word.from }
    const between = text.slice(gap.from, gap.to)
    const goesOn = isOpen && (last === statement || next.statement.column > statement.column)
    if (!/^ *; *$/.test(between) && !(goesOn && /^ *\r?\n[ \t]*(?:- )?$/.test(between))) break
    edits.push(replacing(gap, last !== statement ? ', ' : isOpen ? ' ' : hasColon ? ', ' : ': '))
    last = next.statement
  }
  // With no label before them, several are a list of boxes rather than a mistyped colon.
  if (edits.length === 0 || (!hasColon && edits.length > 1)) return null
  const message =
    'A `;` or a new line ends the statement, so these words are boxes. Labels follow a colon, with commas between them.'
  return hint(message, span(clauses[at + 1].statement, last), { title: 'Make them labels', edits })
}

/** `crew -> pump (start)` */
const labelInParentheses: Guess = ({ statement: { chain, to }, boxes }, { text, uses }) => {
  const { word } = chain[chain.length - 1]
  if (chain.length < 2 || word.kind !== 'word' || word.to !== to || uses[boxes[boxes.length - 1]] > 1) return null
  const [whole, label] = / \(([^()]+)\)$/.exec(text.slice(word.from, word.to)) ?? []
  if (!whole) return null
  const fix = typing(`: ${label}`, { from: to - whole.length, to })
  return hint('These parentheses are part of the name. A label follows a colon.', word, fix)
}

/** `crew -> pump and valve` */
const severalNames: Guess = ({ statement, boxes }, { text, uses }) => {
  for (const [at, { word }] of statement.chain.entries()) {
    const parts = word.kind === 'word' && uses[boxes[at]] === 1 ? word.text.split(/ (?:and|[&+/]) /) : []
    if (parts.length < 2) continue
    const message = `${cite(word.text)} is one box. For several, type an arrow to each.`
    return hint(message, word, arrowToEach(text, statement, word, parts) ?? undefined)
  }
  return null
}

/** `crew -> pump: fill -` */
const dashAfterLabel: Guess = ({ statement: { chain, axis, to, line, column, from } }, { text }) => {
  const { word, bodies } = chain[chain.length - 1]
  if (axis !== 'v' || bodies.length > 0 || text[word.to] !== ':' || !text.endsWith(' -', to)) return null
  const edits = [replacing({ from: word.to, to: word.to }, ' -'), replacing({ from: to - 2, to }, '')]
  const dash = { from: to - 1, to, line, column: column + to - 1 - from }
  return hint('This dash is part of the label. To set the boxes side by side, it goes before the colon.', dash, {
    title: 'Move the dash before the colon',
    edits,
  })
}

/** `crew -> pump [dashed]`, and Mermaid's `p[Feed pump] --> t[Tank]`. */
const otherBrackets: Guess = ({ statement, boxes }, context, at) => {
  const { text, clauses } = context
  const held = statement.chain.flatMap(({ word, bodies }, index) => {
    const inner = clauses.slice(at + 1, at + 1 + MOST_WORDS).find(({ container }) => container === boxes[index])
    const [body] = bodies
    const isLoose = bodies.length === 1 && body.statements.length === 1 && inner?.statement === body.statements[0]
    if (!isLoose || !isLooseWords(inner, context) || text[body.to - 1] !== ']') return []
    return { word, body, words: inner.statement.chain.map(({ word }) => word.text) }
  })
  const last = held.at(-1)
  if (last?.body.to === statement.to && last.words.every(styleOf)) {
    const fix = typing(` @ ${last.words.join(' ')}`, { from: last.word.to, to: last.body.to })
    return hint('Brackets make a container. A style follows `@`.', last.body, fix)
  }
  const named = held.filter(({ word, body }) => word.to === body.from)
  if (named.length === 0) return null
  const texts = named.map(({ word, words }) => `${spell(word.text)}: ${words.join(' ')}; `).join('')
  const edits = [
    replacing({ from: statement.from, to: statement.from }, texts),
    ...named.map(({ body }) => replacing(body, '')),
  ]
  const message = 'Brackets make a container. The text of a box is typed `p: feed pump`.'
  return hint(message, named[0].body, { title: 'Make it the text of the box', edits })
}

// prettier-ignore
export const BY_ARROWS = [
  feedbackInLabel, labelInParentheses, severalNames, missingColon, strayLabels, dashAfterLabel, otherBrackets, fullStop,
]
