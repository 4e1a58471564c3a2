// Decides what one statement is. A mistake is reported, and as much as is still clear is kept, so that the picture
// holds still while a line is half-typed.
import { arrowFormOf, readArrows } from './arrows.ts'
import { type Chain, readChain, spellChain } from './chain.ts'
import { isBody, isChain, isToken, isWord, type Item, nameIn, NOTHING, phraseOf, splitAt, trimmed } from './items.ts'
import { isSpokenOf, readStep } from './labels.ts'
import { readList } from './lists.ts'
import type { Problems } from '../problems.ts'
import { cite, spell } from './spell.ts'
import { type Body, span, type Statement, type Step, type Subject } from './syntax.ts'
import type { Token } from './tokens.ts'

/** `items` is not empty. */
export function readStatement(items: readonly Item[], isList: boolean, problems: Problems): Statement {
  const strays: Body[] = []
  const arrows = arrowFormOf(items)
  const at = arrows ? arrows.stylesAt : items.findIndex((item) => item.kind === '@')
  const styles = at < 0 ? NOTHING : readStyles(items.slice(at), strays, problems)
  if (at === 0)
    problems.error('Name what to style before the `@`: `pump @ red`.', span(items[0], items[items.length - 1]))
  const subject = at < 0 ? items : items.slice(0, at)
  const { chainName, shownText, chain, axis, steps } = arrows
    ? readArrows(arrows, strays, problems)
    : isList
      ? readList(subject, strays, problems)
      : readShorthand(subject, at >= 0, strays, problems)

  for (const body of strays) problems.error(STRAY_BODY, { ...span(body, body), to: body.from + 1 })
  const { from, line, column } = items[0]
  const { to } = items[items.length - 1]
  const strayBodies = strays.length > 0 ? strays : NOTHING
  const hasArrows = arrows !== null
  return {
    from,
    to,
    line,
    column,
    items: trimmed(items),
    hasArrows,
    isList,
    chainName,
    shownText,
    chain,
    axis,
    steps,
    styles,
    strayBodies,
  }
}

function readShorthand(subject: readonly Item[], styled: boolean, strays: Body[], problems: Problems): Subject {
  const sections = splitAt(subject, ':')
  const name = sections.length > 1 ? nameIn(sections[0]) : null
  if (name && sections.length === 2 && !isChain(sections[1])) {
    const words = sections[1].filter(isToken)
    if (words.length === 0) problems.error(textIsMissing(name), span(name, subject[1]))
    const chain = [{ word: name, bodies: sections[1].filter(isBody) }]
    return { chainName: null, shownText: words.length > 0 ? phraseOf(words) : null, chain, axis: 'v', steps: NOTHING }
  }

  const boxes = sections[name ? 1 : 0]
  const labels = sections.slice(name ? 2 : 1)
  const chain = readChain(boxes, strays, problems)
  let steps = labels.length > 0 ? readSteps(labels, styled, strays, problems) : NOTHING
  if (labels.length > 0 && labels.length >= chain.mentions.length) {
    reportExtraColon(subject, name, chain, problems)
    steps = steps.slice(0, Math.max(0, chain.mentions.length - 1))
  }
  return { chainName: name, shownText: null, chain: chain.mentions, axis: chain.axis, steps }
}

const STRAY_BODY =
  'Brackets go straight after the name of their container: `plant [ pump ]`, or `_group [ pump ]` for no title. ' +
  'Put text that holds a bracket in quotes.'

function textIsMissing(name: Token): string {
  const word = spell(name.text)
  return `Type the text that the box shows, ${cite(`${word}: text`)}, or a second box before the colon, ${cite(`${word} other: label`)}.`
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
  const steps = sections.map((items) => {
    if (items.every(isToken)) return readStep(items, styled, problems)
    for (const item of items) if (isBody(item)) strays.push(item)
    return readStep(items.filter(isToken), styled, problems)
  })
  return steps.some((step) => isSpokenOf(step.forward) || isSpokenOf(step.reverse)) ? steps : NOTHING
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
