import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { ONE_CROSSING, type Blocks } from '../../src-shared/layout/order/blocks.ts'
import { planCourses } from '../../src-shared/layout/order/courses.ts'
import { ExactSearch } from '../../src-shared/layout/order/exact.ts'
import { fixedRandom } from '../../src-shared/layout/order/random.ts'
import { untangle } from '../../src-shared/layout/order/search.ts'
import { Sifter } from '../../src-shared/layout/order/sift.ts'
import { Starts } from '../../src-shared/layout/order/starts.ts'
import { Tangle } from '../../src-shared/layout/order/tangle.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from './descriptions.ts'
import { recordsAt, rowsOf } from './stages.ts'

function tanglesIn(text: string) {
  return rowsOf(text).map((rows) => {
    const { blocks } = planCourses(rows)
    const [tangle, starts] = [new Tangle(blocks), new Starts(blocks)]
    starts.walk(tangle, null)
    return { tangle, starts }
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

const movableIn = ({ sequence, blocks }: Tangle) => sequence.filter((block) => !blocks.isRightWall(block))
const keepsPrecedences = ({ precedences, position }: Tangle) => precedences.every(([a, b]) => position[a] < position[b])

function leastByBruteForce(tangle: Tangle) {
  const { blocks } = tangle
  const kept = [...tangle.sequence]
  const all = movableIn(tangle)
  let least = Infinity
  for (const outermost of permutations(all.filter((block) => blocks.parent[block] === blocks.root)))
    for (const sequence of sequences(blocks, all, outermost)) {
      tangle.arrange(sequence)
      if (keepsPrecedences(tangle)) least = Math.min(least, tangle.cost())
    }
  tangle.arrange(kept)
  return least
}

const twoRows = fc
  .array(fc.tuple(fc.nat(3), fc.nat(3), fc.constantFrom(': _', ': a / b')), { minLength: 5, maxLength: 12 })
  .map((links) => links.map(([from, to, labels]) => `top${from} low${to}${labels}`).join('\n'))
const smallText = fc.oneof(twoRows, descriptions({ boxes: 6, links: 10, nested: 3 }))

fuzz(
  'small diagrams get the order that brute force finds best',
  fc.property(smallText, (text) => {
    for (const { tangle, starts } of tanglesIn(text).filter(({ tangle }) => movableIn(tangle).length <= 8)) {
      const least = leastByBruteForce(tangle)
      expect(new ExactSearch(tangle).run(Infinity, Infinity)).toBe(true)
      expect(tangle.cost()).toBe(least)

      const { proven, detours } = untangle(tangle, starts, 1, null)
      expect(proven).toBe(!detours)
      expect(Math.floor(tangle.cost() / ONE_CROSSING)).toBe(Math.floor(least / ONE_CROSSING))
    }
  }),
  120,
)

fuzz(
  'sifting a block changes the cost by what it says, and never for the worse',
  fc.property(descriptions({ boxes: 25, links: 40, nested: 15 }), (text) => {
    for (const { tangle } of tanglesIn(text)) {
      const sifter = new Sifter(tangle, fixedRandom(), null)
      for (const block of movableIn(tangle)) {
        const before = tangle.cost()
        const change = sifter.sift(block)
        expect(change).toBeLessThanOrEqual(0)
        expect(tangle.cost()).toBe(before + change)
        expect(keepsPrecedences(tangle)).toBe(true)
      }
    }
  }),
)

const complete = (size: number) =>
  Array.from({ length: size * size }, (_, i) => `top${i % size} low${Math.floor(i / size)}: _`).join('\n')
const verdictOn = async (text: string) => recordsAt((await draw(text)).log, 'order')[0]

test('the log says whether the crossings are proven to be the fewest', async () => {
  expect((await verdictOn(complete(3))).val).toBe('9 crossings: proven to be the fewest for these rows')
  expect((await verdictOn(complete(8))).val).toBe('784 crossings: the best found, not proven to be the fewest')
})

test('a tree has no crossing, in whatever order it is typed', async () => {
  const links = Array.from({ length: 200 }, (_, i) => (i * 73) % 200).map((i) => `n${i >> 1} n${i + 1}: _`)
  expect(findCrossings((await draw(links.join('\n'))).drawing)).toEqual([])
})
