import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { blend } from '../../src-shared/layout/order/blend.ts'
import type { Blocks } from '../../src-shared/layout/order/blocks.ts'
import { normalize, withInvisibleEdges } from '../../src-shared/layout/order/normalize.ts'
import { ExactSearch } from '../../src-shared/layout/order/exact.ts'
import { Preference } from '../../src-shared/layout/order/preference.ts'
import { hash, tagsOf } from '../../src-shared/layout/order/random.ts'
import { reduceCrossings } from '../../src-shared/layout/order/search.ts'
import { EMPTY_MODEL } from '../../src-shared/model/model.ts'
import { Sifter } from '../../src-shared/layout/order/sift.ts'
import { Starts } from '../../src-shared/layout/order/starts.ts'
import { Permutation } from '../../src-shared/layout/order/permutation.ts'
import { outlineOf } from '../../src-shared/layout/order/text-order.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from './descriptions.ts'
import { drawn, orderingsOf, rowsOf } from './stages.ts'

function permutationsIn(text: string) {
  return rowsOf(text).map((rows) => {
    const permutation = new Permutation(withInvisibleEdges(rows, new Map()) ?? normalize(rows, new Map()).blocks)
    const tags = tagsOf(permutation.blocks)
    const starts = new Starts(permutation, tags)
    starts.walk(0, 'anywhere')
    starts.arrange()
    return { permutation, tags, starts, outline: outlineOf(rows) }
  })
}

function* permutations(items: number[]): Generator<number[]> {
  if (items.length === 0) yield []
  for (const first of items)
    for (const rest of permutations(items.filter((item) => item !== first))) yield [first, ...rest]
}

/** Every way to write these siblings one after another, each with its contents in every order. */
function* sequences(blocks: Blocks, all: number[], siblings: number[]): Generator<number[]> {
  if (siblings.length === 0) return yield []
  const [first, ...others] = siblings
  const wall = blocks.last[first] === first ? [] : [blocks.last[first]]
  for (const contents of permutations(all.filter((block) => blocks.parent[block] === first)))
    for (const inside of sequences(blocks, all, contents))
      for (const rest of sequences(blocks, all, others)) yield [first, ...inside, ...wall, ...rest]
}

const movableIn = ({ sequence, blocks }: Permutation) => sequence.filter((block) => !blocks.isRightWall(block))
const keepsPrecedences = ({ precedences, position }: Permutation) =>
  precedences.every(([a, b]) => position[a] < position[b])

function leastByBruteForce(permutation: Permutation) {
  const { blocks } = permutation
  const kept = [...permutation.sequence]
  const all = movableIn(permutation)
  let least = Infinity
  for (const outermost of permutations(all.filter((block) => blocks.parent[block] === blocks.root)))
    for (const sequence of sequences(blocks, all, outermost)) {
      permutation.arrange(sequence)
      if (keepsPrecedences(permutation)) least = Math.min(least, permutation.cost())
    }
  permutation.arrange(kept)
  return least
}

const twoRows = fc
  .array(fc.tuple(fc.nat(3), fc.nat(3), fc.constantFrom(': _', ': a / b')), { minLength: 5, maxLength: 12 })
  .map((links) => links.map(([from, to, labels]) => `top${from} low${to}${labels}`).join('\n'))
const smallText = fc.oneof(twoRows, descriptions({ boxes: 6, links: 10, nested: 3 }))

fuzz(
  'small diagrams get the order that brute force finds best',
  fc.property(smallText, (text) => {
    for (const { permutation, outline } of permutationsIn(text).filter(
      ({ permutation }) => movableIn(permutation).length <= 8,
    )) {
      const least = leastByBruteForce(permutation)
      expect(new ExactSearch(permutation).run(Infinity, Infinity)).toBe(true)
      expect(permutation.cost()).toBe(least)

      reduceCrossings(EMPTY_MODEL, permutation, outline, 1, null)
      expect(permutation.cost()).toBe(least)
    }
  }),
  120,
)

fuzz(
  'sifting a block changes the cost by what it says, and never for the worse',
  fc.property(descriptions({ boxes: 25, links: 40, nested: 15 }), (text) => {
    for (const { permutation, tags } of permutationsIn(text)) {
      const sifter = new Sifter(permutation, tags, null)
      for (const block of movableIn(permutation)) {
        const before = permutation.cost()
        const change = sifter.sift(block, 0)
        expect(change).toBeLessThanOrEqual(0)
        expect(permutation.cost()).toBe(before + change)
        expect(keepsPrecedences(permutation)).toBe(true)
      }
    }
  }),
)

fuzz(
  'a blend of two orders costs what it says, and no more than either',
  fc.property(descriptions({ boxes: 25, links: 30, nested: 10 }), (text) => {
    for (const { permutation, starts, outline } of permutationsIn(text)) {
      const [kept, keptCost] = [[...permutation.sequence], permutation.cost()]
      starts.walk(1, 'anywhere')
      starts.arrange()
      const otherCost = permutation.cost()
      const blended = blend(permutation, kept, new Preference(permutation, outline))
      if (!blended) {
        if (permutation.precedences.length === 0) expect(otherCost).toBeGreaterThanOrEqual(keptCost)
        continue
      }
      starts.takeFrom(blended.place)
      starts.sort()
      expect(permutation.cost()).toBe(keptCost + blended.change)
      expect(permutation.cost()).toBeLessThanOrEqual(Math.min(keptCost, otherCost))
      expect(keepsPrecedences(permutation)).toBe(true)
    }
  }),
)

test('crossings are proven to be the fewest only where the search went through every order', () => {
  const complete = (size: number) =>
    Array.from({ length: size * size }, (_, i) => `top${i % size} low${Math.floor(i / size)}: _`).join('\n')
  expect(orderingsOf(complete(3))[0].outcome).toMatchObject({ crossings: 9, proven: true })
  expect(orderingsOf(complete(8))[0].outcome).toMatchObject({ crossings: 784, proven: false })
})

test('a tree has no crossing, in whatever order it is typed', async () => {
  const links = Array.from({ length: 200 }, (_, i) => (i * 73) % 200).map((i) => `n${i >> 1} n${i + 1}: _`)
  expect(findCrossings((await draw(links.join('\n'))).drawing)).toEqual([])
})

const boxesOf = (text: string) => drawn(text, 'off').drawing.boxes
const boxIn = (text: string, id: string) => boxesOf(text).find((box) => box.id === id)!

/** The boxes in the row of one of them, from left to right. */
function rowWith(text: string, id: string) {
  const boxes = boxesOf(text)
  const { y } = boxes.find((box) => box.id === id)!
  const row = boxes.filter((box) => box.y === y).sort((a, b) => a.x - b.x)
  return row.map((box) => box.id).join(' ')
}

test.each([
  ['b c: _; b d: _; c note -', 'c note'],
  ['b c: _; b d: _; b e: _; note e -', 'note e'],
  ['hub a: _; hub b: _; hub c: _; hub d: _; a d -', 'a d'],
])('boxes stated side by side are neighbours: %s', (text, pair) => {
  expect(rowWith(text, pair.split(' ')[0])).toContain(pair)
})

test('a box comes between two that are stated side by side if that saves a crossing', () => {
  const text = 'p a: _; p b: _; q b: _; q c: _; a c -'
  expect(rowWith(text, 'a')).toBe('a b c')
})

test.each([
  // The arrows would not cross if the columns did.
  ['a c; b d; a d: _; b c: _', ['a c', 'b d']],
  // The columns pass a row, which holds only m.
  ['top a: _; top b: _; a m: _; b m: _; m d: _; m c: _; b d; a c', ['a c', 'b d']],
  ['a m: _; b m: _; m d: _; m c: _; a c; b d', ['a c', 'b d']],
])('stated columns do not cross: %s', (text, columns) => {
  const [one, other] = columns.map((column) => column.split(' ').map((id) => boxIn(text, id).x))
  expect(one[0] < other[0]).toBe(one[1] < other[1])
})

test('crossings that keep columns apart are not called the fewest', () => {
  expect(orderingsOf('a c; b d; a d: _; b c: _')[0].outcome).toMatchObject({
    crossings: 1,
    proven: false,
    detours: false,
  })
})

test('a box goes with the earlier one that it comes in on', () => {
  const [rows] = rowsOf('a x: _; b y: _; a z: _; b z: _')
  const place = outlineOf(rows)
  const ids = rows.model.boxes.map(({ id }, box) => ({ id, at: place[box] })).sort((a, b) => a.at - b.at)
  expect(ids.map(({ id }) => id).join(' ')).toBe('a x z b y')
})

/** Of the pairs of boxes that share a row in both pictures, how many there are and how many have changed sides. */
function swapsBetween(before: string, after: string) {
  const [was, is] = [before, after].map((text) => {
    const pairs = new Set<string>()
    for (const { rows, position } of orderingsOf(text))
      for (const [a, left] of rows.model.boxes.entries())
        for (const [b, right] of rows.model.boxes.entries())
          if (rows.top[a] === rows.top[b] && position[a] < position[b]) pairs.add(`${left.id}<${right.id}`)
    return pairs
  })
  const swapped = [...was].filter((pair) => is.has(pair.split('<').reverse().join('<'))).length
  return { swapped, pairs: swapped + [...was].filter((pair) => is.has(pair)).length }
}

fuzz(
  'no boxes change sides while a tree is typed from its root',
  fc.property(fc.array(fc.nat(), { minLength: 8, maxLength: 20 }), (picks) => {
    const lines = picks.map((pick, i) => `n${pick % (i + 1)} n${i + 1}: _`)
    expect(swapsBetween(lines.slice(0, -1).join('\n'), lines.join('\n')).swapped).toBe(0)
  }),
)

test.each([
  ['b g: _; g j: _; d k: _; g i: _; e f -: _; f i: _; g k: _', 'd z: _'],
  ['c g: _; e h: _; b e: _; e f -: _; d j: _; b d: _; a d: _; c d: _', 'b z: _'],
])('a sideways link does not let one more box turn the picture round: %s', (text, line) => {
  expect(swapsBetween(text, `${text}; ${line}`).swapped).toBe(0)
})

test('few boxes change sides while graphs are typed link by link', () => {
  const total = { swapped: 0, pairs: 0 }
  for (let seed = 1; seed <= 8; seed++) {
    const lines = Array.from({ length: 24 }, (_, i) => {
      // Three links in four bring a new box, and the fourth joins two old ones.
      const boxes = i + 1 - (i >> 2)
      const to = i % 4 === 3 ? 1 + (hash(seed, -i) % (boxes - 1)) : boxes
      return `n${hash(seed, i) % to} n${to}: _`
    })
    for (let count = 2; count <= lines.length; count++) {
      const { swapped, pairs } = swapsBetween(lines.slice(0, count - 1).join('\n'), lines.slice(0, count).join('\n'))
      total.swapped += swapped
      total.pairs += pairs
    }
  }
  expect(total.swapped / total.pairs).toBeLessThan(0.1)
})

fuzz(
  'renaming the boxes changes no order',
  fc.property(fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { minLength: 15, maxLength: 25 }), (links) => {
    const [one, other] = [(box: number) => `n${box}`, (box: number) => `box${99 - box}`].map((name) =>
      orderingsOf(links.map(([from, to]) => `${name(from)} ${name(to)}: _`).join('\n')).map(({ sequence }) => sequence),
    )
    expect(one).toEqual(other)
  }),
  20,
)
