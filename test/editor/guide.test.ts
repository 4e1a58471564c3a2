import { expect, test } from 'vitest'
import { asFile, GUIDE, searchGuide } from '../../src-renderer/editor/guide/index.ts'
import { draw, type Notation } from '../../src-shared/index.ts'
import { editing } from '../../src-shared/notations/depict/editing.ts'
import { notationOf } from '../../src-shared/notations/index.ts'

const entries = (Object.keys(GUIDE) as Notation[]).flatMap((notation) =>
  GUIDE[notation].sections.flatMap(({ entries }) => entries.map((entry) => ({ notation, ...entry }))),
)
const titlesFor = (query: string) =>
  searchGuide('depict', query).flatMap(({ entries }) => entries.map(({ title }) => title))

test.each(entries)('$notation: the example of $title draws with no diagnostic', async (entry) => {
  const text = asFile(entry.notation, entry)
  const { drawing, diagnostics } = await draw(text, { log: 'off' })
  expect(notationOf(text)).toBe(entry.notation)
  expect(entry.notation === 'depict' ? editing.advise!(text) : []).toEqual([])
  expect(diagnostics).toEqual([])
  expect(drawing.boxes).not.toEqual([])
})

test('every style is in the guide', () => {
  for (const style of editing.styles!) expect(titlesFor(style), style).not.toEqual([])
})

test('a search needs all of its words, in any case and order', () => {
  expect(titlesFor('  ')).toHaveLength(entries.filter(({ notation }) => notation === 'depict').length)
  expect(titlesFor('SUBGRAPH')).toEqual(['A container'])
  expect(titlesFor('label colour new')).toEqual(['A label'])
})

test('"two words" finds how to write such a name, and such a label', () => {
  expect(titlesFor('two words')).toEqual(['An arrow', 'A name of two words', 'Labels of several words'])
})
