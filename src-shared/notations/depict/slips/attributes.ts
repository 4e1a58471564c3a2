// DOT's attributes, as in `a -> b [label="go"]`, would make a container of boxes such as `label=`.
import type { Problems } from '../../problems.ts'
import { typing } from '../fixes.ts'
import { isBody, type Item } from '../items.ts'
import { quoted, spellByArrow } from '../spell.ts'
import { styleOf } from '../styles.ts'
import type { Statement } from '../syntax.ts'

const LONGEST = 400
const START = /^\[\s*(?:label|color|fillcolor|style|shape)\s*=/
const ATTRIBUTE = /(\w+)\s*=\s*(?:"([^"\\]*)"|([^\s,;"[\]]+))/g

export function warnsOfAttributes(
  text: string,
  items: readonly Item[],
  statement: Statement,
  slips: Problems,
): boolean {
  const list = items[items.length - 1]
  if (!isBody(list) || items.length < 2 || list.to - list.from > LONGEST) return false
  const source = text.slice(list.from, list.to)
  if (!START.test(source) || !source.endsWith(']')) return false

  const values = new Map([...source.matchAll(ATTRIBUTE)].map(([, name, inQuotes, bare]) => [name, inQuotes ?? bare]))
  const label = values.get('label')
  const isForArrows = statement.chain.length > 1
  const styles = ['color', 'fillcolor', 'style', ...(isForArrows ? [] : ['shape'])]
    .flatMap((name) => values.get(name)?.split(/[\s,]+/) ?? [])
    .filter((word) => styleOf(word))
  const spelled = label && (statement.hasArrows || !isForArrows ? spellByArrow(label) : quoted(label))
  const insert = (spelled ? `: ${spelled}` : '') + (styles.length > 0 ? ` @ ${styles.join(' ')}` : '')
  const isAllRead = /^\[[\s,;]*\]$/.test(source.replace(ATTRIBUTE, ''))
  const canMend = isAllRead && insert !== '' && !items.some(({ kind }) => kind === ':' || kind === '@')
  const message =
    'Brackets make a container, so these attributes are drawn as boxes. A label follows `:`, and a style `@`.'
  slips.warn(message, list, canMend ? typing(insert, { from: items[items.length - 2].to, to: list.to }) : undefined)
  return true
}
