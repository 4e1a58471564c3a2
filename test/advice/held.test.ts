// Advice about a picture that was drawn from an earlier one.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rearranged } from '../../src-shared/advice/arrangement.ts'
import * as advice from '../../src-shared/advice/index.ts'
import { move, suggest } from '../../src-shared/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions, dotGraphs, flowCharts } from '../layout/descriptions.ts'
import { drawn, expectTrue, rowOf, stands } from './judge.ts'

const pictureOf = async (text, options = {}) => (await drawn(text, options)).drawing
const fan = (leaves: string) => [...leaves].map((leaf) => `r -> ${leaf}`).join('\n')
const held = async (text, earlier, options = {}) =>
  advice.Original.of(text, { ...options, previous: await pictureOf(earlier, options) })

test('Tidy gives the picture of the text alone, and edits nothing', async () => {
  const text = 'r -> a\nr -> b\na -> x\nb -> y'
  const previous = await pictureOf(`${text}\na b -\ny x -`)
  expect(await advice.tidy(await advice.Original.of(text, { previous }))).toMatchObject({
    says: 'Laid out afresh: 1 crossing becomes 0',
    edits: [],
    drawing: await pictureOf(text),
  })
})

test('Tidy and Keep have nothing to do if the text alone draws the arrangement', async () => {
  const original = await held(fan('abc'), fan('ab'))
  for (const ask of [advice.tidy, advice.keep])
    expect(await ask(original)).toMatchObject({ says: 'The text alone draws this arrangement', cost: undefined })
})

test('after Keep the text alone draws the arrangement, and there is nothing to tidy', async () => {
  const { says, text, drawing } = await advice.keep(await held(fan('abcd'), fan('bacd')))
  expect([says, text]).toEqual([
    'Kept with 1 hint: the text alone draws this arrangement',
    `${fan('abcd')}\nb a - # hint`,
  ])
  expect([rowOf(drawing, 'a'), rowOf(await pictureOf(text), 'a')]).toEqual(['b a c d', 'b a c d'])
  expect((await advice.tidy(await advice.Original.of(text, { previous: drawing }))).cost).toBeUndefined()
})

test('Keep says so where hints cannot help', async () => {
  const ring = (edges) => `graph {\nlayout=neato\n${edges}\n}`
  const text = ring('a -- b -- c -- d -- e -- a')
  const picture = await pictureOf(text)
  const mirrored = { ...picture, boxes: picture.boxes.map((box) => ({ ...box, x: picture.width - box.x - box.width })) }
  expect((await advice.keep(await advice.Original.of(text, { previous: mirrored }))).says).toMatch(
    /^No hint helps: the text alone arranges \d+ pairs? of boxes otherwise\.$/,
  )
})

test.each([
  ['h', { leftOf: 'c' }, 'h c a b g f e d'],
  ['h', { rightOf: 'a' }, 'c a h b g f e d'],
  ['c', { rightOf: 'h' }, 'a b g f e d h c'],
  ['a', { leftOf: 'e' }, 'c b g f a e d h'],
])('%s goes to %j, and the rest of a held row stays', async (id, to, row) => {
  const [text, options] = [fan('abcdefgh'), { previous: await pictureOf(fan('cabgfedh')) }]
  const [, after] = await expectTrue(text, await move(text, id, to, options), options)
  expect(rowOf(after, 'a')).toBe(row)
})

test('a move leaves what a hint keeps of other boxes, though the held picture has no need of it', async () => {
  const text = `${fan('abcd')}\nc b a - # hint`
  const moved = await move(text, 'c', { below: 'd' }, { previous: await pictureOf(text) })
  expect(moved.text).toBe(`${fan('abcd')}\nb a - # hint\nd c # hint`)
})

test('a carried box needs a hint of two names, however far it goes', async () => {
  const moved = await advice.move(await held(fan('abcde'), fan('bacde')), 'e', { leftOf: 'b' }, { isCarried: true })
  expect(moved.text).toBe(`${fan('abcde')}\ne b - # hint`)
  expect(rowOf(moved.drawing, 'a')).toBe('e b a c d')
  expect(await pictureOf(moved.text, { previous: moved.drawing })).toEqual(moved.drawing)
})

test('moving a box back can take its hint away', async () => {
  const text = `${fan('abc')}\nb a - # hint`
  const original = await held(text, text)
  const moved = await advice.move(original, 'b', { rightOf: 'a' }, { isCarried: true })
  expect([moved.text, rowOf(moved.drawing, 'a')]).toEqual([fan('abc'), 'a b c'])
})

test('suggestions are for the held picture, though the text alone has no crossing', async () => {
  const text = 'r -> a\nr -> b\na -> x\nb -> y'
  const options = { previous: await pictureOf(`${text}\na b -\ny x -`), lines: 'straight' }
  const suggestions = await suggest(text, options)
  expect(suggestions[0].says).toMatch(/1 crossing becomes 0$/)
  for (const suggestion of suggestions) await expectTrue(text, suggestion, options)
  expect(await suggest(text)).toEqual([])
})

test('a gain is measured against the picture on show, even if it could not be drawn again', async () => {
  const text = fan('ab')
  const picture = await pictureOf(text)
  const onShow = { ...picture, width: picture.width + 7 }
  const moved = await advice.move(await advice.Original.of(text, { onShow }), 'b', { leftOf: 'a' })
  expect(moved.before.width).toBe(onShow.width)
})

test('an earlier drawing that is none is refused', async () => {
  await expect(suggest('a', { previous: 'a' })).rejects.toThrow(/previous/)
  await expect(move('a; b', 'a', { above: 'b' }, { previous: {} })).rejects.toThrow(/previous/)
})

for (const [notation, texts] of [
  ['depict', descriptions({ boxes: 9, links: 14, nested: 3 })],
  ['Mermaid', flowCharts({ boxes: 9, links: 14 })],
  ['DOT', dotGraphs({ boxes: 8 })],
])
  fuzz(
    `in ${notation}, all advice is true of a picture that was held from any other`,
    fc.asyncProperty(texts, texts, fc.nat(), async (text, earlier, pick) => {
      const options = { previous: await pictureOf(earlier) }
      const original = await advice.Original.of(text, options)
      const shown = original.drawn.drawing
      for (const suggestion of await advice.suggest(original)) await expectTrue(text, suggestion, options)

      const kept = await advice.keep(original)
      if ('text' in kept) await expectTrue(text, kept, options)
      if (kept.says.startsWith('Kept')) expect(rearranged(shown, await pictureOf(kept.text))).toEqual([])

      if (shown.boxes.length < 2) return
      const [id, other] = [pick, pick + 1].map((at) => shown.boxes[at % shown.boxes.length].id)
      const moved = await advice.move(original, id, { leftOf: other })
      if ('text' in moved) expect(stands((await expectTrue(text, moved, options))[1], id, 'leftOf', other)).toBe(true)
    }),
    10,
  )
