// A result belongs to its caller: nothing done to it, or drawn beside it, changes anything else.
import { expect, test } from 'vitest'
import { draw, search } from '../../src-shared/index.ts'
import { findCollisions } from '../../src-shared/layout/check/index.ts'
import { drawn, everyRecord, recordsAt } from './stages.ts'

test('a nested text that once hung the solver is drawn', () => {
  const text = 'a [ b ]; c [ d ]; c [ e ]; e [ a ]; d f -; g d: _; b d -: _; g h -: _; f e: _; h a: go stop / alarm'
  const { drawing } = drawn(text)
  expect([drawing.boxes.length, findCollisions(drawing)]).toEqual([8, []])
})

test.each(['limner', 'elk'] as const)(
  'moving a box before the first search does not change the log: %s',
  async (engine) => {
    const result = await draw('a b: go; a c: stop; b a', { engine })
    const untouched = await draw('a b: go; a c: stop; b a', { engine })
    Object.assign(result.drawing.boxes[1], { x: result.drawing.boxes[2].x, y: result.drawing.boxes[2].y })
    result.drawing.arrows[0].points.length = 0
    Object.assign(result.diagnostics[0], { message: 'changed' })
    expect(search(result, 'collisions>0').matched).toEqual([])
    const texts = ({ log }: typeof result) =>
      everyRecord(['model', 'rank', 'route', 'check'].flatMap((stage) => recordsAt(log, stage))).flatMap((record) =>
        record.kind === 'group' ? [] : [record.val],
      )
    expect(texts(result)).toEqual(texts(untouched))
  },
)

test('no two drawings share anything', async () => {
  const text = '_a b: "a label that is long enough to be wrapped"; _c @ red'
  const first = await draw(text)
  const expected = structuredClone(first.drawing)
  for (const { lines, styles } of [...first.drawing.boxes, ...first.drawing.arrows[0].labels]) {
    lines.push('stray')
    styles.push('stray')
  }
  expect((await draw(text)).drawing).toEqual(expected)
})

test('a large component that is appended leaves the first as it was', async () => {
  const tangled = (name: string, size: number) =>
    Array.from(
      { length: 2 * size },
      (_, i) => `${name}${i % size} ${name}${(i % size) + 1 + ((i * i + 3 * i) % 11)}: _`,
    ).join('\n')
  const alone = (await draw(tangled('a', 40))).drawing
  const both = (await draw(`${tangled('a', 40)}\n${tangled('z', 900)}`)).drawing
  expect(both.boxes.slice(0, alone.boxes.length)).toEqual(alone.boxes)
})
