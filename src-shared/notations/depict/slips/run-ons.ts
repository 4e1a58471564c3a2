// By an arrow, a name runs on to the colon and a label to the comma, over signs that were meant to end them.
import { replacing } from '../../edits.ts'
import type { Problems } from '../../problems.ts'
import { typing } from '../fixes.ts'
import { cite, spellByArrow } from '../spell.ts'
import type { Phrase, Statement } from '../syntax.ts'

/** What people type for a colon: a dash, `=` or `|` between spaces, or only the label's quotes. */
const FOR_A_COLON = /^([^"“]*?\S)(?: +[-–—=|] +(?=\S)| +(?=["“][^"“”]+["”]$))/
const ANOTHER_STATEMENT = /(?:^| )(?:<?->|<-|→) [^:]+: /

/** `crew -> pump - fill`. A name that is typed more than once is meant. */
export function warnOfMissingColon(text: string, statement: Statement, isNew: () => boolean, slips: Problems): void {
  const word = statement.chain.at(-1)?.word
  if (!word || statement.chain.length < 2 || word.to !== statement.to || !word.text.includes(' ')) return
  const found = FOR_A_COLON.exec(text.slice(word.from, word.to))
  if (!found || !isNew()) return
  const [whole, name] = found
  const fix = typing(': ', { from: word.from + name.length, to: word.from + whole.length })
  slips.warn(`${cite(word.text)} is one box. A label follows a colon; for one name, use quotes.`, word, fix)
}

/** `crew -> pump:: start`, and `crew -> pump: start -> tank: fill`. */
export function warnOfLabels(text: string, { chain, steps }: Statement, slips: Problems): void {
  if (steps.length === 0) return
  const { labels } = steps[0].forward.draws ? steps[0].forward : steps[0].reverse
  labels.forEach((label, at) => {
    if (label.quoted || !label.text.includes(':')) return
    const source = text.slice(label.from, label.to)
    if (at === 0 && source.startsWith(': ')) {
      const edits = [{ from: label.from, to: label.from + 1, insert: '' }]
      return slips.warn('The second colon is part of the label.', label, { title: 'Remove the second colon', edits })
    }
    const arrow = source.includes('"') ? -1 : source.search(ANOTHER_STATEMENT)
    if (arrow < 0) return
    const before: Phrase | undefined = labels[at - 1]
    // After a comma the statement names both its boxes. Otherwise it goes on from the last.
    const edit =
      before && arrow > 0
        ? replacing({ from: before.to, to: label.from }, '; ')
        : replacing(
            { from: before?.to ?? label.from + arrow, to: label.from + arrow },
            `; ${spellByArrow(chain[chain.length - 1].word.text)}${arrow === 0 ? ' ' : ''}`,
          )
    const message = 'After the colon, an arrow is part of the label. Another statement needs a `;` or a new line.'
    slips.warn(message, label, { title: 'Start another statement', edits: [edit] })
  })
}
