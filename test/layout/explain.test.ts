import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { draw, explain, move } from '../../src-shared/index.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { CrossingCount, Packed, RowBand, sectionOf, Unfitted } from '../../src-shared/records/index.ts'
import { readTrace } from '../../src-shared/trace/index.ts'
import { everyRecord } from './stages.ts'

async function why(text: string, id: string, about: string) {
  const reasons = explain(await draw(text), id).filter((reason) => reason.about === about)
  return reasons.map(({ text, lines }) => `${text} [${lines}]`)
}

const boxIn = async (text: string, id: string) => (await draw(text)).drawing.boxes.find((box) => box.id === id)!
const many = (count: number, line: (i: number) => string) => Array.from({ length: count }, (_, i) => line(i)).join('\n')

describe('a row', () => {
  test('is explained by the nearest statements above it, and cites them all', async () => {
    expect(await why('crew pump: start\npump tank: fill', 'tank', 'row')).toEqual([
      'tank is in row 2: it is below pump, line 2; pump is below crew, line 1. [1,2]',
    ])
    const [reason] = explain(await draw(many(60, (i) => `b${i} b${i + 1}`)), 'b60')
    expect(reason.text).toMatch(/^b60 is in row 60: it is below b59, line 60; b59 .*; and 58 more steps\. ?/)
    expect(reason.lines).toHaveLength(60)
  })

  test('introduces a box that shows another text than its id by both', async () => {
    expect(await why('c: PLC\nt: tank\nc t: fill', 't', 'row')).toEqual([
      '“tank” is in row 1: it is below “PLC”, line 3. [3]',
    ])
  })

  test('cites what draws a box to the bottom of its container, without which it rises', async () => {
    const [reason] = await why('a [ c; d; e ]\nc b: _\nd e: _', 'c', 'row')
    expect(reason).toMatch(/^c is in row 1: it is at the bottom of a, to stay close to b, lines 1 and 2;/)
    expect((await why('a [ c; d; e ]\nb\nd e: _', 'c', 'row'))[0]).toMatch(/^c is in row 0/)
  })

  test('is a column where the picture runs sideways, as most of its arrows do', async () => {
    const reasons = explain(await draw('a b -: _\nb c -: _\nb d: _'), 'c').filter(({ about }) => about === 'row')
    expect(reasons).toMatchObject([
      { sideways: true, text: expect.stringMatching(/^c is in column 2: it is right of b, line 2/) },
      {
        sideways: true,
        text: expect.stringMatching(/^c and all that is joined to it run from left to right.*2 sideways and 1 down/),
        lines: [1, 2],
      },
    ])
    expect(explain(await draw('a b -: _\nb c: _\nb d: _'), 'c')[0]).not.toHaveProperty('sideways')
  })

  test.each([
    [
      'a b: _\nb c: _\nb d -: _\nb e -: _\nc f: _',
      'e',
      /stacked below d, since both are joined to one side of b, line 4/,
    ],
    ['flowchart LR\na --> b', 'b', /b is in column 1.*\n.*run from left to right, as the chart does/],
    [
      'flowchart TB\na --> c --> b\nb --> a',
      'b',
      /between b and a on line 3 cannot follow the flow, since a way back is fixed already \(line 2\)/,
    ],
    ['digraph {\na -> b\n{ rank=same b c }\n}', 'c', /c is in row 1: it is ranked no further up than b, line 3/],
  ])('is explained: %j', async (text, id, reason) => {
    expect((await why(text, id, 'row')).join('\n')).toMatch(reason)
  })
})

describe('a place along the row', () => {
  test.each([
    ['a stated order', 'b\na b -\na c: _\nc d: _', 'a', 'a is left of b, as the text says. [2]'],
    ['a container', 'p [ a ]\nc a; c b', 'a', 'a is left of b because it is in p, which is left of b. [1]'],
    ['the text', 'c a: _\nc b: _', 'a', 'a is left of b, as it comes first in the text. [1,2]'],
    ['a straight arrow', 'a b: _', 'b', 'b lines up with a, so that the arrow between them is straight. [1]'],
    ['its contents', 'p [ a; b ]', 'p', 'p goes where its contents go: a and b. [1]'],
    ['nothing', 'p [ a ]', 'a', 'a is in the middle of p, as nothing draws it along its row. [1]'],
    ['a column', 'a b', 'a', 'a and b share a centre line, as they are to form a column. [1]'],
    ['packing', 'a\nb', 'b', 'b comes after a, as in the text: nothing joins them. [1,2]'],
  ])('is explained by %s', async (_, text, id, reason) => {
    expect(await why(text, id, 'order')).toEqual([reason])
  })

  test('is put down to the text where the other side would cost nothing, whichever way round it is typed', async () => {
    const chart = (branches: string) => `graph TD\na --> ${branches}\nb --> d\nc --> e`
    expect(await why(chart('b & c'), 'b', 'order')).toEqual(['b is left of c, as it comes first in the text. [2]'])
    expect(await why(chart('c & b'), 'b', 'order')).toEqual(['c is left of b, as it comes first in the text. [2]'])
  })

  test('blames crossings where the move does add them', async () => {
    const text = 'a b -\na c: _\nb d: _'
    expect((await why(text, 'c', 'order'))[0]).toMatch(
      /^c is left of d: putting it on the other side would add 1 crossing/,
    )
    expect(await move(text, 'd', { leftOf: 'c' })).toMatchObject({ before: { crossings: 0 }, after: { crossings: 1 } })
  })

  test('says that a box goes with its neighbours where that takes it out of the order of the text', async () => {
    const [reason] = await why('graph TD\nr --> a & b & c\na & c --> x\nb --> y\nb --> z', 'c', 'order')
    expect(reason).toMatch(
      /c is left of b, though it comes later in the text, to stay on the side of|a is left of c, as it comes first/,
    )
  })

  test('says that a crossing is kept for the sake of stated columns, and goes without them', async () => {
    const arrows = 'a d: _; b c: _'
    expect((await why(`a c; b d; ${arrows}`, 'c', 'order'))[0]).toMatch(/would cross two columns that the text states/)
    expect(findCrossings((await draw(`a c; b d; ${arrows}`)).drawing)).toHaveLength(1)
    expect(findCrossings((await draw(arrows)).drawing)).toEqual([])
  })

  test('tells a cause once, however many neighbours it holds for', async () => {
    const text = `p [ ${many(7, (i) => `in${i} in${i + 1}`)} ]\n${many(7, (i) => `out${i} out${i + 1}`)}\n${many(8, (i) => `p out${i} -`)}`
    const reasons = await why(text, 'p', 'order')
    expect(reasons[0]).toMatch(
      /^p is left of out0, as the text says\. Likewise for p and out1, for p and out2, for 5 more pairs/,
    )
    expect(reasons.filter((reason) => reason.includes('as the text says'))).toHaveLength(1)
  })

  test('says which shelf a box is packed on, and how long one shelf would be', async () => {
    const result = await draw(many(40, (i) => `loose-box-${i}`))
    const { boxes } = result.drawing
    const length = boxes.reduce((sum, { width }) => sum + width, 39 * (boxes[1].x - boxes[0].x - boxes[0].width))
    const shelves = new Set(boxes.map(({ y }) => y)).size
    expect(Packed.in(result.log)[0].fields).toMatchObject({ groups: 40, shelves, length })
    expect(explain(result, 'loose-box-39')[1].text).toContain(
      `shelf ${shelves} of ${shelves}, since one shelf would be ${length} px wide`,
    )
  })
})

describe('a size', () => {
  test.each([
    ['pressurizer', 'pressurizer', /wide, to fit its text/],
    ['a b: _\na c: _', 'a', /wide, to span its arrows, which are held apart by b and c\. \[1,2]/],
    ['a b: / overpressure\na c: emergency-stop', 'a', /held apart by the labels “overpressure”, “emergency-stop”/],
    ['plant [ a; b ]', 'plant', /wide, to hold a and b/],
    ['a [ b c: "set limit" / "fault code" ]', 'a', /wide, to hold the labels “set limit”, “fault code”/],
    ['a-very-long-title [ a ]', 'a-very-long-title', /wide, to fit its title/],
    ['t "two\\nlines": _\nt a: _', 'a', /tall, to match two\slines, in the same row/],
    ['ask a -: _\nask b -: _', 'ask', /px tall, to span its arrows.*\n.*px wide, to fit its text/],
    ['top a-rather-long-name-for-a-box: _\ntop b: _', 'b', /to be about the size of a-rather-long-name-for-a-box/],
  ])('is explained: %j', async (text, id, reason) => {
    expect((await why(text, id, 'size')).join('\n')).toMatch(reason)
  })

  test('of a parent is said to centre it, and does', async () => {
    const text = 'top a-child-with-a-really-long-name: _\ntop b: _\nb c: _'
    expect((await why(text, 'top', 'size'))[0]).toMatch(/centred over its children, from a-child.* to b\./)
    const [top, first, last] = (await draw(text)).drawing.boxes
    expect(Math.abs(2 * top.x + top.width - (first.x + last.x + last.width))).toBeLessThanOrEqual(2)
  })

  test('of a container is owed to its title only in part, where an arrow passes that', async () => {
    const text = 'a-long-title [ a; a-wide-box-beside-it ]\ntop a: _\ntop a-wide-box-beside-it: _'
    const [reason] = await why(text, 'a-long-title', 'size')
    expect(reason).toMatch(/to hold its title beside an arrow.* and a-wide-box-beside-it\./)
    const wider = await boxIn(text.replaceAll('beside-it', 'beside-it-too'), 'a-long-title')
    expect(wider.width).toBeGreaterThan((await boxIn(text, 'a-long-title')).width)
  })
})

describe('a route', () => {
  test.each([
    ['a b: go\nb a: back', 'b>a', /points up, against the flow.*\n.*\n.*b is not above a as line 2 asks/],
    [
      'a b: _\na b -',
      'a>b',
      /bends because a statement that puts one box left of another keeps its ends from lining up/,
    ],
    ['a b: _\na b -: go', 'a->b', /bends because a and b are in different rows/],
    ['a b c -\na c -: skip\nb d: _', 'a->c', /goes round b, which stands in its way/],
    ['a b c -\na c -: skip', 'a->c', /bends so that b can keep the centre line of its row/],
    ['flowchart TB\na --> b --> c\na --> c', 'a>c', /turns to meet a at its side, to get round the next row/],
    ['a a: retry', 'a>a', /is a loop/],
    ['q @ diamond\nq a: yes\nq b: no\nq c: maybe', 'q>a', /turns to meet q at its side/],
    ['flowchart TB\na --> b\na --> c', 'a>b', /bends so that a can stand midway between its branches/],
    ['flowchart TB\na --> b & c & d', 'a>b', /bends to meet a in one stem with the arrows that are like it/],
    ['flowchart TB\na --> b\na -.-> c', 'a>c', /bends so that a need not stretch, as a box in a chart keeps its size/],
    ['digraph { a -> b [dir=back] }', 'a>b', /points up, as its head is at its start: it runs down from a to b/],
    ['graph { a -- b }', 'a>b', /runs down from a to b, the way the chart runs/],
    [
      'flowchart TB\na --> b\nb --> a',
      'b>a',
      /points up, against the way the chart runs, beside the arrow that it answers/,
    ],
  ])('is explained: %j', async (text, id, reason) => {
    expect((await why(text, id, 'route')).join('\n')).toMatch(reason)
  })
})

describe('what is done to fit the screen', () => {
  const hub = (count: number) => many(count, (i) => `hub a-child-box-${i}: _`)

  test('staggers a long row, and not a short one', async () => {
    const result = await draw(hub(30))
    const highest = Math.min(...result.drawing.boxes.slice(1).map(({ y }) => y))
    for (const { id, y } of result.drawing.boxes.slice(1))
      expect(explain(result, id).some(({ text }) => text.includes('is set further down'))).toBe(y > highest)
    expect(Unfitted.in(result.log)[0].fields.before).toBeGreaterThan(result.drawing.width)
    expect((await why(hub(4), 'a-child-box-1', 'row')).join()).not.toContain('further down')
  })

  test('shortens the arrows of a long chain by what is said', async () => {
    const chain = (count: number) => many(count, (i) => `b${i} b${i + 1}: _`)
    const pitchOf = async (text: string) => (await boxIn(text, 'b1')).y - (await boxIn(text, 'b0')).y
    const saved = 30 * ((await pitchOf(chain(3))) - (await pitchOf(chain(30))))
    expect((await why(chain(30), 'b3>b4', 'route')).at(-1)).toContain(`shorter than usual, which saves ${saved} px`)
  })

  test('lowers the labels of feedback', async () => {
    const result = await draw(many(16, (i) => `hub b${i}: a-long-command / a-long-reading`))
    const lowered = result.drawing.arrows.filter(({ id }) =>
      explain(result, id).some(({ text }) => /labels.*further down/.test(text)),
    )
    expect(lowered).toHaveLength(16)
    for (const { labels } of lowered) expect(labels[0].y).toBeGreaterThan(result.drawing.arrows[0].labels[0].y)
  })
})

describe('crossings', () => {
  const complete = (size: number) => many(size * size, (i) => `top${i % size} low${Math.floor(i / size)}: _`)
  const countOf = async (text: string) => CrossingCount.in((await draw(text)).log)[0]

  test('are explained, with the scope of the proof', async () => {
    const result = await draw(complete(2))
    const [{ arrows }] = findCrossings(result.drawing)
    expect(explain(result, arrows[0]).at(-1)!.text).toBe(
      `${arrows.join(' crosses ').replaceAll('>', ' → ')}. No arrangement with every box in the same row has fewer crossings, unless an arrow winds or goes round a box.`,
    )
  })

  test('are said to be the fewest only where that is proven', async () => {
    expect((await countOf(complete(3))).val).toMatch(/^9 crossings: the fewest for these rows, unless/)
    expect((await countOf(complete(8))).val).toBe('784 crossings: the best found, not proven to be the fewest')
  })

  test.each(['a c -: _; a b: _; b c -: _; a x: _; x y: _', 'd c: _; c e -: _; d b: _; a b: _; a e: _'])(
    'are neither counted nor proven by the search where arrows run across the flow: %j',
    async (text) => {
      const { fields, val } = await countOf(text)
      expect(fields).toEqual({ proven: false, detours: false })
      expect(val).not.toMatch(/\d|fewest/)
    },
  )
})

test('long names and labels do not make a reason long', async () => {
  const [a, b, label] = ['a', 'b', 'go'].map((word) => `"${`${word} `.repeat(60).trim()}"`)
  const result = await draw(`top ${a}: / ${label}\ntop ${b}: ${label}\n${a} low: _`)
  for (const { id } of [...result.drawing.boxes, ...result.drawing.arrows])
    for (const { text } of explain(result, id)) {
      expect(text.split(/\s+/).length).toBeLessThanOrEqual(50)
      expect(text).toMatch(/\.$/)
    }
})

test('there are no reasons for an unknown id, or without a log', async () => {
  expect(explain(await draw('a b'), 'c')).toEqual([])
  expect(explain(await draw('a b', { log: 'off' }), 'a')).toEqual([])
})

test('a trace that the first release saved is explained, without a proof that miscounts', () => {
  const trace = readTrace(readFileSync('test/fixtures/traces/v1-reasons.trace.cbor'))
  expect(explain(trace, 'b').map(({ about }) => about)).toEqual(expect.arrayContaining(['row', 'order', 'size']))
  expect(explain(trace, 'b')[0]).toMatchObject({ text: 'b is in row 1: it is below a, line 2.', lines: [2] })
  const routes = trace.drawing.arrows.flatMap(({ id }) => explain(trace, id).map(({ text }) => text))
  expect(routes.join()).toMatch(/ crosses /)
  expect(routes.join()).not.toMatch(/fewer crossings/)
  expect(RowBand.in(trace.log)).not.toEqual([])
})

test("what an author can use is told from the engine's tables", async () => {
  const { log } = await draw('a c: _; a d: _; b c: _; b d: _\nc a\nloose')
  const types = (section: string | undefined) => [
    ...new Set(everyRecord(log).flatMap((record) => (sectionOf(record) === section ? [record.ty] : []))),
  ]
  expect(['Problems', 'Crossings', 'Whole picture', 'Sizes'].map(types)).toEqual([
    ['RefusedOrder'],
    ['Crossing'],
    ['Packed'],
    ['Width', 'Height'],
  ])
  expect(types(undefined)).toEqual(expect.arrayContaining(['Wire', 'Block', 'Separation', 'RowConstraint']))
})
