// A slip reads without a mistake, but draws what can hardly be meant. It changes no meaning, and most have a fix.
// One that is all but certain is a warning. The others are guesses, which only an editor shows.
import type { Diagnostic } from '../../../diagnostic.ts'
import { OverLimit } from '../../../model/limits.ts'
import { applyEdits } from '../../edits.ts'
import type { Remark } from '../../notation.ts'
import { Problems } from '../../problems.ts'
import { type Item, touch } from '../items.ts'
import { readStatements } from '../parser.ts'
import type { Reading } from '../reading.ts'
import * as arrows from './arrows.ts'
import * as brackets from './brackets.ts'
import { misspellings } from './misspellings.ts'
import * as names from './names.ts'
import type { Rule, Slip } from './rule.ts'
import * as runOns from './run-ons.ts'
import * as signs from './signs.ts'
import * as splitLabels from './split-labels.ts'

type Severity = 'warning' | 'guess'

/** The statements that a rule looks at. One has `signs` unless it is only plain words and arrows. */
type Scope = 'all' | 'signs' | 'arrows' | 'shorthand'

/** For each severity, a statement gets the slips of the first rule that finds any. */
const RULES: readonly (readonly [Severity, Scope, Rule])[] = [
  ['warning', 'all', brackets.attributes],
  ['warning', 'signs', signs.otherComment],
  ['warning', 'signs', signs.equalsSign],
  ['warning', 'signs', arrows.spacedArrow],
  ['warning', 'signs', signs.fenceOrRule],
  ['warning', 'signs', signs.listMark],
  ['warning', 'signs', arrows.labelInArrow],
  ['warning', 'signs', arrows.otherArrow],
  ['warning', 'signs', signs.otherQuotes],
  ['warning', 'signs', splitLabels.splitLabel],
  ['warning', 'signs', names.nameWithFullStop],
  ['warning', 'arrows', runOns.signForColon],
  ['warning', 'arrows', runOns.colonInLabel],
  ['warning', 'arrows', names.commaInName],
  ['warning', 'shorthand', names.splitName('runOnNames')],
  ['guess', 'arrows', runOns.feedbackInLabel],
  ['guess', 'arrows', runOns.labelInParentheses],
  ['guess', 'arrows', names.severalNames],
  ['guess', 'arrows', runOns.missingColon],
  ['guess', 'arrows', runOns.strayLabels],
  ['guess', 'arrows', runOns.dashAfterLabel],
  ['guess', 'arrows', brackets.otherBrackets],
  ['guess', 'shorthand', names.splitName('allNames')],
  ['guess', 'shorthand', names.sentence],
  ['guess', 'shorthand', names.unlabelledEnd],
  ['guess', 'shorthand', arrows.arrowInText],
  ['guess', 'shorthand', splitLabels.tightSlash],
  ['guess', 'shorthand', signs.dashedList],
  ['guess', 'all', names.finalFullStop],
  ['guess', 'shorthand', names.looseName],
  ['guess', 'shorthand', signs.reminder],
  ['guess', 'shorthand', brackets.contentsAsText],
]

/** These compare statements with each other. */
const RULE_FOR_THE_WHOLE = { warning: splitLabels.lostWords, guess: misspellings }

const MOST_GUESSES = 200
/** Dragging a box types an order with this comment after it. Such a line is meant as it stands. */
const MOVE_MARK = /^ +# hint\b/

const PLAIN = /^[\p{L}\p{N}_]+(?:[-_.][\p{L}\p{N}]+)*$/u
const isPlain = (item: Item, at: number, items: readonly Item[]): boolean =>
  item.kind === 'word'
    ? PLAIN.test(item.text) || (at > 0 && (item.text === '->' || item.text === '<-' || item.text === '-'))
    : !(touch(items[at - 1], item) && touch(item, items[at + 1]))

function* slipsOf(text: string, reading: Reading, severity: Severity): Generator<Slip> {
  yield* RULE_FOR_THE_WHOLE[severity](text, reading)
  const rules = RULES.filter(([own]) => own === severity)
  // One guess may cover the statements that follow its own.
  let guessedUpTo = 0
  for (const [at, { statement, boxes, container }] of reading.clauses.entries()) {
    const { items, hasArrows, from, to } = statement
    if (severity === 'guess' && (from < guessedUpTo || MOVE_MARK.test(text.slice(to, to + 20)))) continue
    const form = boxes.length === 0 ? null : hasArrows ? 'arrows' : 'shorthand'
    const hasSigns = !items.every(isPlain)
    const typed = { statement, boxes, container, text, reading, at }
    for (const [, scope, rule] of rules) {
      const found = scope === 'all' || scope === form || (scope === 'signs' && hasSigns) ? rule(typed) : null
      const first = Array.isArray(found) ? found[0] : found
      if (!found || !first) continue
      guessedUpTo = Math.max(first.to, first.fix?.edits.at(-1)?.to ?? 0)
      yield* Array.isArray(found) ? found : [found]
      break
    }
  }
}

export function warningsFor(text: string, reading: Reading): Diagnostic[] {
  const warnings = new Problems()
  for (const slip of slipsOf(text, reading, 'warning')) warnings.warn(slip.message, slip, slip.fix)
  return warnings.list().map((warning) => withSoundFix(text, warning))
}

export function guessesFor(text: string, reading: Reading): Remark[] {
  const guesses: Remark[] = []
  for (const slip of slipsOf(text, reading, 'guess'))
    if (guesses.push(withSoundFix(text, { severity: 'hint', ...slip })) === MOST_GUESSES) break
  return guesses
}

/** In the order of the text. A slip that has caused a mistake lends it its fix, and is not listed beside it. */
export function withSlips(mistakes: readonly Diagnostic[], slips: readonly Diagnostic[]): Diagnostic[] {
  const all = [...mistakes]
  for (const slip of slips) {
    const caused = mistakes.findIndex(({ from }) => slip.from <= from && from < slip.to)
    if (caused < 0) all.push(slip)
    else if (slip.fix) all[caused] = { ...all[caused], fix: slip.fix }
  }
  return all.sort((a, b) => a.from - b.from)
}

/** How far from a fix its line may start and end, for it to be tried. */
const REACH = 500

/** Tries a fix on its line, and withdraws it if that would then have more mistakes. */
function withSoundFix<Found extends Remark>(text: string, found: Found): Found {
  const edits = found.fix?.edits ?? []
  if (edits.length === 0) return found
  const [from, to] = [found.from - found.column + 1, edits[edits.length - 1].to]
  const rest = text.slice(to, to + REACH).search(/[\r\n]|$/)
  if (edits[0].from < from || to - from > REACH || rest === REACH) return found
  const line = text.slice(from, to + rest)
  const fixed = applyEdits(
    line,
    edits.map((edit) => ({ ...edit, from: edit.from - from, to: edit.to - from })),
  )
  const [before, after] = [mistakesIn(line), mistakesIn(fixed)]
  return after.all > before.all || after.errors > before.errors ? { ...found, fix: undefined } : found
}

function mistakesIn(line: string): { all: number; errors: number } {
  try {
    const problems = new Problems()
    readStatements(line, problems)
    const all = problems.list()
    return { all: all.length, errors: all.filter(({ severity }) => severity === 'error').length }
  } catch (error) {
    if (error instanceof OverLimit) return { all: Infinity, errors: Infinity }
    throw error
  }
}
