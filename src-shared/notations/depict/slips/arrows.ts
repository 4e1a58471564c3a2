// Arrows as other notations spell them, and arrows where they are only text.
import type { Edit, Fix, Range } from '../../../diagnostic.ts'
import { replacing } from '../../edits.ts'
import { wayOfItem } from '../arrows.ts'
import { typing } from '../fixes.ts'
import { isDash, type Item, touch } from '../items.ts'
import { ARROW_LIKE, LINE_LIKE, type Way, wayOf } from '../lookalikes.ts'
import { ARROW_WORDS, cite, citeName, spell } from '../spell.ts'
import { span } from '../syntax.ts'
import { LONGEST, type Rule, sectionsOf, type Slip, slip, type Typed } from './rule.ts'

/** `crew - > pump` */
export const spacedArrow: Rule = ({ statement }) => {
  if (statement.hasArrows) return null
  const { head } = sectionsOf(statement)
  const pairAt = (at: number): string =>
    head
      .slice(at, at + 2)
      .map((item) => (item.kind === 'word' ? item.text : ''))
      .join(' ')
  const at = head.findIndex((_, at) => ['- >', '< -'].includes(pairAt(at)))
  if (at < 1 || at + 2 >= head.length) return null
  const arrow = span(head[at], head[at + 1])
  return slip('An arrow has no space in it.', arrow, typing(pairAt(at).replace(' ', ''), arrow))
}

/** `a -- go --> b`, `a -go-> b` and `a -->|go| b`. Each takes one arrow alone. */
const FORMS = [
  /^([^<>|]+?)\s+--\s*([^<>|\s-][^<>|]*?)\s*-->\s*([^<>|]+)$/,
  /^([^<>|]+?)\s+-([^<>|\s-][^<>|]*?)(?<![\s-])->\s*([^<>|]+)$/,
  /^([^<>|]+?)\s*--?>\s*\|\s*([^<>|\s][^<>|]*?)\s*\|\s*([^<>|]+)$/,
]

export const labelInArrow: Rule = ({ text, statement }) => {
  const { items, from, to } = statement
  if (to - from > LONGEST / 2 || items.some((item) => item.kind !== 'word' || isDash(item))) return null
  const found = FORMS.map((form) => form.exec(text.slice(from, to))).find((match) => match !== null)
  // The dots of `-.->` are its shaft.
  if (!found || /^\.+$/.test(found[2])) return null
  const [, first, label, second] = found
  const message = 'A label goes after the names and a colon. Within the arrow, it is read as part of a name.'
  return slip(message, statement, typing(`${first} -> ${second}: ${label}`, statement))
}

/** `loop: crew -> pump` gives a box a text. */
export const arrowInText: Rule = ({ statement: { shownText, chain } }) => {
  if (!shownText || shownText.quoted || !/ (?:<-|<?->|→) /.test(shownText.text)) return null
  const { to } = shownText
  const fix = { title: 'Draw the arrow', edits: [{ from: to, to, insert: ':' }] }
  return slip(
    `This is the text of the box ${citeName(chain[0].word.text)}. A named chain has a second colon.`,
    shownText,
    fix,
  )
}

interface Sign extends Range {
  readonly text: string
  readonly way: Way
}

/** `=>`, `--`, and an arrow with no spaces around it. */
export const otherArrow: Rule = (typed) => {
  const { head, labels } = sectionsOf(typed.statement)
  const { chainName } = typed.statement
  return (chainName && arrowAmong(typed, [chainName], [])) ?? arrowAmong(typed, head, labels)
}

function arrowAmong(typed: Typed, head: readonly Item[], labels: readonly Item[][]): Slip | null {
  const { text, statement } = typed
  const signs = head.flatMap((item) => signsIn(item, typed))
  if (signs.length === 0) return null
  const [start, end] = [head[0].from, head.findLast((item) => !isDash(item))?.to]
  const isBetween = signs.every(({ from, to }, at) => from > start && to !== end && !isBlank(text, signs[at - 1], from))
  const [first] = signs
  const what =
    head.some(({ from, to }) => from === first.from && to === first.to) && !statement.hasArrows
      ? 'a box'
      : 'part of a name'
  if (!isBetween) {
    // With nothing at one end it may be a name, unless an arrow is being typed.
    if (signs.length > 1 || first.from === start || what !== 'a box') return null
    const edits = [{ from: head[head.findIndex(({ from }) => from === first.from) - 1].to, to: first.to, insert: '' }]
    return slip(`${cite(first.text)} is read as a box.`, first, { title: `Remove ${cite(first.text)}`, edits })
  }
  const advice = ARROW_WORDS.has(first.text) ? 'Put spaces around an arrow.' : `An arrow is typed ${cite(first.way)}.`
  const fix = inShorthand(typed, head, labels, signs) ?? withArrows(text, signs)
  return slip(`${cite(first.text)} is read as ${what}. ${advice}`, first, fix)
}

const isBlank = (text: string, before: Range | undefined, to: number): boolean =>
  before !== undefined && text.slice(before.to, to).trim() === ''

function signsIn(item: Item, { text, statement }: Typed): Sign[] {
  if (item.kind !== 'word' || wayOfItem(item)) return []
  const source = text.slice(item.from, item.to)
  // By an arrow, `>` and `--` are ordinary text: `level > 5 -> alarm`.
  const isLine = !statement.hasArrows && LINE_LIKE.test(source)
  const found = isLine ? [{ 0: source, index: 0 }] : [...source.matchAll(ARROW_LIKE)]
  return found
    .filter(({ 0: sign }) => !(statement.hasArrows && ARROW_WORDS.has(sign)))
    .map(({ 0: sign, index }) => {
      const from = item.from + index
      return {
        text: sign,
        way: wayOf(sign),
        from,
        to: from + sign.length,
        line: item.line,
        column: item.column + index,
      }
    })
}

function withArrows(text: string, signs: readonly Sign[]): Fix {
  const gap = (at: number): string => (/\s/.test(text[at]) ? '' : ' ')
  const edits = signs.map((sign): Edit => replacing(sign, gap(sign.from - 1) + sign.way + gap(sign.to)))
  return { title: `Type ${cite(signs[0].way)} between spaces`, edits }
}

/** Labels with feedback, or for several links, would become plain text by an arrow. So those stay in shorthand. */
function inShorthand(
  typed: Typed,
  head: readonly Item[],
  labels: readonly Item[][],
  signs: readonly Sign[],
): Fix | null {
  const { text, statement } = typed
  const hasFeedback = labels[0]?.some((item, at, all) => item.kind === '/' && !touch(all[at - 1], item))
  const isForEachLink = labels.length > 1 && labels.length <= signs.length
  if (statement.hasArrows || !(hasFeedback || isForEachLink) || signs.some(({ way }) => way === '<-')) return null
  if (head.some(({ kind }) => kind !== 'word')) return null
  const names = head.filter((item) => !isDash(item))
  const whole = span(names[0], names[names.length - 1])
  const starts = [whole.from, ...signs.map(({ to }) => to)]
  const spelled = starts.map((from, at) => spell(text.slice(from, signs[at]?.from ?? whole.to).trim()))
  return typing(spelled.join(' '), whole)
}
