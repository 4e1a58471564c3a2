// Reads a statement that is typed with arrows: `flight crew -> brake unit: arm the brakes, set 5 L/min`.
// A name runs to the arrow, and a label to the next comma.
import type { Problems } from '../problems.ts'
import { beforeComment, NAME_IS_EMPTY } from './chain.ts'
import { typing } from './fixes.ts'
import {
  isBody,
  isChain,
  isDash,
  isToken,
  isWithinNumber,
  type Item,
  nameIn,
  NOTHING,
  phraseOf,
  touch,
  trimmed,
} from './items.ts'
import { SILENT_STEP } from './labels.ts'
import type { Way } from './lookalikes.ts'
import { ARROW_WORDS, cite } from './spell.ts'
import { type Body, type Mention, type Phrase, type Side, span, type Step, type Subject } from './syntax.ts'
import { styleOf } from './styles.ts'
import type { Token } from './tokens.ts'

export interface ArrowForm {
  readonly chainName: Token | null
  /** The names and the arrows. */
  readonly head: readonly Item[]
  readonly labels: readonly Item[]
  /** The index of the `@` among the statement's items, or -1. */
  readonly stylesAt: number
}

export const wayOfItem = (item: Item): Way | undefined =>
  item.kind === 'word' && item.text.length <= 4 ? ARROW_WORDS.get(item.text) : undefined

const isArrow = (item: Item): boolean => wayOfItem(item) !== undefined
const holdsArrow = (item: Item): boolean => item.kind === 'word' && (item.text.includes('->') || isArrow(item))

/**
 * Null for shorthand. An arrow counts only among a statement's boxes, since stored descriptions have it as plain text
 * elsewhere: `a b: x -> y` has three labels, `p: x -> y` is an abbreviation, and `a->b c` is two boxes.
 */
export function arrowFormOf(items: readonly Item[]): ArrowForm | null {
  if (!items.some(holdsArrow)) return null
  const stylesAt = items.findIndex((item, at) => item.kind === '@' && startsStyles(items, at))
  const subject = stylesAt < 0 ? items : items.slice(0, stylesAt)
  const [first, rest] = atColon(subject)
  const name = rest && nameIn(first)
  const [second, labels] = atColon(rest ?? NOTHING)
  const isNamedChain = name && (labels !== null || isChain(second))
  const head = isNamedChain ? second : first
  const isAbbreviation = name && !isNamedChain
  if ((isAbbreviation || !head.some(isArrow)) && !isLoneGluedArrow(head)) return null
  if (isNamedChain) return { chainName: name, head, labels: labels ?? NOTHING, stylesAt }
  return { chainName: null, head, labels: rest ?? NOTHING, stylesAt }
}

function atColon(items: readonly Item[]): [before: readonly Item[], after: readonly Item[] | null] {
  const colon = items.findIndex((item) => item.kind === ':')
  return colon < 0 ? [items, null] : [items.slice(0, colon), items.slice(colon + 1)]
}

function isLoneGluedArrow(head: readonly Item[]): boolean {
  const words = head.filter((item) => isToken(item) && !isDash(item))
  const ends = words.length === 1 && words[0].kind === 'word' ? words[0].text.split(/-?->/) : []
  return ends.length === 2 && !ends.includes('')
}

/** The `@` of `ops@site` and of `hold @ 5 bar` is text. */
function startsStyles(items: readonly Item[], at: number): boolean {
  const next = items.at(at + 1)
  if (next?.kind !== 'word') return true
  const isInWord = touch(items[at - 1], items[at]) && touch(items[at], next)
  // `bus@lane` was text before there were lanes, and stays so.
  if (styleOf(next.text)) return !(isInWord && next.text.toLowerCase() === 'lane')
  return !/^\d/.test(next.text) && !isInWord
}

/** Tells the brackets in an arrow's label, as in `flow [L/min]`, from those of a container. One serves one statement. */
export class LabelBrackets {
  #colons = 0
  #isInLabel = false
  #open = 0

  /** Whether the token that follows `items` is such a bracket. */
  takes(token: Token, items: readonly Item[]): boolean {
    if (token.kind === ':' && !this.#isInLabel && this.#colons++ < 2 && items.some(isArrow)) {
      const form = arrowFormOf([...items, token])
      this.#isInLabel = form !== null && form.stylesAt < 0 && form.head.some(isArrow)
    }
    const opens = this.#isInLabel && (token.kind === '[' || token.kind === '{')
    const closes = this.#open > 0 && (token.kind === ']' || token.kind === '}')
    this.#open += Number(opens) - Number(closes)
    return opens || closes
  }
}

/** Brackets that follow no name go to `strays`. */
export function readArrows(form: ArrowForm, strays: Body[], problems: Problems): Subject {
  let head = beforeComment(
    form.head.some(holdsGluedArrow) ? form.head.flatMap(splitAtArrows) : form.head,
    strays,
    problems,
  )
  const isSideways = head.length > 0 && isDash(head[head.length - 1])
  if (isSideways) head = head.slice(0, -1)
  strays.push(...form.labels.filter(isBody))
  const side = readLabels(form.labels.filter(isToken), form.stylesAt >= 0)

  const chain: Mention[] = []
  const steps: Step[] = []
  let arrow: Token | null = null
  for (const part of partsOf(head)) {
    if (isToken(part[0]) && isArrow(part[0])) {
      if (arrow) problems.error(`One ${cite(arrow.text)} is enough. Remove this one.`, part[0])
      else if (chain.length === 0) problems.error(needsBoxes(part[0]), part[0])
      else arrow = part[0]
      continue
    }
    const mention = readName(part, strays, problems)
    if (!mention) continue
    if (chain.length > 0 && !arrow) {
      const { from } = mention.word
      problems.error('An arrow goes between two boxes.', mention.word, typing('-> ', { from, to: from }))
    }
    if (chain.length > 0) steps.push(stepOf(arrow ? wayOfItem(arrow) : undefined, side))
    chain.push(mention)
    arrow = null
  }
  if (arrow) problems.error(needsBoxes(arrow), arrow)
  const axis = isSideways ? 'h' : 'v'
  return { chainName: form.chainName, shownText: null, chain: trimmed(chain), axis, steps: trimmed(steps) }
}

const needsBoxes = ({ text }: Token): string => `${cite(text)} needs a box at each end: \`crew ${text} pump\`.`

const GLUED_ARROW = /(<--?>|--?>|<--?|[–—]>|[→←↔])/

const holdsGluedArrow = (item: Item): boolean => item.kind === 'word' && GLUED_ARROW.test(item.text) && !isArrow(item)

/** `crew->pump` as three words. Their ranges are exact unless the word has an escape or something invisible. */
function splitAtArrows(item: Item): Item[] {
  if (isBody(item) || !holdsGluedArrow(item)) return [item]
  const pieces = item.text.split(GLUED_ARROW).filter((piece) => piece !== '')
  let to = item.from
  return pieces.map((text, index) => {
    const from = Math.min(to, item.to - 1)
    to = index === pieces.length - 1 ? item.to : Math.min(from + text.length, item.to)
    return { ...item, text, from, to, column: item.column + from - item.from }
  })
}

/** Each arrow alone, and each name with the brackets after it. */
export function partsOf(head: readonly Item[]): Item[][] {
  const parts: Item[][] = []
  head.forEach((item, at) => {
    const before = head[at - 1]
    if (at === 0 || isArrow(item) || isArrow(before) || (isBody(before) && isToken(item))) parts.push([item])
    else parts[parts.length - 1].push(item)
  })
  return parts
}

export function readName(part: readonly Item[], strays: Body[], problems: Problems): Mention | null {
  const [tokens, bodies] = [part.filter(isToken), part.filter(isBody)]
  const text = tokens.length > 0 ? phraseOf(tokens).text : ''
  if (text === '') {
    if (tokens.length > 0) problems.error(NAME_IS_EMPTY, tokens[0])
    strays.push(...bodies)
    return null
  }
  const kind = tokens.some(({ kind }) => kind === 'quoted') ? 'quoted' : 'word'
  const { from, to, line, column } = span(tokens[0], tokens[tokens.length - 1])
  return { word: { kind, text, from, to, line, column }, bodies: trimmed(bodies) }
}

function readLabels(tokens: readonly Token[], styled: boolean): Side {
  const groups: Token[][] = [[]]
  let depth = 0
  tokens.forEach((token, at) => {
    if (token.kind === ',' && depth === 0 && !isWithinNumber(tokens, at)) groups.push([])
    else groups[groups.length - 1].push(token)
    depth = Math.max(0, depth + bracketsOpenedBy(token))
  })
  const phrases = groups.filter((group) => group.length > 0).map(phraseOf)
  const isShown = ({ text, quoted }: Phrase): boolean => text !== '' && (text !== '_' || quoted)
  return { draws: true, labels: trimmed(phrases.filter(isShown)), selects: styled ? 'arrow' : 'nothing' }
}

/** The comma of `move(x, y)` ends no label. */
function bracketsOpenedBy({ kind, text }: Token): number {
  if (kind === 'quoted' || !/[()[\]{}]/.test(text)) return 0
  return text.split(/[([{]/).length - text.split(/[)\]}]/).length
}

/** The labels of `<->` are shown once, on its first arrow. */
function stepOf(way: Way | undefined, side: Side): Step {
  if (way === '->') return { forward: side, reverse: SILENT_STEP.reverse }
  if (way === '<-') return { forward: SILENT_STEP.forward, reverse: side }
  return way ? { forward: side, reverse: { ...side, labels: NOTHING } } : SILENT_STEP
}
