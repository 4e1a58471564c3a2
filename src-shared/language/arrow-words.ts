// `a -> b`, typed out of habit.
import { type Chain, spellChain } from './chain.ts'
import { saysNothing, SILENT_STEP } from './labels.ts'
import type { Problems } from './problems.ts'
import { ARROW_WORDS, cite, spell } from './spell.ts'
import type { Step } from './syntax.ts'
import type { Token } from './tokens.ts'

/** Draws what `a -> b` means elsewhere, and says how it is spelled here. */
export function withArrowWords(
  given: readonly Step[],
  { mentions, axis, arrowWords }: Chain,
  problems: Problems,
): Step[] {
  const steps = mentions.slice(1).map((_, index) => given[index] ?? SILENT_STEP)
  let first: Token | null = null
  for (const [index, word] of arrowWords ?? []) {
    if (index < 0 || index >= steps.length) {
      problems.error(`${cite(word.text)} needs a box at each end. An arrow is typed \`crew pump: _\`.`, word)
      continue
    }
    first ??= word
    const meaning = ARROW_WORDS.get(word.text)
    let { forward, reverse } = steps[index]
    if (meaning === '/ _' && saysNothing(reverse)) [forward, reverse] = [reverse, forward]
    if (meaning !== '/ _') forward = { ...forward, draws: true }
    if (meaning !== '_') reverse = { ...reverse, draws: true }
    steps[index] = { forward, reverse }
  }
  if (first) {
    const spelling =
      spellChain(mentions) + (axis === 'h' ? ' -' : '') + ':' + steps.slice(0, 30).map(spellStep).join(' :')
    problems.warn(`Labels draw the arrows here, with no ${cite(first.text)}. Type ${cite(spelling)}.`, first)
  }
  return steps
}

function spellStep({ forward, reverse }: Step): string {
  const [down, back] = [forward, reverse].map(({ labels }) => labels.map(({ text }) => spell(text)).join(' ') || '_')
  return (forward.draws ? ` ${down}` : '') + (reverse.draws ? ` / ${back}` : '')
}
