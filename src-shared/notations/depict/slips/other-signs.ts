// Comments and definitions as other languages spell them, and an arrow with a space in it.
import { replacing } from '../../edits.ts'
import type { Problems } from '../../problems.ts'
import { typing } from '../fixes.ts'
import { isBody, isDash, isWord, type Item } from '../items.ts'
import { cite } from '../spell.ts'
import { span } from '../syntax.ts'
import type { Typed } from './signs.ts'

const LONGEST = 400
const ENCLOSED = /^(?:\/\*(.*)\*\/|<!--(.*)-->)$/

export function warnsOfComment({ text, items, statement }: Typed, slips: Problems): boolean {
  const [word, next] = items
  if (word.kind === 'word' && next && /^(?:%%|--)$/.test(word.text) && !items.some(isBody)) {
    slips.warn(`${cite(word.text)} is drawn as a box. A comment starts with \`#\`.`, word, typing('#', word))
    return true
  }
  const { from, to } = statement
  const found = to - from > LONGEST ? null : ENCLOSED.exec(text.slice(from, to))
  if (!found) return false
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(to, to + LONGEST))
  const fix = { title: 'Make it a comment', edits: [replacing(statement, `# ${(found[1] ?? found[2]).trim()}`)] }
  slips.warn('A comment starts with `#`.', statement, endsLine ? fix : undefined)
  return true
}

const is = (item: Item | undefined, sign: string): boolean => item?.kind === 'word' && item.text === sign

/** `p = feed pump` and `crew - > pump`. */
export function warnsOfLoneSigns({ items, statement }: Typed, slips: Problems): boolean {
  if (statement.hasArrows || items.length < 3) return false
  if (is(items[1], '=') && items.every((item) => isWord(item) && !isDash(item))) {
    const fix = typing(':', { from: items[0].to, to: items[1].to })
    slips.warn('`=` is read as a box. The text of a box follows a colon.', items[1], fix)
    return true
  }
  const colon = items.findIndex(({ kind }) => kind === ':')
  const head = colon < 0 ? items : items.slice(0, colon)
  const at = head.findIndex(
    (item, at) => (isDash(item) && is(head[at + 1], '>')) || (is(item, '<') && is(head[at + 1], '-')),
  )
  if (at < 1 || at + 2 >= head.length) return false
  const arrow = span(head[at], head[at + 1])
  slips.warn('An arrow has no space in it.', arrow, typing(isDash(head[at]) ? '->' : '<-', arrow))
  return true
}
