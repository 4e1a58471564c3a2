// In shorthand each word is a label, and the signs within `L/min`, `1,000` and `9:30` split one too.
import { MAX_WORD } from '../../../model/limits.ts'
import { inOrder, replacing } from '../../edits.ts'
import { typing } from '../fixes.ts'
import { isToken, isWithinNumber, phraseOfAnyLength, touch } from '../items.ts'
import type { ArrowDraft } from '../links.ts'
import type { Reading } from '../reading.ts'
import { cite, quoted } from '../spell.ts'
import { type Phrase, type Side, span } from '../syntax.ts'
import type { Token } from '../tokens.ts'
import { type Rule, sectionsOf, type Slip, slip } from './rule.ts'

/** `start/alarm` is an action and its feedback, but these hardly are. */
const NO_FEEDBACK =
  /\d|\/(?:s|sec|ms|min|h|hr|hour|day|week|month|year|m|cm|mm|km|kg|g|l|ml|dl)$|^(?:on\/off|and\/or|in\/out|up\/down|yes\/no|i\/o|r\/w|n\/a|read\/write|open\/close|start\/stop|enable\/disable)$/i
const ACRONYMS = /^\p{Lu}+\/\p{Lu}+$/u
const NUMBER = /^[-+~<>]?\d[\d.]*$/

export const splitLabel: Rule = ({ statement }) => {
  const { head, labels } = sectionsOf(statement)
  if (statement.hasArrows || statement.shownText || labels.length === 0) return null
  const after = statement.items.slice(statement.items.indexOf(head[head.length - 1]) + 2)
  const styles = after.findIndex(({ kind }) => kind === '@')
  const tokens = after.slice(0, styles < 0 ? undefined : styles).filter(isToken)
  const slips: Slip[] = []
  for (let start = 0; start < tokens.length; start++) {
    const end = endOfRun(tokens, start)
    if (end === start) continue
    const run = phraseOfAnyLength(tokens.slice(start, end + 1))
    const isAmongWords = tokens[start - 1]?.kind === 'word' || tokens[end + 1]?.kind === 'word'
    const sign = tokens[start + 1]
    const isMeant =
      sign.kind === '/'
        ? end === start + 2 && !isAmongWords && !NO_FEEDBACK.test(run.text) && !ACRONYMS.test(run.text)
        : /^\d{1,2}(?:,\d{1,2}){2,}$/.test(run.text)
    // A quantity keeps its unit: `5 L/min`, `1,000 rpm`.
    const first =
      sign.kind === '/' && tokens[start - 1]?.kind === 'word' && NUMBER.test(tokens[start - 1].text) ? start - 1 : start
    const hasUnit = sign.kind === ',' && /\d$/.test(run.text) && tokens[end + 1]?.kind === 'word'
    const last = hasUnit ? endOfRun(tokens, end + 1) : end
    const whole = phraseOfAnyLength(tokens.slice(first, last + 1))
    if (!isMeant && whole.text.length <= MAX_WORD)
      slips.push(slip(messageOf(sign, run.text), run, typing(quoted(whole.text), whole)))
    start = last
  }
  return slips
}

/** The last of the words from `start` on that signs join with no space. Some scripts have none anyway. */
function endOfRun(tokens: readonly Token[], start: number): number {
  let end = start
  while (tokens[end].kind === 'word' && touch(tokens[end], tokens[end + 1])) {
    const { kind } = tokens[end + 1]
    const isAddress = kind === ':' && tokens[end + 2]?.kind === '/' && tokens[end + 3]?.kind === '/'
    const next = end + (isAddress ? 4 : 2)
    if (tokens[next]?.kind !== 'word' || !touch(tokens[next - 1], tokens[next]) || UNSPACED.test(tokens[next].text))
      break
    if (!isAddress && kind !== '/' && !isWithinNumber(tokens, end + 1)) break
    end = next
  }
  return end
}

const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u

function messageOf({ kind }: Token, run: string): string {
  if (kind === ',') return `The comma splits ${cite(run)} into two labels.`
  if (kind === ':') return `The colon in ${cite(run)} starts the labels of another link.`
  return `The slash in ${cite(run)} starts the feedback. If that is meant, put spaces around it.`
}

/** `crew pump: start/alarm` */
export const tightSlash: Rule = ({ statement: { steps }, text }) => {
  const [action, feedback] = [steps.at(0)?.forward.labels.at(-1), steps.at(0)?.reverse.labels.at(0)]
  if (!action || !feedback || action.quoted || feedback.quoted || text.slice(action.to, feedback.from) !== '/')
    return null
  const whole = span(action, feedback)
  if (whole.to - whole.from > MAX_WORD) return null
  return slip(
    `${cite(feedback.text)} is feedback, on an arrow back.`,
    whole,
    typing(quoted(`${action.text}/${feedback.text}`), whole),
  )
}

/** An arrow shows each label once, so after `open inlet`, the action `never open drain` shows as "never" and "drain". */
export const lostWords = (_: string, { links }: Reading): Slip[] =>
  links.drawn.flatMap(({ forward, reverse }) => [forward, reverse].flatMap((arrow) => (arrow ? lostFrom(arrow) : [])))

function lostFrom(arrow: ArrowDraft): Slip[] {
  const typed = arrow.sides.reduce((count, { side }) => count + side.labels.length, 0)
  if (typed === arrow.labels.size || !arrow.sides.some(({ side }) => side.isSplitAtSpaces)) return []
  const slips: Slip[] = []
  const firstWith = new Map<string, Side>()
  const said = new Set<string>()
  for (const { side, styled } of arrow.sides) {
    const repeats: Phrase[] = []
    for (const label of side.labels) {
      if (firstWith.has(label.text)) repeats.push(label)
      else firstWith.set(label.text, side)
    }
    const isNew = said.size < said.add(wordsOf(side)).size
    const onlySelects = styled && repeats.length === side.labels.length
    if (!side.isSplitAtSpaces || repeats.length === 0 || !isNew || onlySelects) continue

    const phrases = new Set([side, ...repeats.map(({ text }) => firstWith.get(text) ?? side)])
    const edits = [...phrases]
      .filter(({ isSplitAtSpaces }) => isSplitAtSpaces)
      .map((side) => replacing(span(side.labels[0], side.labels[side.labels.length - 1]), quoted(wordsOf(side))))
    const [lost] = repeats
    const { line } = (firstWith.get(lost.text) ?? side).labels[0]
    const message = `Each word is a label, and this arrow has ${cite(lost.text)} already (line ${line}), so it is left out of ${cite(wordsOf(side))}.`
    slips.push(slip(message, lost, { title: `Keep ${cite(wordsOf(side))} together`, edits: inOrder(edits) }))
  }
  return slips
}

const wordsOf = ({ labels }: Side): string => labels.map(({ text }) => text).join(' ')
