// `a -> b` and `a->b`, typed out of habit.
import { type Chain, spellChain } from './chain.ts'
import { saysNothing, SILENT_STEP } from './labels.ts'
import type { Axis } from '../../model/model.ts'
import type { Problems } from '../problems.ts'
import { ARROW_WORDS, cite, spell } from './spell.ts'
import type { Mention, Step } from './syntax.ts'
import type { Token } from './tokens.ts'

const MOST_SPELLED = 30

/** Draws what `a -> b` means elsewhere, and says how it is spelled here. */
export function withArrowWords(given: readonly Step[], chain: Chain, problems: Problems): Step[] {
  const { mentions, axis } = chain
  const arrows = new Map<number, Token>()
  for (const [link, word] of chain.arrowWords ?? []) {
    if (link >= 0 && link < mentions.length - 1) arrows.set(link, word)
    else problems.error(`${cite(word.text)} needs a box at each end. An arrow is typed \`crew pump: _\`.`, word)
  }

  // The labels are for the typed arrows, unless there are more colons than those.
  const links = [...arrows.keys()]
  const labelled = new Map(given.map((step, at) => [given.length <= links.length ? links[at] : at, step]))
  const steps = mentions.slice(1).map((_, link) => {
    const step = labelled.get(link) ?? SILENT_STEP
    const word = arrows.get(link)
    return word ? withArrow(step, word.text) : step
  })

  const [first] = arrows.values()
  if (first) {
    const spelling = spellStatement(spellChain(mentions), axis, steps)
    const advice = given.length <= links.length ? adviceToQuote(mentions, axis, steps, links) : ''
    problems.warn(`Labels draw the arrows here, with no ${cite(first.text)}. Type ${spelling}.${advice}`, first)
  }
  return steps
}

/** `a->b` is a name like any other, so it is drawn as one. `labels` reads what follows its colon. */
export function warnOfGluedArrow(word: Token, axis: Axis | null, labels: () => Step, problems: Problems): void {
  if (word.kind !== 'word' || !word.text.includes('->')) return
  const ends = word.text.split(/-?->/)
  if (ends.length !== 2 || ends.includes('')) return
  const spelling = spellStatement(ends.join(' '), axis, [withArrow(labels(), '->')])
  problems.warn(`${cite(word.text)} is one name. For an arrow, type ${spelling}.`, word)
}

function withArrow({ forward, reverse }: Step, arrowWord: string): Step {
  const meaning = ARROW_WORDS.get(arrowWord)
  if (meaning === '/ _' && saysNothing(reverse)) [forward, reverse] = [reverse, forward]
  if (meaning !== '/ _') forward = { ...forward, draws: true }
  if (meaning !== '_') reverse = { ...reverse, draws: true }
  return { forward, reverse }
}

/** Several words at one end of an arrow are most likely one name. `links` are those with an arrow word. */
function adviceToQuote(mentions: readonly Mention[], axis: Axis | null, steps: Step[], links: number[]): string {
  if (links.length === steps.length || mentions.length > MOST_SPELLED) return ''
  if (mentions.some(({ bodies }) => bodies.length > 0)) return ''
  const words = mentions.map(({ word }) => word.text)
  const names = [-1, ...links].map((before, at) => words.slice(before + 1, (links[at] ?? words.length) + 1).join(' '))
  const arrows = links.map((link) => steps[link])
  return ` A name of several words goes in quotes: ${spellStatement(names.map(spell).join(' '), axis, arrows)}.`
}

function spellStatement(boxes: string, axis: Axis | null, steps: readonly Step[]): string {
  const last = steps.findLastIndex(({ forward, reverse }) => forward.draws || reverse.draws)
  const labels = steps.slice(0, Math.min(last + 1, MOST_SPELLED)).map(spellStep)
  return cite(`${boxes}${axis === 'h' ? ' -' : ''}:${labels.join(' :')}`)
}

function spellStep({ forward, reverse }: Step): string {
  const [down, back] = [forward, reverse].map(({ labels }) => labels.map(({ text }) => spell(text)).join(' ') || '_')
  return (forward.draws ? ` ${down}` : '') + (reverse.draws ? ` / ${back}` : '')
}
