import { expect, test } from 'vitest'
import { GUIDE, searchGuide } from '../../src-renderer/editor/guide.ts'
import { draw } from '../../src-shared/index.ts'
import { STYLES } from '../../src-shared/notations/depict/styles.ts'

const entries = GUIDE.flatMap(({ entries }) => entries)
const titlesFor = (query: string) => searchGuide(query).flatMap(({ entries }) => entries.map(({ title }) => title))

test.each(entries)('the example of $title draws with no diagnostic', async ({ example }) => {
  const { drawing, diagnostics } = await draw(example, { log: 'off' })
  expect(diagnostics).toEqual([])
  expect(drawing.boxes).not.toEqual([])
})

test('every style is in the guide', () => {
  for (const style of STYLES) expect(titlesFor(style), style).not.toEqual([])
})

test('a search needs all of its words, in any case and order', () => {
  expect(titlesFor('  ')).toHaveLength(entries.length)
  expect(titlesFor('SUBGRAPH')).toEqual(['A container'])
  expect(titlesFor('label colour new')).toEqual(['A label'])
})

test('"two words" finds how to write such a name, and such a label', () => {
  expect(titlesFor('two words')).toEqual(['A name of two words', 'Labels of several words'])
})
