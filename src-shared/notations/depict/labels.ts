// Reads what follows one colon of a chain: `start stop / alarm`.
import { isWord, NOTHING, phraseOf, splitAt, trimmed } from './items.ts'
import { MAX_WORD } from '../../model/limits.ts'
import type { Problems } from '../problems.ts'
import type { Phrase, Side, Step } from './syntax.ts'
import type { Token } from './tokens.ts'

const SILENT: Side = { draws: false, labels: NOTHING, selects: 'nothing' }

export const SILENT_STEP: Step = { forward: SILENT, reverse: SILENT }

/** Whether a statement draws or styles this arrow. */
export const isSpokenOf = (side: Side): boolean => side.draws || side.selects !== 'nothing'

/** `>` and `*` select only in a statement that is `styled`; elsewhere they are labels like any other. */
export function readStep(tokens: readonly Token[], styled: boolean, problems: Problems): Step {
  const slash = tokens.findIndex((token) => token.kind === '/')
  if (slash < 0) {
    const forward = readSide(tokens, styled)
    const selects = forward.draws ? selectionOf(tokens, styled) : forward.selects
    return { forward, reverse: selects === 'nothing' ? SILENT : { ...SILENT, selects } }
  }
  const back = tokens.slice(slash + 1)
  const extra = back.find((token) => token.kind === '/')
  if (extra) {
    problems.error('A link has one `/`, between its two directions. Type `\\/` for a slash within a label.', extra)
  }
  return { forward: readSide(tokens.slice(0, slash), styled), reverse: readSide(back, styled) }
}

function readSide(tokens: readonly Token[], styled: boolean): Side {
  if (tokens.length === 0) return SILENT
  const phrases = phrasesOf(tokens)
  const isBare = phrases.some(isBlank)
  const labels =
    isBare || styled ? phrases.filter((phrase) => !isBlank(phrase) && !(styled && isSelector(phrase))) : phrases
  const selects = selectionOf(tokens, styled)
  return {
    draws: isBare || labels.length > 0,
    labels: labels === phrases ? labels : trimmed(labels),
    isSplitAtSpaces: labels.length > 1 && isShort(labels) && tokens.every(({ kind }) => kind === 'word'),
    selects: isBare && selects === 'nothing' ? 'arrow' : selects,
  }
}

function phrasesOf(tokens: readonly Token[]): Phrase[] {
  if (tokens.every(isWord)) return tokens.map((word) => phraseOf([word]))
  if (!tokens.some((token) => token.kind === ',')) return tokens.filter(isWord).map((word) => phraseOf([word]))
  return splitAt(tokens, ',')
    .filter((words) => words.some(isWord))
    .map(phraseOf)
}

const isShort = (labels: readonly Phrase[]): boolean => labels[labels.length - 1].to - labels[0].from <= MAX_WORD

const isBlank = ({ text, quoted }: Phrase): boolean => text === '' || (text === '_' && !quoted)

const isSelector = ({ text, quoted }: Phrase): boolean => !quoted && (text === '>' || text === '*')

function selectionOf(tokens: readonly Token[], styled: boolean): Side['selects'] {
  if (!styled) return 'nothing'
  const selectors = phrasesOf(tokens).filter(isSelector)
  if (selectors.length === 0) return 'nothing'
  return selectors.some(({ text }) => text === '*') ? 'all' : 'arrow'
}
