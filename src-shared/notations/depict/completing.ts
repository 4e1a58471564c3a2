// Finds the half-typed name at a cursor, which may be of several words.
import type { Completing } from '../notation.ts'
import { highlight } from './highlight.ts'
import { readWhole } from './read-whole.ts'
import { ARROW_WORDS, spell, spellByArrow } from './spell.ts'

export function completing(text: string, cursor: number): Completing | null {
  const lineStart = text.slice(0, cursor).lastIndexOf('\n') + 1
  // The parser tells what a word would be if it went on at the cursor.
  const line = `${text.slice(lineStart, cursor)}x`
  const spans = highlight(line)
  const last = spans.at(-1)
  if (last?.role === 'style') return { wants: 'style', starts: [lineStart + last.from], spell: (word) => word }
  if (last?.role !== 'box') return null

  const before = spans.findLastIndex(({ role }) => role !== 'box')
  const starts = spans.slice(before + 1).map(({ from }) => lineStart + from)
  const sign = before < 0 ? ';' : line.slice(spans[before].from, spans[before].to)
  const isByArrow =
    sign === ',' || ARROW_WORDS.has(sign) || ARROW_WORDS.has(/^ +(\S+)/.exec(text.slice(cursor, cursor + 8))?.[1] ?? '')
  return {
    wants: 'box',
    starts,
    spell(name, from) {
      if (isByArrow) return spellByArrow(name)
      // The first name of a statement is typed as it is elsewhere, since an arrow will most likely follow.
      const isFirst = from === starts[0] && ';[{'.includes(sign)
      return isFirst && readWhole(text).reading.runOnNames.has(name) ? spellByArrow(name) : spell(name)
    },
  }
}
