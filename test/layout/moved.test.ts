import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { whatMoved } from '../../src-shared/inspect/moved.ts'
import { Moved } from '../../src-shared/records/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { texts, without } from './experiments.ts'
import { drawn } from './stages.ts'

const said = (before: string, after: string) => whatMoved(drawn(before), drawn(after))?.val.map(({ val }) => val)
const many = (count: number, line: (i: number) => string) => Array.from({ length: count }, (_, i) => line(i)).join('\n')

test('an edit that moves nothing has no group', () => {
  expect(said('a b: _', 'a b: _\na @ red')).toBeUndefined()
  expect(said('a b: _', 'a b: _\nc')).toBeUndefined()
})

test.each([
  ['a row', 'a b c d: _ : _ : _', 'a x b', /^b moved from row 1 to row 2, and 2 boxes with it\. Now b is below x$/],
  ['a side', 't a: _\nt b: _', 'b a -', /^b and a changed sides\. Now b is left of a, as the text says$/],
  ['a container', 'p [ a ]\nb', 'p [ b ]', /^b moved into p$/],
  [
    'a direction',
    'a b -: _\nc b -: _\na d: _\nd e: _',
    'b f -: _',
    /^a and all that is joined to it turned from running down to right\. Now .*3 sideways/,
  ],
  ['a size', 'a b: _', 'a c: _', /^a grew by \d+ px\. Now a is \d+ px wide, to span its arrows/],
  [
    'a shelf',
    many(12, (i) => `box-number-${i}`),
    many(3, (i) => `box-number-${i}: a-much-longer-text-than-before`),
    /moved from shelf \d to shelf \d/,
  ],
  [
    'a stagger',
    many(7, (i) => `hub a-child-box-${i}: _`),
    many(20, (i) => `hub another-child-${i}: _`),
    /row with .* staggered/,
  ],
])('a change of %s is told, with the reason that now holds', (_, text, added, sentence) => {
  expect(said(text, `${text}\n${added}`)).toContainEqual(expect.stringMatching(sentence))
})

test('a box that only makes room is left out, and the new line is cited', () => {
  const told = whatMoved(drawn('a b: _\nz'), drawn('a b: _\nz\na c: _'))!.val.filter(Moved.is)
  expect(told[0].fields).toMatchObject({ cause: 'size', box: 'a', lines: [1, 3] })
  expect(told.flatMap(({ names }) => names)).not.toContain('z')
})

test('a log without reasons is said to have none', async () => {
  const [before, after] = await Promise.all(['a b: _', 'x a b: _ : _'].map((text) => draw(text, { log: 'off' })))
  expect(whatMoved(before, after)!.val.map(({ val }) => val)).toEqual([
    'a and 1 other box moved; the log does not say why',
  ])
})

fuzz(
  'the records hold only boxes that moved, where they stood',
  fc.property(texts, fc.nat(), (text, pick) => {
    const [before, after] = [without(text, [2 + (pick % text.split('\n').length)]), text].map((text) => drawn(text))
    const moved = before.drawing.boxes.flatMap(({ id, x, y, width, height }) => {
      const now = after.drawing.boxes.find((box) => box.id === id)
      const hasMoved =
        now && [now.x - x, now.y - y, now.width - width, now.height - height].some((by) => Math.abs(by) > 1)
      return hasMoved ? [{ id, x, y, width, height }] : []
    })
    const group = whatMoved(before, after)
    const told = (group?.val ?? []).filter(Moved.is)
    const byId = (rects) => Object.fromEntries(rects.map((rect) => [rect.id, rect]))
    const was = byId(group?.fields!.was ?? [])
    expect(byId(moved)).toMatchObject(was)
    expect(byId(told.flatMap(({ fields }) => fields.was))).toEqual(was)
    for (const { val } of told) expect(val).not.toMatch(/\{\w+\}|undefined|NaN/)
  }),
  80,
)
