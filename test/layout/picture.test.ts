// What the picture should look like, as descriptions and the geometry that they must have.
import { expect, test } from 'vitest'
import { draw, type Rect } from '../../src-shared/index.ts'
import { findCollisions, findCrossings } from '../../src-shared/layout/check/index.ts'
import { EXAMPLES } from '../examples.ts'

const right = ({ x, width }: Rect) => x + width
const bottom = ({ y, height }: Rect) => y + height
const middle = ({ x, width }: Rect) => x + width / 2

async function picture(text: string) {
  const { drawing } = await draw(text)
  const box = (id: string) => drawing.boxes.find((box) => box.id === id)!
  const arrow = (from: string, to: string) => drawing.arrows.find((arrow) => arrow.from === from && arrow.to === to)!
  return { drawing, box, arrow }
}

test('an action runs on the left with its labels to its left, and its feedback on the right', async () => {
  const { arrow } = await picture('crew pump: start stop / alarm')
  const [action, feedback] = [arrow('crew', 'pump'), arrow('pump', 'crew')]
  expect(action.points[0].x).toBeLessThan(feedback.points[0].x)
  for (const label of action.labels) expect(right(label)).toBeLessThan(action.points[0].x)
  expect(bottom(action.labels[0])).toBeLessThanOrEqual(action.labels[1].y)
  expect(feedback.labels[0].x).toBeGreaterThan(feedback.points[0].x)
})

test('a request runs level above its reply', async () => {
  const { arrow, box } = await picture('client server -: ask / answer')
  const [request, reply] = [arrow('client', 'server'), arrow('server', 'client')]
  const { y } = request.points[0]
  expect(request.points).toEqual([
    { x: right(box('client')), y },
    { x: box('server').x, y },
  ])
  expect(bottom(request.labels[0])).toBeLessThanOrEqual(y)
  expect(y).toBeLessThan(reply.points[0].y)
  expect(reply.labels[0].y).toBeGreaterThanOrEqual(reply.points[0].y)
})

test('a box stretches over what it controls, so that each arrow is one stroke', async () => {
  const { drawing, box } = await picture('crew pump: _; crew valve: _; crew fan: _')
  expect(drawing.arrows.map(({ points }) => points.length)).toEqual([2, 2, 2])
  expect(box('crew').x).toBeLessThan(right(box('pump')))
  expect(right(box('crew'))).toBeGreaterThan(box('fan').x)
})

test('a chain is centred, and so are the contents of a container', async () => {
  const { box } = await picture('a regulator b: _ : _; a-container-with-a-long-title [ c ]')
  expect([middle(box('a')), middle(box('b'))]).toEqual([middle(box('regulator')), middle(box('regulator'))])
  expect(Math.abs(middle(box('c')) - middle(box('a-container-with-a-long-title')))).toBeLessThanOrEqual(1)
})

test('an order extends to the container that it enters, unless other orders rule that out', async () => {
  const { box } = await picture('plant [ pump tank ]; crew tank')
  expect(bottom(box('crew'))).toBeLessThan(box('plant').y)
  const between = await picture('plant [ pump tank ]; pump meter tank')
  expect(between.box('meter').y).toBeGreaterThan(bottom(between.box('pump')))
  expect(between.box('meter').x).toBeGreaterThan(right(between.box('plant')))
})

test('an unrelated line leaves the rest of the picture as it was', async () => {
  const text = 'a c: _; a d: _; b d: _; b e: _'
  const [before, after] = [await picture(text), await picture(`${text}; x y: _`)]
  for (const box of before.drawing.boxes) expect(after.box(box.id)).toEqual(box)
})

test('an empty description is an empty page', async () => {
  expect((await picture('')).drawing).toMatchObject({ boxes: [], arrows: [] })
})

test.each(EXAMPLES)('$name draws with no diagnostic or collision, and next to no crossing', async ({ text }) => {
  const { drawing, diagnostics } = await draw(text)
  expect([diagnostics, findCollisions(drawing)]).toEqual([[], []])
  expect(findCrossings(drawing).length).toBeLessThanOrEqual(drawing.boxes.length / 10)
})

test.each([
  ['a chain of 5,000 boxes', 4999, (i: number) => `n${i} n${i + 1}: _`],
  ['a star of 4,000 arrows', 4000, (i: number) => `hub n${i}: _`],
  ['a row of 5,000 boxes', 4999, (i: number) => `n${i} n${i + 1} -: _`],
])('%s is drawn with straight arrows', async (_, length, line) => {
  const { drawing } = await picture(Array.from({ length }, (_, i) => line(i)).join('\n'))
  expect(drawing.arrows.filter(({ points }) => points.length === 2)).toHaveLength(length)
})
