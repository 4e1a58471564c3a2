// In shorthand, the signs within `L/min`, `1,000` and `9:30` split a label.
import { MAX_WORD } from '../../../model/limits.ts'
import type { Problems } from '../../problems.ts'
import { typing } from '../fixes.ts'
import { isWithinNumber, phraseOfAnyLength, touch } from '../items.ts'
import { cite, quoted } from '../spell.ts'
import type { Token } from '../tokens.ts'

/** `start/alarm` is an action and its feedback, but these hardly are. */
const NO_FEEDBACK =
  /\d|\/(?:s|sec|ms|min|h|hr|hour|day|week|month|year|m|cm|mm|km|kg|g|l|ml|dl)$|^(?:on\/off|and\/or|in\/out|up\/down|yes\/no|i\/o|r\/w|n\/a|read\/write|open\/close|start\/stop|enable\/disable)$/i
const ACRONYMS = /^\p{Lu}+\/\p{Lu}+$/u
const NUMBER = /^[-+~<>]?\d[\d.]*$/

/** `tokens` are all that follow the boxes' colon. */
export function warnOfSplitLabels(tokens: readonly Token[], slips: Problems): void {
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
      slips.warn(messageOf(sign, run.text), run, typing(quoted(whole.text), whole))
    start = last
  }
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
