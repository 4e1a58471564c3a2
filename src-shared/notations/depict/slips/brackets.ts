// Brackets that were not meant as a container, and a container that lacks them.
import { replacing } from '../../edits.ts'
import { typing } from '../fixes.ts'
import { isBody } from '../items.ts'
import { citeName, quoted, spell, spellByArrow } from '../spell.ts'
import { styleOf } from '../styles.ts'
import { holdsBrackets } from '../syntax.ts'
import { isLooseWords, LONGEST, MOST_WORDS, type Rule, slip } from './rule.ts'

const START = /^\[\s*(?:label|color|fillcolor|style|shape)\s*=/
const ATTRIBUTE = /(\w+)\s*=\s*(?:"([^"\\]*)"|([^\s,;"[\]]+))/g

/** DOT's `a -> b [label="go"]` would make a container of boxes such as `label=`. */
export const attributes: Rule = ({ text, statement }) => {
  const { items } = statement
  const list = items[items.length - 1]
  if (!isBody(list) || items.length < 2 || list.to - list.from > LONGEST) return null
  const source = text.slice(list.from, list.to)
  if (!START.test(source) || !source.endsWith(']')) return null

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
  return slip(message, list, canMend ? typing(insert, { from: items[items.length - 2].to, to: list.to }) : null)
}

/** `crew -> pump [dashed]`, and Mermaid's `p[Feed pump] --> t[Tank]`. */
export const otherBrackets: Rule = ({ statement, boxes, text, reading, at }) => {
  const held = statement.chain.flatMap(({ word, bodies }, index) => {
    const inner = reading.clauses.slice(at + 1, at + 1 + MOST_WORDS).find(({ container }) => container === boxes[index])
    const [body] = bodies
    const isLoose = bodies.length === 1 && body.statements.length === 1 && inner?.statement === body.statements[0]
    if (!isLoose || !isLooseWords(inner, reading) || text[body.to - 1] !== ']') return []
    return { word, body, words: inner.statement.chain.map(({ word }) => word.text) }
  })
  const last = held.at(-1)
  if (last?.body.to === statement.to && last.words.every(styleOf)) {
    const fix = typing(` @ ${last.words.join(' ')}`, { from: last.word.to, to: last.body.to })
    return slip('Brackets make a container. A style follows `@`.', last.body, fix)
  }
  const named = held.filter(({ word, body }) => word.to === body.from)
  if (named.length === 0) return null
  const texts = named.map(({ word, words }) => `${spell(word.text)}: ${words.join(' ')}; `).join('')
  const edits = [
    replacing({ from: statement.from, to: statement.from }, texts),
    ...named.map(({ body }) => replacing(body, '')),
  ]
  const message = 'Brackets make a container. The text of a box is typed `p: feed pump`.'
  return slip(message, named[0].body, { title: 'Make it the text of the box', edits })
}

/** `plant: pump, tank`, where `pump` is a box. */
export const contentsAsText: Rule = ({ statement, reading }) => {
  const { shownText, chain } = statement
  const parts = shownText && !shownText.quoted && !holdsBrackets(statement) ? shownText.text.split(', ') : []
  if (!shownText || parts.length < 2 || !parts.some((part) => reading.allNames.has(part))) return null
  const edits = [replacing({ from: chain[0].word.to, to: shownText.to }, ` [ ${parts.map(spellByArrow).join(', ')} ]`)]
  const message = `This is the text of the box ${citeName(chain[0].word.text)}. What a container holds goes in brackets.`
  return slip(message, shownText, { title: 'Put them in brackets', edits })
}
