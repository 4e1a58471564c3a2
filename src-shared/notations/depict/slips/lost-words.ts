// An arrow shows each label once. In shorthand each word is a label, so after `open inlet`, the action
// `never open drain` would show as "never" and "drain".
import { inOrder, replacing } from '../../edits.ts'
import type { Problems } from '../../problems.ts'
import type { ArrowDraft } from '../links.ts'
import { cite, quoted } from '../spell.ts'
import { type Phrase, type Side, span } from '../syntax.ts'

export function warnOfLostWords(arrow: ArrowDraft, slips: Problems): void {
  const typed = arrow.sides.reduce((count, { side }) => count + side.labels.length, 0)
  if (typed === arrow.labels.size || !arrow.sides.some(({ side }) => side.isSplitAtSpaces)) return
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
    slips.warn(message, lost, { title: `Keep ${cite(wordsOf(side))} together`, edits: inOrder(edits) })
  }
}

const wordsOf = ({ labels }: Side): string => labels.map(({ text }) => text).join(' ')
