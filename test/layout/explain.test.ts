import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw, explain } from '../../src-shared/index.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { order } from '../../src-shared/layout/order/index.ts'
import { assemble } from '../../src-shared/layout/parts/assemble.ts'
import { pack } from '../../src-shared/layout/parts/pack.ts'
import { split } from '../../src-shared/layout/parts/split.ts'
import { place } from '../../src-shared/layout/place/index.ts'
import { rank } from '../../src-shared/layout/rank/index.ts'
import { route } from '../../src-shared/layout/route/index.ts'
import { measureBoxes } from '../../src-shared/layout/sizes.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from './descriptions.ts'
import { modelOf, recordsAt, rowsOf } from './stages.ts'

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
  ['a container', 'p [ a ]\nc a; c b', 'a', 'a is left of b because p keeps its contents together. [1]'],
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
    'the part with a comes before that with b only by the order of the text: nothing links them. [1,2]',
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
  ['a b: _\na b -', 'a>b', /bends because an order that puts one box left of another keeps its ends from lining up/],
  ['a b: _\na b -: go', 'a->b', /bends because a and b are in different rows/],
  ['a b c -\na c -: skip\nb d: _', 'a->c', /goes round b, which stands in its way/],
  ['a b c -\na c -: skip', 'a->c', /bends so that b can keep the centre line of its row/],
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
    const parts = rowsOf(text)
    const wordsOn = (line: unknown) => text.split('\n')[(line as number) - 1].split(/[\s:]+/)
    const rowOf = (id: unknown, edge: unknown) =>
      parts
        .flatMap((rows) => rows[edge as 'top' | 'bottom'][rows.model.boxes.findIndex((box) => box.id === id)] ?? [])
        .at(-1)!

    for (const { id } of result.drawing.boxes) {
      const chain = explain(result, id)[0].records.map(({ fields }) => fields!)
      expect([chain[0].box, chain.at(-1)!.cause, chain.at(-1)!.row]).toEqual([id, 'page', 0])
      chain.slice(0, -1).forEach((step, i) => {
        expect([step.other, step.otherEdge]).toEqual([chain[i + 1].box, chain[i + 1].edge])
        expect(step.row).toBe(rowOf(step.box, step.edge))
        const apart = ['stated', 'extended', 'inner arrow', 'stacked'].includes(step.cause as string) ? 1 : 0
        expect(Math.abs(rowOf(step.box, step.edge) - rowOf(step.other, step.otherEdge))).toBe(apart)
        const named = step.cause === 'stacked' ? [step.shared] : [step.upper, step.lower]
        expect(wordsOn(step.line)).toEqual(expect.arrayContaining(named))
      })
    }
  }),
  100,
)

fuzz(
  'making a swap adds the stated crossings to the drawing',
  fc.asyncProperty(descriptions({ boxes: 16, links: 24, nested: 0, sideways: false }), async (text) => {
    const { log } = await draw(text)
    const whole = modelOf(text)
    const picture = split(whole)
    const crossingsWith = (swapped: unknown[]) => {
      const routes = picture.parts.map((part) => {
        const ordering = order(rank(part.model))
        const [left, right] = swapped.map((id) => part.model.boxes.findIndex((box) => box.id === id))
        const sequence = ordering.sequence.map((b) => (b === left ? right : b === right ? left : b))
        const position = ordering.position.slice()
        sequence.forEach((block, at) => (position[block] = at))
        return route(
          place(
            part,
            { ...ordering, sequence, position },
            measureBoxes(part, () => ({ width: 0, height: 0 })),
          ),
        )
      })
      const routesOf = (part: (typeof picture.parts)[number]) => routes[picture.parts.indexOf(part)]
      return findCrossings(assemble(whole, picture, { routesOf, packingOf: (tray) => pack(tray, routesOf) })).length
    }
    for (const { fields } of recordsAt(log, 'order', 'neighbours')) {
      if (!['crossings', 'missed', 'text', 'tie'].includes(fields!.cause as string)) continue
      const added = crossingsWith([fields!.left, fields!.right]) - crossingsWith([])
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
