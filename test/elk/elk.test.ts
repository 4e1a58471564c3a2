import { describe, expect, test } from 'vitest'
import { dense } from '../../bench/generate.ts'
import { toText } from '../../bench/graph.ts'
import { draw, explain, search, type Drawing, type LogRecord } from '../../src-shared/index.ts'
import { findCollisions } from '../../src-shared/layout/check/index.ts'
import { EXAMPLES } from '../examples.ts'
import { meaningOf } from './meaning.ts'

const withElk = (text: string, log?: string) => draw(text, { engine: 'elk', log })
const box = (drawing: Drawing, id: string) => drawing.boxes.find((box) => box.id === id)!
const inside = (record?: LogRecord) => (record?.kind === 'group' ? record.val : [])
const named = (records: LogRecord[], name: string) => records.find((record) => record.name === name)

describe('the drawing', () => {
  test.each([
    ['nothing', ''],
    ['nesting', 'plant [ hall [ pump tank: fill ]; meter ]\ncrew pump: start / alarm'],
    ['a link to a container', 'plant [ pump ]\ncrew plant: run / status'],
    ['links within a container', 'plant [ valve; hall [ pump ] ]\nplant valve: open / shut\npump plant: alarm'],
    ['loops', 'plant [ pump ]\npump pump: retry\nplant plant: audit\ncrew pump: start'],
    ['a row', 'inlet pump outlet -: ask / tell : send'],
    ['alternatives in a row', 'crew pump: start\npump { idle running -: start / stop }'],
    ['styles', 'a b: go / back\na b: go @ red\na b: / > @ dashed\nb @ hidden\na @ bold blue\nb _gap: _'],
    ['a title wider than its contents', 'p: the primary cooling circuit [ a ]\nx a: one\ny a: two'],
    ['names that ELK uses', 'root n0: e0\n__proto__ [ n1 ]\nn0 n1: _'],
    ...EXAMPLES.map(({ name, text }) => [name, text]),
  ])('says what our own engine says, and nothing collides: %s', async (_, text) => {
    const { drawing, diagnostics } = await withElk(text)
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    expect(meaningOf(drawing)).toEqual(meaningOf((await draw(text)).drawing))
    expect(findCollisions(drawing)).toEqual([])
  })

  test('has action and feedback as straight strokes, the action on the left', async () => {
    const [action, feedback] = (await withElk('crew pump: start / alarm')).drawing.arrows.toSorted((a, b) =>
      a.from.localeCompare(b.from),
    )
    expect([action.points.length, feedback.points.length]).toEqual([2, 2])
    expect(action.points[0].x).toBeLessThan(feedback.points[0].x)
  })

  test('keeps an order that has no arrow, and lets the earlier statement win', async () => {
    const { drawing, diagnostics } = await withElk('a b c\nc a')
    expect(drawing.arrows).toEqual([])
    expect(drawing.boxes.toSorted((p, q) => p.y - q.y).map(({ id }) => id)).toEqual(['a', 'b', 'c'])
    expect(diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining('contradicts line 1') }])
  })
})

describe('diagnostics', () => {
  test('an order that is not kept is a warning on its line, and a record', async () => {
    const result = await withElk('crew pump: start\npump town -: water', 'warn')
    const [pump, town] = [box(result.drawing, 'pump'), box(result.drawing, 'town')]
    expect(pump.x + pump.width).toBeGreaterThan(town.x)
    expect(result.diagnostics).toMatchObject([
      { severity: 'warning', line: 2, message: expect.stringMatching(/ELK did not keep .pump. left of .town./) },
    ])
    expect(search(result, 'type:BrokenOrder').matched).toEqual(['pump', 'town'])
  })

  test('what would take ELK minutes is refused', async () => {
    const { drawing, diagnostics } = await withElk(toText(dense(1, 200, 6000)))
    expect(drawing.boxes).toEqual([])
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('too many arrows') }])
  })
})

describe('the log', () => {
  const text = 'crew p: start / alarm\np: feed pump\np tank: fill\ntank town -'

  test("holds ELK's phases, with times in milliseconds", async () => {
    const { log } = await withElk(toText(dense(1, 40, 120)))
    expect(log.map(({ name }) => name)).toEqual(['parse', 'model', 'elk', 'check'])
    const stage = named(log, 'elk')!
    const [whole] = inside(named(inside(stage), 'phases'))
    // A wrong unit is out by a thousand or more.
    expect(whole.fields!.ms).toBeGreaterThanOrEqual(1)
    expect(whole.fields!.ms).toBeLessThanOrEqual((stage.fields!.ms as number) + 1)
    expect(JSON.stringify(whole)).toMatch(/crossing/i)
  })

  test('takes a level of its own', async () => {
    expect((await withElk(text, 'off,elk=info')).log.map(({ name }) => name)).toEqual(['elk'])
  })

  test('answers to the names of boxes and the labels of arrows', async () => {
    const result = await withElk(text)
    const found = search(result, '"feed pump" stage:elk')
    expect(found.matched).toEqual(['p'])
    expect(found.related).toEqual(expect.arrayContaining(['crew', 'tank']))
    const fill = result.drawing.arrows.find(({ to }) => to === 'tank')!
    expect(search(result, 'fill type:ElkRoute').matched).toEqual([fill.id])
  })

  test('explains a box and an arrow by what is in the drawing', async () => {
    const result = await withElk(text)
    const { x, y, width, height } = box(result.drawing, 'tank')
    const reasons = explain(result, 'tank')
    expect(reasons).toContainEqual(
      expect.objectContaining({ about: 'row', text: '“feed pump” is above tank, as line 3 asks.', lines: [3] }),
    )
    expect(reasons.map(({ text }) => text).join()).toContain(`x = ${x}, y = ${y}`)
    expect(reasons.find(({ about }) => about === 'size')!.text).toContain(`${width} by ${height}`)
    for (const { id, points } of result.drawing.arrows)
      expect(explain(result, id)).toMatchObject([
        { about: 'route', names: [id], text: expect.stringContaining(`(${points[0].x}, ${points[0].y})`) },
      ])
  })
})

test('a graph that runs mostly sideways flows to the right, and keeps those orders', async () => {
  const { diagnostics } = await draw('a b -: _; a c -: _; c d -: _; e c -: _; x d: _; d y -: _', { engine: 'elk' })
  expect(diagnostics.filter(({ message }) => message.includes('left of'))).toEqual([])
})
