// Decides what one statement is. A mistake is reported, and as much as is still clear is kept, so that the picture
// holds still while a line is half-typed.
import { mapped } from '../../arrays.ts'
import { warnOfGluedArrow, withArrowWords } from './arrow-words.ts'
import { type Chain, readChain, spellChain } from './chain.ts'
import { isBody, isDash, isToken, isWord, type Item, NOTHING, phraseOf, splitAt } from './items.ts'
import { readStep, saysNothing, SILENT_STEP } from './labels.ts'
import { Problems } from '../problems.ts'
import { cite, spell } from './spell.ts'
import { type Body, span, type Statement, type Step } from './syntax.ts'
import type { Token } from './tokens.ts'

/** `items` is not empty. */
export function readStatement(items: readonly Item[], problems: Problems): Statement {
  const strays: Body[] = []
  const at = items.findIndex((item) => item.kind === '@')
  const styles = at < 0 ? NOTHING : readStyles(items.slice(at), strays, problems)
  const subject = at < 0 ? items : items.slice(0, at)
  if (at === 0)
    problems.error('Name what to style before the `@`: `pump @ red`.', span(items[0], items[items.length - 1]))

  const sections = splitAt(subject, ':')
  const name = sections.length > 1 ? nameIn(sections[0]) : null
  let shownText: Statement['shownText'] = null
  let chainName: Token | null = null
  let chain: Chain
  let steps: readonly Step[] = NOTHING

  if (name && sections.length === 2 && !isChain(sections[1])) {
    const words = sections[1].filter(isToken)
    if (words.length > 0) shownText = phraseOf(words)
    else problems.error(textIsMissing(name), span(name, subject[1]))
    warnOfGluedArrow(name, 'v', () => readStep(words, false, new Problems()), problems)
    const bodies = sections[1].filter(isBody)
    chain = { mentions: [{ word: name, bodies }], axis: 'v', arrowWords: null }
  } else {
    chainName = name
    const [boxes, ...labels] = name ? sections.slice(1) : sections
    chain = readChain(boxes, strays, problems)
    if (labels.length > 0) steps = readSteps(labels, at >= 0, strays, problems)
    if (chain.mentions.length === 1) {
      warnOfGluedArrow(chain.mentions[0].word, chain.axis, () => steps[0] ?? SILENT_STEP, problems)
    }
    if (labels.length > 0 && labels.length >= chain.mentions.length) {
      reportExtraColon(subject, name, chain, problems)
      steps = steps.slice(0, Math.max(0, chain.mentions.length - 1))
    }
    if (chain.arrowWords) steps = withArrowWords(steps, chain, problems)
  }

  for (const body of strays) problems.error(STRAY_BODY, { ...span(body, body), to: body.from + 1 })
  const { from, line, column } = items[0]
  const { to } = items[items.length - 1]
  const strayBodies = strays.length > 0 ? strays : NOTHING
  const { mentions, axis } = chain
  return { from, to, line, column, chainName, shownText, chain: mentions, axis, steps, styles, strayBodies }
}

const STRAY_BODY =
  'Brackets go straight after the name of their container: `plant [ pump ]`, or `_group [ pump ]` for no title. ' +
  'Put text that holds a bracket in quotes.'

function textIsMissing(name: Token): string {
  const word = spell(name.text)
  return `Type the text that the box shows, ${cite(`${word}: text`)}, or a second box before the colon, ${cite(`${word} other: label`)}.`
}

/** A single word before the first colon names a box or a chain. */
function nameIn(section: readonly Item[]): Token | null {
  const [word] = section
  return section.length === 1 && isToken(word) && isWord(word) && !isDash(word) && word.text !== '' ? word : null
}

/** Whether what follows `name:` can only be a chain: it ends or starts with a dash, or goes on after brackets. */
function isChain(items: readonly Item[]): boolean {
  const firstBody = items.findIndex(isBody)
  if (firstBody >= 0 && items.findLastIndex(isToken) > firstBody) return true
  return items.length > 2 && (isDash(items[0]) || isDash(items[items.length - 1]))
}

/** `items` start with the `@`. */
function readStyles(items: readonly Item[], strays: Body[], problems: Problems): Token[] {
  const styles: Token[] = []
  for (const item of items) {
    if (isBody(item)) strays.push(item)
    else if (isWord(item)) styles.push(item)
    else if (item.kind === ':' || item.kind === '/') {
      problems.error(
        'Styles come last, after the labels: `crew pump: start @ red`.',
        span(item, items[items.length - 1]),
      )
      for (const rest of items) if (isBody(rest) && rest.from > item.from) strays.push(rest)
      return styles
    }
  }
  if (styles.length === 0) problems.error('Type a style after the `@`, such as `@ red`.', items[0])
  return styles
}

function readSteps(sections: readonly Item[][], styled: boolean, strays: Body[], problems: Problems): readonly Step[] {
  const steps = mapped(sections, (items) => {
    for (const item of items) if (isBody(item)) strays.push(item)
    return readStep(items.filter(isToken), styled, problems)
  })
  return steps.every((step) => saysNothing(step.forward) && saysNothing(step.reverse)) ? NOTHING : steps
}

function reportExtraColon(subject: readonly Item[], name: Token | null, chain: Chain, problems: Problems): void {
  const links = Math.max(0, chain.mentions.length - 1)
  const colon = subject.filter((item) => item.kind === ':')[links + (name ? 1 : 0)]
  const message =
    links === 0
      ? 'Labels need two boxes before their colon: `crew pump: start`. Put text that holds a colon in quotes.'
      : `${cite(spellChain(chain.mentions))} has ${links === 1 ? 'one link, so it takes one colon' : `${links} links, so it takes ${links} colons`}. ` +
        'Add a box, remove this colon, or put a label that holds a colon in quotes.'
  problems.error(message, span(colon, subject[subject.length - 1]))
}
