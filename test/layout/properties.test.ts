import fc from 'fast-check'
import { expect } from 'vitest'
import { draw, type Rect } from '../../src-shared/index.ts'
import { encloses, segmentsOf } from '../../src-shared/layout/check/geometry.ts'
import { findCollisions, findCrossings } from '../../src-shared/layout/check/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from './descriptions.ts'
import { everyRecord, recordsAt, rowsOf, stagesOf } from './stages.ts'

const anyText = fc.oneof(descriptions(), descriptions({ boxes: 40, links: 60, nested: 30 }))
const isAbove = (a: Rect, b: Rect) => a.y + a.height < b.y
const isLeftOf = (a: Rect, b: Rect) => a.x + a.width < b.x

fuzz(
  'rank: containers span the rows of their contents, and no row is wasted at the top',
  fc.property(anyText, (text) => {
    const { model, top, bottom, count } = rowsOf(text)
    model.boxes.forEach(({ parent }, box) => {
      expect(0 <= top[box] && top[box] <= bottom[box] && bottom[box] < count).toBe(true)
      if (parent >= 0) expect(top[parent] <= top[box] && bottom[box] <= bottom[parent]).toBe(true)
    })
    if (count > 0) expect(Math.min(...top)).toBe(0)
  }),
)

fuzz(
  'rank: an order is refused just when earlier ones lead the other way',
  fc.asyncProperty(descriptions({ nested: 0 }), async (text) => {
    const accepted: { before: number; after: number; axis: string }[] = []
    const leads = (from: number, to: number, axis: string): boolean =>
      from === to || accepted.some((o) => o.axis === axis && o.before === from && leads(o.after, to, axis))
    const refused = []
    for (const order of rowsOf(text).model.orders)
      if (leads(order.after, order.before, order.axis)) refused.push(order.range.line)
      else accepted.push(order)
    const logged = recordsAt((await draw(text)).log, 'rank', 'refused').map(({ fields }) => fields!.line)
    expect(logged.sort()).toEqual(refused.sort())
  }),
)

fuzz(
  'order: every block stands once, within its container, and left-of orders are kept',
  fc.property(anyText, (text) => {
    const { blocks, sequence, position } = stagesOf(text).ordering
    expect(new Set(sequence).size).toBe(blocks.count - 1)
    const open = [blocks.root]
    for (const block of sequence) {
      expect(blocks.parent[block]).toBe(open.at(-1))
      if (blocks.isRightWall(block)) open.pop()
      else if (blocks.last[block] !== block) open.push(block)
    }
    expect(open).toEqual([blocks.root])
    for (const [left, right] of blocks.precedences) expect(position[left]).toBeLessThan(position[right])
  }),
)

fuzz(
  'every order that was not refused holds in the drawing',
  fc.asyncProperty(anyText, async (text) => {
    const { drawing, log } = await draw(text)
    const { model } = rowsOf(text)
    const refused = new Set(recordsAt(log, 'rank', 'refused').map(({ fields }) => fields!.line))
    const boxAt = (index: number) => drawing.boxes.find(({ id }) => id === model.boxes[index].id)!
    for (const { before, after, axis, range } of model.orders)
      if (!refused.has(range.line)) expect((axis === 'v' ? isAbove : isLeftOf)(boxAt(before), boxAt(after))).toBe(true)
  }),
)

fuzz(
  'nothing collides or leaves the page, and arrows are right-angled',
  fc.property(anyText, (text) => {
    const { model, drawing } = stagesOf(text)
    expect(findCollisions(drawing)).toEqual([])
    const asked = model.links.flatMap(({ forward, reverse }) => [forward, reverse].flatMap((arrow) => arrow?.id ?? []))
    expect(drawing.arrows.map(({ id }) => id).sort()).toEqual(asked.sort())
    const page = { x: 0, y: 0, width: drawing.width, height: drawing.height }
    const dots = drawing.arrows.flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 })))
    const labels = drawing.arrows.flatMap(({ labels }) => labels)
    expect([...drawing.boxes, ...labels, ...dots].filter((rect) => !encloses(page, rect))).toEqual([])
    expect(drawing.boxes.filter((box) => !encloses(box, box.title ?? box))).toEqual([])
    expect(segmentsOf(drawing.arrows).filter(({ p, q }) => (p.x === q.x) === (p.y === q.y))).toEqual([])
  }),
  600,
)

fuzz(
  'upright arrows cross as often as the order stage says, unless one goes round a box',
  fc.asyncProperty(descriptions({ boxes: 25, links: 40, sideways: false, nested: 0 }), async (text) => {
    const { drawing, log } = await draw(text)
    const { crossings, detours } = recordsAt(log, 'order').find(({ ty }) => ty === 'CrossingCount')!.fields!
    if (!detours) expect(findCrossings(drawing)).toHaveLength(crossings as number)
  }),
)

fuzz(
  'the same text gives the same drawing, whatever the log level and whatever was read from the log',
  fc.asyncProperty(anyText, async (text) => {
    const { drawing } = await draw(text, { log: 'off' })
    for (const level of ['debug', 'trace']) {
      const result = await draw(text, { log: level })
      const records = everyRecord(result.log)
      expect(records.filter((record) => record.level === 'error' && record.fields?.error)).toEqual([])
      expect(records.filter(({ kind, val }) => kind !== 'group' && /\{\w+\}|undefined|NaN/.test(val))).toEqual([])
      expect(result.drawing).toEqual(drawing)
    }
  }),
  60,
)
