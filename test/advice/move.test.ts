import { expect, test } from 'vitest'
import * as advice from '../../src-shared/advice/index.ts'
import { move } from '../../src-shared/index.ts'
import { boxOf, drawn, expectTrue, rowOf } from './judge.ts'

const FAN = 'r a: _\nr b: _\nr c: _\nr d: _\n'

/** The text after each move in turn. */
async function moved(text: string, ...moves: [string, object][]) {
  for (const [id, to] of moves) text = (await move(text, id, to)).text
  return text
}

const rowIn = async (text: string, id: string) => rowOf((await drawn(text)).drawing, id)

test.each([
  ['r a: _\nr b: _\n', 'b', { leftOf: 'a' }, 'r a: _\nr b: _\nb a - # hint\n'],
  [FAN, 'd', { below: 'b' }, `${FAN}b d # hint\n`],
  ['a b c - # the line', 'c', { leftOf: 'a' }, 'c a b - # the line'],
  ['r "x y": _\r\nr z: _\r\n', 'z', { leftOf: 'x y' }, 'r "x y": _\r\nr z: _\r\nz "x y" - # hint\r\n'],
  ['lidar -> computer: points', 'lidar', { below: 'computer' }, 'computer <- lidar: points'],
  ['a -> b: go\na <- b: ack @ red', 'b', { above: 'a' }, 'b <- a: go\nb -> a: ack @ red'],
  ['a -> b -> c: go', 'a', { below: 'b' }, 'b <- a: go; b -> c: go'],
  ['a b -: x / y', 'a', { rightOf: 'b' }, 'b a -: y / x'],
  ['p [ a; b ]\nc a: x', 'c', { into: 'p' }, 'p [ a; b; c ]\nc a: x'],
  ['p [ a; b ]\nc a: x', 'a', { into: null }, 'p [ b ]\nc a: x'],
  ['flowchart LR\n  r --> a & b\n', 'b', { above: 'a' }, 'flowchart LR\n  r --> a & b\n  %% limner: b a\n'],
  [
    '```mermaid\ngraph TD\nr --> a & b\n```',
    'b',
    { leftOf: 'a' },
    '```mermaid\ngraph TD\nr --> a & b\n%% limner: b a -\n```',
  ],
  [
    'digraph {\n\tr -> {a "b c"}\n}\n',
    'b c',
    { leftOf: 'a' },
    'digraph {\n\tr -> {a "b c"}\n\t// limner: "b c" a -\n}\n',
  ],
  ['digraph { r -> {a b} }', 'a', { rightOf: 'b' }, 'digraph { r -> {a b} }\n// limner: b a -'],
])('%j: %s to %j', async (text, id, to, edited) => {
  const suggestion = await move(text, id, to)
  expect(suggestion.text).toBe(edited)
  await expectTrue(text, suggestion)
})

test.each([
  ['depict', FAN],
  ['Mermaid', 'flowchart TD\nr --> a & b & c & d\n'],
  ['DOT', 'digraph {\nr -> {a b c d}\n}\n'],
])(
  'in %s a box lands next to the other, the rest keep their order, and moving back restores the text',
  async (_, text) => {
    expect(await rowIn(await moved(text, ['d', { leftOf: 'b' }]), 'a')).toBe('a d b c')
    expect(await rowIn(await moved(text, ['a', { leftOf: 'd' }]), 'a')).toBe('b c a d')
    expect(await moved(text, ['d', { leftOf: 'a' }], ['d', { below: 'b' }], ['d', { rightOf: 'c' }])).toBe(text)
  },
)

test('a row can be put in any order, a box at a time', async () => {
  let text = FAN
  for (const [id, to, row] of [
    ['d', { leftOf: 'a' }, 'd a b c'],
    ['a', { rightOf: 'c' }, 'd b c a'],
    ['b', { rightOf: 'c' }, 'd c b a'],
  ]) {
    text = await moved(text, [id, to])
    expect(await rowIn(text, 'a')).toBe(row)
  }
})

test('what a hint says of other boxes stays, if they need it', async () => {
  expect(await moved(`${FAN}c b a - # hint`, ['c', { below: 'd' }])).toBe(`${FAN}b a - # hint\nd c # hint`)
  expect(await moved(`${FAN}c a b - # hint`, ['c', { below: 'd' }])).toBe(`${FAN}d c # hint`)
})

test('a move overrules the hints of other boxes that contradict it, and no others', async () => {
  const text = 'p [ a; b ]\nq [ c; d ]\na c - # hint\nb a - # hint'
  expect(await moved(text, ['q', { leftOf: 'p' }])).toBe('p [ a; b ]\nq [ c; d ]\nb a - # hint\nq p - # hint')
})

test('a move keeps an order that the author typed', async () => {
  expect(await moved(`${FAN}a b -`, ['a', { rightOf: 'd' }])).toContain('\na b -\n')
})

test('the two ends of an edge can stand side by side', async () => {
  expect(await rowIn(await moved('flowchart TD\na --> b --> c', ['b', { rightOf: 'a' }]), 'a')).toBe('a b')
})

test.each([
  [FAN, 'a', { leftOf: 'b' }, 'a is already left of b'],
  [FAN, 'a', { into: null }, 'a is already outside every container'],
  [FAN, 'a', { leftOf: 'r' }, 'Put a left of r, in another row: still no crossings'],
  ['a c: _\nb d: _\na b -', 'd', { leftOf: 'c' }, 'Put d left of c: adds 1 crossing'],
  ['graph TD\nR --> A[Is it ok?] & B[Stop]', 'B', { leftOf: 'A' }, 'Put Stop left of “Is it ok?”: still no crossings'],
  ['a -> b: x', 'a', { below: 'b' }, 'Put a below b by turning their link: still no crossings'],
  ['p [ q [ a; b ]; c ]', 'a', { into: 'p' }, 'Take a out of q: still no crossings'],
])('%j: %s to %j says %j', async (text, id, to, says) => {
  expect((await move(text, id, to)).says).toBe(says)
})

test.each([
  ['a b: x\nz\nb c: y', 'c', { above: 'a' }, 'c cannot be above a: that contradicts lines 1 and 3.', [1, 3]],
  ['a b c -: x : y', 'a', { rightOf: 'b' }, 'a cannot be right of b: that contradicts line 1.', [1]],
  ['digraph {\na; b\n}', 'b', { into: 'a' }, 'b cannot be put inside a: in DOT only a cluster can hold a box.', [2]],
  ['digraph {\na; b\n{rank=same a b}\n}', 'a', { above: 'b' }, 'a cannot be above b: that contradicts line 3.', [3]],
  ['z\np [ a ]', 'a', { above: 'p' }, 'a cannot be above p, which holds it.', [2]],
  ['z\np [ a ]', 'p', { into: 'a' }, 'p cannot be inside a, which it holds.', [2]],
  ['p [ a ]\nb p', 'b', { into: 'p' }, 'b cannot be put inside p: that contradicts line 2.', [2]],
  ['a', 'a', { below: 'a' }, 'a cannot be below itself.', []],
  ['a', 'a', { below: 'z' }, 'There is no box z.', []],
])('%j: %s to %j is refused', async (text, id, to, says, lines) => {
  expect(await move(text, id, to)).toEqual({ says, lines })
})

test('a move heeds the options', async () => {
  const text = 'p [ a; b ]\nr a: _\nr c: _'
  for (const options of [{ fold: ['p'] }, { engine: 'elk' }]) {
    const [, after] = await expectTrue(text, await move(text, 'c', { above: 'p' }, options), options)
    expect(boxOf(after, 'c').y).toBeLessThan(boxOf(after, 'p').y)
  }
  expect(await move(text, 'c', { leftOf: 'a' }, { fold: ['p'] })).toEqual({ says: 'a is not shown.', lines: [] })
})

test('the window is told the lines that were typed', async () => {
  const original = await advice.Original.of(`d a - # hint\n${FAN}`)
  expect(await advice.move(original, 'd', { below: 'b' })).toMatchObject({ lines: [5], names: ['d', 'b'] })
})

test('a move is drawn with the lines asked for, and a curve round a box is one bend', async () => {
  const text = 'digraph { a -> b -> c; a -> c }'
  const options = { lines: 'curved' } as const
  const { drawing } = await drawn(text, options)
  expect(drawing.arrows.map(({ points }) => points.length > 3)).toEqual([false, false, true])
  expect(await move(text, 'a', { above: 'b' }, options)).toMatchObject({ before: { bends: 1, width: drawing.width } })
})

test('a graph with no flow says why a box cannot be moved, and lets it be with square lines', async () => {
  const text = 'graph {\nlayout=neato\na -- b -- c -- d -- a\n}'
  const [top, , , bottom] = (await drawn(text)).drawing.boxes.toSorted((a, b) => a.y - b.y)
  expect((await move(text, bottom.id, { above: top.id })).says).toContain('this graph has no rows')
  expect(await move(text, bottom.id, { above: top.id }, { lines: 'square' })).toHaveProperty('text')
})
