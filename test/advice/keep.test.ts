import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { rearranged } from '../../src-shared/advice/arrangement.ts'
import { Original } from '../../src-shared/advice/index.ts'
import { hintsFor } from '../../src-shared/advice/keep.ts'
import { gainOf } from '../../src-shared/advice/words.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from '../layout/descriptions.ts'
import { drawn } from './judge.ts'

const pictureOf = async (text, options = {}) => (await drawn(text, options)).drawing

/** A drawing from rows of letters. */
function grid(...rows: string[]) {
  const boxes = rows.flatMap((row, y) => [...row].map((id, x) => ({ id, x: 20 * x, y: 20 * y, width: 10, height: 10 })))
  return { boxes: boxes.filter(({ id }) => id !== ' ') }
}

test.each([
  [['ab'], ['a  b'], []],
  [['a ', ' b'], [' a', 'b '], []],
  [['ab'], ['axb'], []],
  [['abc'], ['acb'], ['b c h']],
  [['a', 'b'], ['b', 'a'], ['a b v']],
  [['ab'], ['a', 'b'], ['a b h']],
  [['a ', ' b'], ['ba'], ['a b v']],
  [['a ', ' b'], ['b', 'a'], ['a b h']],
])('%j beside %j has these pairs rearranged: %j', (one, other, pairs) => {
  const found = rearranged(grid(...one), grid(...other))
  expect(found.map(({ first, second, axis }) => `${first.id} ${second.id} ${axis}`)).toEqual(pairs)
  expect(rearranged(grid(...other), grid(...one))).toHaveLength(pairs.length)
})

test.each([
  ['r -> a\nr -> b\na -> x\nb -> y', 'r -> b\nr -> a\na -> x\nb -> y', '\nb a - # hint'],
  ['r -> a\nr -> b\nr -> c', 'r -> c\nr -> b\nr -> a', '\nc b a - # hint'],
  ['p [ a ]\nq [ b ]\nr -> a\nr -> b', 'q [ b ]\np [ a ]\nr -> b\nr -> a', '\nq p - # hint'],
  ['graph LR\nr --> a & b', 'graph LR\nr --> b & a', '\n%% limner: b a'],
  ['digraph { r -> {a "b c"} }', 'digraph { r -> {"b c" a} }', '\n// limner: "b c" a -'],
  ['r -> a\nr -> b', 'r -> a\nr -> b', ''],
])('%j is drawn as %j is with %j', async (text, other, hints) => {
  const { trial, wrong } = await hintsFor(await Original.of(text), await pictureOf(other))
  expect([trial.text, wrong]).toEqual([text + hints, []])
})

test('no hint is typed for an arrangement that the text forbids', async () => {
  const { hints, wrong } = await hintsFor(await Original.of('a -> b'), await pictureOf('b -> a'))
  expect([hints.length, wrong.length]).toEqual([0, 1])
})

test('with few trials, hints come in batches', async () => {
  const lines = Array.from({ length: 20 }, (_, n) => `r -> n${n}`)
  const original = await Original.of(lines.join('\n'))
  Object.defineProperty(original, 'mostTrials', { value: 4 })
  const attempt = vi.spyOn(original, 'try')
  const { wrong } = await hintsFor(original, await pictureOf(lines.toReversed().join('\n')))
  expect(wrong).toEqual([])
  expect(attempt).toHaveBeenCalledTimes(4)
})

fuzz(
  'the hints for any picture of the same boxes do what is claimed, and no harm',
  fc.asyncProperty(descriptions({ boxes: 9, links: 12, nested: 3 }), async (text) => {
    const wanted = await pictureOf(text.split('\n').toReversed().join('\n'))
    const { trial, wrong, hints } = await hintsFor(await Original.of(text), wanted)
    const [before, after] = [await drawn(text), await drawn(trial.text)]
    expect(rearranged(wanted, after.drawing)).toEqual(wrong)
    expect(after.diagnostics.length).toBeLessThanOrEqual(before.diagnostics.length)
    if (hints.length > 0) expect(wrong.length).toBeLessThan(rearranged(wanted, before.drawing).length)
  }),
  20,
)

test.each([
  [{ crossings: 1, bends: 20 }, '3 crossings become 1'],
  [{ crossings: 4, bends: 0 }, '3 crossings become 4'],
  [{ bends: 6 }, '8 bends become 6'],
  [{ width: 80 }, '20% smaller'],
  [{ width: 99, bends: 10 }, 'no gain'],
])('the gain of %j is %j', (change, gain) => {
  const before = { crossings: 3, bends: 8, width: 100, height: 100 }
  expect(gainOf(before, { ...before, ...change })).toBe(gain)
})
