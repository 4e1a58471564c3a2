// Signs from lists, prose and other languages, which are read as names.
import { MAX_WORD } from '../../../model/limits.ts'
import { replacing } from '../../edits.ts'
import { cut, endsLine } from '../../lines.ts'
import { wayOfItem } from '../arrows.ts'
import { typing } from '../fixes.ts'
import { isBody, isDash, isToken, isWord, type Item, phraseOfAnyLength } from '../items.ts'
import { BULLET, OTHER_QUOTES, RULE } from '../lookalikes.ts'
import { cite, quoted } from '../spell.ts'
import { span } from '../syntax.ts'
import { isNew, LONGEST, type Rule, sectionsOf, type Slip, slip } from './rule.ts'

const ENCLOSED = /^(?:\/\*(.*)\*\/|<!--(.*)-->)$/

export const otherComment: Rule = ({ text, statement }) => {
  const { items, from, to } = statement
  const [word, next] = items
  if (word.kind === 'word' && next && /^(?:%%|--)$/.test(word.text) && !items.some(isBody))
    return slip(`${cite(word.text)} is drawn as a box. A comment starts with \`#\`.`, word, typing('#', word))
  const found = to - from > LONGEST ? null : ENCLOSED.exec(text.slice(from, to))
  if (!found) return null
  const fix = { title: 'Make it a comment', edits: [replacing(statement, `# ${(found[1] ?? found[2]).trim()}`)] }
  return slip('A comment starts with `#`.', statement, endsLine(text, to) ? fix : null)
}

/** `TODO: ask about the valve` */
export const reminder: Rule = (typed) => {
  const { shownText, chain, from, to } = typed.statement
  if (!shownText || !isNew(typed, 0) || !/^(?:todo|fixme|tbd)$/i.test(chain[0].word.text)) return null
  const fix = { title: 'Make it a comment', edits: [{ from, to: from, insert: '# ' }] }
  return slip(
    'This is drawn as a box. A comment starts with `#`.',
    typed.statement,
    endsLine(typed.text, to) ? fix : null,
  )
}

/** `p = feed pump` */
export const equalsSign: Rule = ({ statement: { items, hasArrows } }) => {
  const [name, sign] = items
  if (hasArrows || items.length < 3 || sign.kind !== 'word' || sign.text !== '=') return null
  if (!items.every((item) => isWord(item) && !isDash(item))) return null
  return slip(
    '`=` is read as a box. The text of a box follows a colon.',
    sign,
    typing(':', { from: name.to, to: sign.to }),
  )
}

export const fenceOrRule: Rule = ({ text, statement }) => {
  const { items } = statement
  const [word] = items
  if (word.kind !== 'word' || !RULE.test(word.text)) return null
  const what = /^[`~]/.test(word.text) ? 'fence' : 'rule'
  if (items.length > 2 || (items.length === 2 && (what === 'rule' || isBody(items[1])))) return null
  return slip(`This Markdown ${what} is drawn as a box.`, statement, {
    title: `Remove the ${what}`,
    edits: [cut(text, statement)],
  })
}

/** A bullet, or a number in a list. */
export const listMark: Rule = ({ text, statement }) => {
  const [word, next] = statement.items
  if (word.kind !== 'word') return null
  const isDashBullet = statement.hasArrows && isDash(word) && next !== undefined
  const source = text.slice(word.from, Math.min(statement.to, (next ?? word).from + 2))
  const length = isDashBullet ? next.from - word.from : BULLET.exec(source)?.[0].length
  const follower = length !== undefined && word.from + length < word.to ? word : next
  if (length === undefined || !follower || isBody(follower) || isDash(follower) || wayOfItem(follower)) return null
  if (follower.kind !== 'word' && follower.kind !== 'quoted') return null

  const mark = cite(source.slice(0, length).trim())
  const message = isDashBullet
    ? 'This dash is read as part of a name. To set boxes side by side, put it after them: `pump -> tank -`.'
    : `${mark} is read as ${statement.hasArrows || follower === word ? 'part of a name' : 'a box'}. If it is meant as one, use quotes.`
  const edits = [{ from: word.from, to: word.from + length, insert: '' }]
  return slip(message, word, { title: 'Remove the marks of the list', edits })
}

/** A dash that starts a line, as one does the line before or after. */
export const dashedList: Rule = ({ statement, text }) => {
  const { from, to, axis, column } = statement
  if (axis !== 'h' || !text.startsWith('- ', from)) return null
  const start = from - column + 1
  const [before, after] = [text.slice(Math.max(0, start - 200), start), text.slice(to, to + 200)]
  if (!/(?:^|\n) *- .*\r?\n$/.test(before) && !/^.*\r?\n *- /.test(after)) return null
  const fix = { title: 'Remove the dashes of the list', edits: [{ from, to: from + 2, insert: '' }] }
  return slip('A dash at the start sets the boxes side by side.', { ...span(statement, statement), to: from + 1 }, fix)
}

/** `'feed pump'`. Among labels, only over several words. */
export const otherQuotes: Rule = ({ statement }) => {
  const { head, labels } = sectionsOf(statement)
  const split = statement.hasArrows || statement.shownText ? [] : labels
  const words = split.filter((section) => section.every(({ kind }) => kind !== ','))
  return [...quotedIn(head, 1), ...words.flatMap((section) => quotedIn(section, 2))]
}

function quotedIn(section: readonly Item[], fewestWords: number): Slip[] {
  const slips: Slip[] = []
  let opened: { at: number; open: string; close: string } | null = null
  for (const [at, item] of section.entries()) {
    if (item.kind !== 'word' || wayOfItem(item)) {
      opened = null
      continue
    }
    const pair = OTHER_QUOTES.find(([open]) => item.text.startsWith(open))
    if (pair && !(opened && item.text === opened.close)) opened = { at, open: pair[0], close: pair[1] }
    if (!opened || !item.text.endsWith(opened.close)) continue
    const words = section.slice(opened.at, at + 1).filter(isToken)
    const phrase = phraseOfAnyLength(words)
    const inner = phrase.text.slice(opened.open.length, -opened.close.length).trim()
    if (inner === '' && words.length === 1) continue
    if (inner !== '' && inner.length <= MAX_WORD && words.length >= fewestWords) {
      const message = 'Only double quotes are quotes here, so these signs are drawn.'
      slips.push(slip(message, phrase, typing(quoted(inner), phrase)))
    }
    opened = null
  }
  return slips
}
