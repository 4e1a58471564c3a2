// By an arrow, a name runs on to the colon and a label to the comma, over signs that were meant to end them.
import { type Edit, replacing } from '../../edits.ts'
import { typing } from '../fixes.ts'
import { cite, spellByArrow } from '../spell.ts'
import { type Phrase, span } from '../syntax.ts'
import type { Token } from '../tokens.ts'
import { isLooseWords, isNew, MOST_WORDS, type Rule, slip, type Typed } from './rule.ts'

/** A name of several words that ends its statement, and so may have swallowed a label. One that is typed twice is meant. */
function lastName(typed: Typed): (Token & { source: string }) | null {
  const { chain, to } = typed.statement
  const { word } = chain[chain.length - 1]
  if (chain.length < 2 || word.to !== to || !word.text.includes(' ') || !isNew(typed, -1)) return null
  return { ...word, source: typed.text.slice(word.from, word.to) }
}

/** What people type for a colon: a dash, `=` or `|` between spaces, or only the label's quotes. */
const FOR_A_COLON = /^([^"“]*?\S)(?: +[-–—=|] +(?=\S)| +(?=["“][^"“”]+["”]$))/

/** `crew -> pump - fill` */
export const signForColon: Rule = (typed) => {
  const word = lastName(typed)
  const [whole, name] = (word && FOR_A_COLON.exec(word.source)) ?? []
  if (!word || !whole) return null
  const fix = typing(': ', { from: word.from + name.length, to: word.from + whole.length })
  return slip(`${cite(word.text)} is one box. A label follows a colon; for one name, use quotes.`, word, fix)
}

/** `crew -> pump (start)` */
export const labelInParentheses: Rule = (typed) => {
  const word = lastName(typed)
  const [whole, label] = (word && / \(([^()]+)\)$/.exec(word.source)) ?? []
  if (word?.kind !== 'word' || !whole) return null
  const fix = typing(`: ${label}`, { from: word.to - whole.length, to: word.to })
  return slip('These parentheses are part of the name. A label follows a colon.', word, fix)
}

/** `crew -> pump start`, where `pump` is a box. */
export const missingColon: Rule = (typed) => {
  const word = lastName(typed)
  const words = word?.source.split(' ', MOST_WORDS) ?? []
  const name = words
    .map((_, count) => words.slice(0, count).join(' '))
    .findLast((start) => typed.reading.runOnNames.has(start))
  if (!word || name === undefined) return null
  const at = word.from + name.length
  const fix = { title: `Type a colon after ${cite(name)}`, edits: [{ from: at, to: at, insert: ':' }] }
  return slip(`${cite(word.text)} is a new box, beside ${cite(name)}. A label follows a colon.`, word, fix)
}

const ANOTHER_STATEMENT = /(?:^| )(?:<?->|<-|→) [^:]+: /

/** `crew -> pump:: start`, and `crew -> pump: start -> tank: fill`. */
export const colonInLabel: Rule = ({ text, statement: { chain, steps } }) => {
  if (steps.length === 0) return null
  const { labels } = steps[0].forward.draws ? steps[0].forward : steps[0].reverse
  return labels.flatMap((label, at) => {
    if (label.quoted || !label.text.includes(':')) return []
    const source = text.slice(label.from, label.to)
    if (at === 0 && source.startsWith(': ')) {
      const edits = [{ from: label.from, to: label.from + 1, insert: '' }]
      return slip('The second colon is part of the label.', label, { title: 'Remove the second colon', edits })
    }
    const arrow = source.includes('"') ? -1 : source.search(ANOTHER_STATEMENT)
    if (arrow < 0) return []
    const before: Phrase | undefined = labels[at - 1]
    // After a comma the statement names both its boxes. Otherwise it goes on from the last.
    const edit =
      before && arrow > 0
        ? replacing({ from: before.to, to: label.from }, '; ')
        : replacing(
            { from: before?.to ?? label.from + arrow, to: label.from + arrow },
            `; ${spellByArrow(chain[chain.length - 1].word.text)}${arrow === 0 ? ' ' : ''}`,
          )
    const message = 'After the colon, an arrow is part of the label. Another statement needs a `;` or a new line.'
    return slip(message, label, { title: 'Start another statement', edits: [edit] })
  })
}

/** `crew -> pump: start / alarm`, out of the habit of shorthand. */
export const feedbackInLabel: Rule = ({ statement, text }) => {
  const { chain, steps, axis, styles } = statement
  const label = steps.at(0)?.forward.labels.find(({ text, quoted }) => !quoted && / (?:\/|<-) /.test(text))
  if (!label || chain.length !== 2 || steps[0].reverse.draws || styles.length > 0) return null
  const found = / +(\/|<-)(?= )/.exec(text.slice(label.from, label.to))
  if (!found) return null
  const sign = { from: label.from + found.index, to: label.from + found.index + found[0].length }
  const [first, second] = chain.map(({ word }) => spellByArrow(word.text))
  const edits = [replacing(sign, `; ${first} <- ${second}${axis === 'h' ? ' -' : ''}:`)]
  const message = `Here ${cite(found[1])} is part of the label. Feedback is a statement of its own, with \`<-\`.`
  return slip(message, label, { title: `Make what follows ${cite(found[1])} feedback`, edits })
}

/** `crew -> pump: go; then stop`, and labels on the lines after a colon or a comma. */
export const strayLabels: Rule = ({ statement, container, text, reading, at }) => {
  const { clauses } = reading
  if (statement.steps.length === 0 || statement.styles.length > 0) return null
  const hasColon = text.slice(statement.chain[statement.chain.length - 1].word.to, statement.to).includes(':')
  const isOpen = hasColon && /[:,]/.test(text[statement.to - 1])
  const edits: Edit[] = []
  let last = statement
  for (const next of clauses.slice(at + 1, at + 1 + MOST_WORDS)) {
    if (next.container !== container || !isLooseWords(next, reading)) break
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
  return slip(message, span(clauses[at + 1].statement, last), { title: 'Make them labels', edits })
}

/** `crew -> pump: fill -` */
export const dashAfterLabel: Rule = ({ statement: { chain, axis, to, line, column, from }, text }) => {
  const { word, bodies } = chain[chain.length - 1]
  if (axis !== 'v' || bodies.length > 0 || text[word.to] !== ':' || !text.endsWith(' -', to)) return null
  const edits = [replacing({ from: word.to, to: word.to }, ' -'), replacing({ from: to - 2, to }, '')]
  const dash = { from: to - 1, to, line, column: column + to - 1 - from }
  return slip('This dash is part of the label. To set the boxes side by side, it goes before the colon.', dash, {
    title: 'Move the dash before the colon',
    edits,
  })
}
