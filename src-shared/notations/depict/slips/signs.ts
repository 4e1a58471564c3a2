// Slips that one statement shows by itself: signs from lists, prose and other notations, read as names and labels.
import type { Edit, Fix, Range } from '../../../diagnostic.ts'
import { MAX_WORD } from '../../../model/limits.ts'
import { replacing } from '../../edits.ts'
import type { Problems } from '../../problems.ts'
import { wayOfItem } from '../arrows.ts'
import { typing } from '../fixes.ts'
import { isBody, isDash, isToken, type Item, phraseOfAnyLength, splitAt, touch } from '../items.ts'
import { ARROW_LIKE, BULLET, LINE_LIKE, OTHER_QUOTES, RULE, wayOf, type Way } from '../lookalikes.ts'
import { ARROW_WORDS, cite, quoted, spell } from '../spell.ts'
import { span, type Statement } from '../syntax.ts'
import type { Token } from '../tokens.ts'
import { warnsOfLabelInArrow } from './arrow-labels.ts'
import { warnsOfAttributes } from './attributes.ts'
import { warnsOfComment, warnsOfLoneSigns } from './other-signs.ts'
import { warnOfSplitLabels } from './split-labels.ts'

export interface Typed {
  /** The whole description. */
  readonly text: string
  readonly items: readonly Item[]
  readonly statement: Statement
}

/** Most statements are plain words, and need no second look. */
const PLAIN = /^[\p{L}\p{N}_]+(?:[-_.][\p{L}\p{N}]+)*$/u
const isPlain = (item: Item, at: number, items: readonly Item[]): boolean =>
  item.kind === 'word'
    ? PLAIN.test(item.text) || (at > 0 && (item.text === '->' || item.text === '<-' || item.text === '-'))
    : !(touch(items[at - 1], item) && touch(item, items[at + 1]))

export function warnOfSigns(typed: Typed, slips: Problems): void {
  const { text, items, statement } = typed
  if (warnsOfAttributes(text, items, statement, slips) || items.every(isPlain)) return
  if (
    warnsOfComment(typed, slips) ||
    warnsOfLoneSigns(typed, slips) ||
    warnsOfRule(typed, slips) ||
    warnsOfMark(typed, slips)
  )
    return
  if (warnsOfLabelInArrow(text, items, statement, slips)) return
  const styles = statement.hasArrows ? -1 : items.findIndex(({ kind }) => kind === '@')
  const [first, ...others] = splitAt(styles < 0 ? items : items.slice(0, styles), ':')
  const [head, ...labels] = statement.chainName ? others : [first, ...others]
  if (statement.chainName && warnsOfArrows(typed, first, [], slips)) return
  if (!warnsOfArrows(typed, head, labels, slips)) warnOfOtherQuotes(head, 1, slips)
  if (statement.hasArrows || statement.shownText || labels.length === 0) return
  for (const section of labels) warnOfOtherQuotes(section, 2, slips)
  const start = items.indexOf(head[head.length - 1]) + 2
  warnOfSplitLabels(items.slice(start, styles < 0 ? undefined : styles).filter(isToken), slips)
}

function warnsOfRule({ text, items, statement }: Typed, slips: Problems): boolean {
  const [word] = items
  if (word.kind !== 'word' || !RULE.test(word.text)) return false
  const isFence = /^[`~]/.test(word.text)
  if (items.length > 2 || (items.length === 2 && (!isFence || isBody(items[1])))) return false
  const lineEnd = word.column === 1 ? (/^\r?\n/.exec(text.slice(statement.to, statement.to + 2))?.[0].length ?? 0) : 0
  const edits = [{ from: word.from, to: statement.to + lineEnd, insert: '' }]
  const what = isFence ? 'fence' : 'rule'
  slips.warn(`This Markdown ${what} is drawn as a box.`, statement, { title: `Remove the ${what}`, edits })
  return true
}

/** A bullet, or a number in a list. */
function warnsOfMark({ text, items, statement }: Typed, slips: Problems): boolean {
  const [word, next] = items
  if (word.kind !== 'word') return false
  const isDashBullet = statement.hasArrows && isDash(word) && next !== undefined
  const source = text.slice(word.from, Math.min(statement.to, (next ?? word).from + 2))
  const length = isDashBullet ? next.from - word.from : BULLET.exec(source)?.[0].length
  const follower = length !== undefined && word.from + length < word.to ? word : next
  if (length === undefined || !follower || isBody(follower) || isDash(follower) || wayOfItem(follower)) return false
  if (follower.kind !== 'word' && follower.kind !== 'quoted') return false

  const mark = cite(source.slice(0, length).trim())
  const message = isDashBullet
    ? 'This dash is read as part of a name. To set boxes side by side, put it after them: `pump -> tank -`.'
    : `${mark} is read as ${statement.hasArrows || follower === word ? 'part of a name' : 'a box'}. If it is meant as one, use quotes.`
  const edits = [{ from: word.from, to: word.from + length, insert: '' }]
  slips.warn(message, word, { title: 'Remove the marks of the list', edits })
  return true
}

interface Sign extends Range {
  readonly text: string
  readonly way: Way
}

/** `=>`, `--`, and an arrow with no spaces around it. */
function warnsOfArrows(typed: Typed, head: readonly Item[], labels: readonly Item[][], slips: Problems): boolean {
  const { text, statement } = typed
  const signs = head.flatMap((item) => signsIn(item, typed))
  if (signs.length === 0) return false
  const [start, end] = [head[0].from, head.findLast((item) => !isDash(item))?.to]
  const isBetween = signs.every(({ from, to }, at) => from > start && to !== end && !isBlank(text, signs[at - 1], from))
  const [first] = signs
  const what =
    head.some(({ from, to }) => from === first.from && to === first.to) && !statement.hasArrows
      ? 'a box'
      : 'part of a name'
  if (!isBetween) {
    // With nothing at one end it may be a name, unless an arrow is being typed.
    if (signs.length > 1 || first.from === start || what !== 'a box') return false
    const edits = [{ from: head[head.findIndex(({ from }) => from === first.from) - 1].to, to: first.to, insert: '' }]
    slips.warn(`${cite(first.text)} is read as a box.`, first, { title: `Remove ${cite(first.text)}`, edits })
    return true
  }
  const advice = ARROW_WORDS.has(first.text) ? 'Put spaces around an arrow.' : `An arrow is typed ${cite(first.way)}.`
  const fix = inShorthand(typed, head, labels, signs) ?? withArrows(text, signs)
  slips.warn(`${cite(first.text)} is read as ${what}. ${advice}`, first, fix)
  return true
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

/** `'feed pump'`, over at least `fewest` words. */
function warnOfOtherQuotes(section: readonly Item[], fewest: number, slips: Problems): void {
  const keepsWords = fewest > 1 && section.some(({ kind }) => kind === ',')
  let opened: { at: number; open: string; close: string } | null = null
  for (const [at, item] of keepsWords ? [] : section.entries()) {
    if (item.kind !== 'word' || wayOfItem(item)) {
      opened = null
      continue
    }
    const pair = OTHER_QUOTES.find(([open]) => item.text.startsWith(open))
    if (pair && !(opened && item.text === opened.close)) opened = { at, open: pair[0], close: pair[1] }
    if (!opened || !item.text.endsWith(opened.close)) continue
    const words: Token[] = section.slice(opened.at, at + 1).filter(isToken)
    const phrase = phraseOfAnyLength(words)
    const inner = phrase.text.slice(opened.open.length, -opened.close.length).trim()
    if (inner === '' && words.length === 1) continue
    if (inner !== '' && inner.length <= MAX_WORD && words.length >= fewest) {
      const message = 'Only double quotes are quotes here, so these signs are drawn.'
      slips.warn(message, phrase, typing(quoted(inner), phrase))
    }
    opened = null
  }
}
