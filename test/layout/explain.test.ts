import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw, explain } from '../../src-shared/index.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { route } from '../../src-shared/layout/route/index.ts'
import { place } from '../../src-shared/layout/place/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from './descriptions.ts'
import { recordsAt, silent, stagesOf } from './stages.ts'

async function why(text: string, id: string, about: string) {
  const reasons = explain(await draw(text), id).filter((reason) => reason.about === about)
  return reasons.map(({ text, lines }) => `${text} [${lines}]`)
}

test('a row is explained by the chain of statements above it', async () => {
  expect(await why('crew pump: start\npump tank: fill', 'tank', 'row')).toEqual([
    'tank is in row 2: tank is below pump, line 2; pump is below crew, line 1; ' +
      'crew is in the top row, as nothing has to be above it. [1,2]',
  ])
})

test('a box that shows another text than its id is introduced by both', async () => {
  expect(await why('c: PLC\nt: tank\nc t: fill', 't', 'row')).toEqual([
    't (“tank”) is in row 1: t is below c (“PLC”), line 3; c is in the top row, as nothing has to be above it. [3]',
  ])
})

test.each([
  ['a stated order', 'b\na b -', 'a', 'a is left of b as the text says. [2]'],
  ['a container', 'p [ a ]\nb', 'a', 'a is left of b because p keeps its contents together. [1]'],
  [
    'the text',
    'c a: _\nc b: _',
    'a',
    'a is left of b only by the order of the text, which mentions it first: swapping them would add no crossing. [1,2]',
  ],
  [
    'the first mentions',
    'a: air\np [\nc b: _\nc a: _\n]',
    'b',
    'a (“air”) is left of b only by the order of the text, which mentions it first: swapping them would add no crossing. [1,3]',
  ],
  [
    'unrelated parts',
    'a\nb\nb d: _\na c: _',
    'c',
    'c is left of d only by the order of the text: nothing links their parts of the picture. [1,2]',
  ],
  ['crossings', 'a c: _\nb c: _\nb d: _', 'c', 'c is left of d because swapping them would add 1 crossing. [1,3]'],
])('an order is explained by %s', async (_, text, id, reason) => {
  expect(await why(text, id, 'order')).toEqual([reason])
})

test.each([
  ['pressurizer', 'pressurizer', /wide, to fit its text/],
  ['a b: _\na c: _', 'a', /wide, to span its arrows, from a>b to a>c/],
  ['a b: / overpressure\na c: emergency-stop', 'a', /room between them for the labels overpressure, emergency-stop/],
  ['plant [ a; b ]', 'plant', /wide, to hold its contents, from a to b/],
  ['a-very-long-title [ a ]', 'a-very-long-title', /wide, to fit its title/],
  ['"two\\nlines" a -', 'a', /tall, to match the tallest box in its row/],
])('a size is explained: %j', async (text, id, reason) => {
  expect((await why(text, id, 'size')).join('\n')).toMatch(reason)
})

test.each([
  ['a b: go\nb a: back', 'b>a', /points up, against the flow.*\n.*\n.*b is not above a as line 2 asks/],
  ['a b: _\na b -', 'a>b', /bends because a left-of order keeps its ends from lining up/],
  ['a b\na b -: go', 'a->b', /bends because a and b are in different rows/],
  ['a b c -\na c -: skip', 'a->c', /goes round b, which stands in its way/],
  ['a a: retry', 'a>a', /is a loop/],
])('a route is explained: %j', async (text, id, reason) => {
  expect((await why(text, id, 'route')).join('\n')).toMatch(reason)
})

test('a crossing is explained, with whether it could be avoided', async () => {
  const result = await draw('a c: _\na d: _\nb c: _\nb d: _')
  const [{ arrows }] = findCrossings(result.drawing)
  const texts = explain(result, arrows[0]).map(({ text }) => text)
  expect(texts.at(-1)).toBe(`${arrows[0]} crosses ${arrows[1]}. No order of these rows has fewer crossings.`)
})

test('there are no reasons for an unknown id, or without a log', async () => {
  expect(explain(await draw('a b'), 'c')).toEqual([])
  expect(explain(await draw('a b', { log: 'off' }), 'a')).toEqual([])
})

fuzz(
  'each step of a chain is tight, and cites a line that names its boxes',
  fc.asyncProperty(descriptions({ boxes: 20, links: 30 }), async (text) => {
    const result = await draw(text)
    const { model, rows } = stagesOf(text)
    const wordsOn = (line: unknown) => text.split('\n')[(line as number) - 1].split(/[\s:]+/)
    const rowOf = (id: unknown, edge: unknown) =>
      rows[edge as 'top' | 'bottom'][model.boxes.findIndex((box) => box.id === id)]

    for (const { id } of result.drawing.boxes) {
      const chain = explain(result, id)[0].records.map(({ fields }) => fields!)
      expect([chain[0].box, chain.at(-1)!.cause, chain.at(-1)!.row]).toEqual([id, 'page', 0])
      chain.slice(0, -1).forEach((step, i) => {
        expect([step.other, step.otherEdge]).toEqual([chain[i + 1].box, chain[i + 1].edge])
        expect(step.row).toBe(rowOf(step.box, step.edge))
        const apart = ['stated', 'extended', 'inner arrow'].includes(step.cause as string) ? 1 : 0
        expect(Math.abs(rowOf(step.box, step.edge) - rowOf(step.other, step.otherEdge))).toBe(apart)
        expect(wordsOn(step.line)).toEqual(expect.arrayContaining([step.upper, step.lower]))
      })
    }
  }),
  100,
)

fuzz(
  'making a swap adds the stated crossings to the drawing',
  fc.asyncProperty(descriptions({ boxes: 16, links: 24, nested: 0, sideways: false }), async (text) => {
    const { log } = await draw(text)
    const { model, ordering, drawing } = stagesOf(text)
    for (const { fields } of recordsAt(log, 'order', 'neighbours')) {
      if (!['crossings', 'missed', 'text', 'tie'].includes(fields!.cause as string)) continue
      const [left, right] = [fields!.left, fields!.right].map((id) => model.boxes.findIndex((box) => box.id === id))
      const swap = (blocks: readonly number[]) => blocks.map((b) => (b === left ? right : b === right ? left : b))
      const position = ordering.position.slice()
      ;[position[left], position[right]] = [position[right], position[left]]
      const swapped = { ...ordering, sequence: swap(ordering.sequence), parts: ordering.parts.map(swap), position }
      const added = findCrossings(route(place(swapped, silent), silent)).length - findCrossings(drawing).length
      expect(added).toBe(Number(fields!.adds ?? 0) - Number(fields!.saves ?? 0))
    }
  }),
  100,
)

fuzz(
  'every box and arrow has reasons, whose lines and names exist',
  fc.asyncProperty(descriptions(), async (text) => {
    const result = await draw(text)
    const { boxes, arrows } = result.drawing
    const ids = [...boxes, ...arrows].map(({ id }) => id)
    for (const id of ids) {
      const reasons = explain(result, id)
      const expected = boxes.some((box) => box.id === id) ? ['row', 'size'] : ['route']
      expect(reasons.map(({ about }) => about)).toEqual(expect.arrayContaining(expected))
      for (const { lines, names } of reasons) {
        expect(ids).toEqual(expect.arrayContaining(names))
        expect(lines.length > 0 && lines.every((line) => line >= 1 && line <= text.split('\n').length)).toBe(true)
      }
    }
  }),
  100,
)
