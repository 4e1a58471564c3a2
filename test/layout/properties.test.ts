import fc from 'fast-check'
import { expect } from 'vitest'
import type { Drawing, Rect } from '../../src-shared/index.ts'
import { segmentsOf } from '../../src-shared/layout/check/geometry.ts'
import { findCollisions, findCrossings } from '../../src-shared/layout/check/index.ts'
import { rank } from '../../src-shared/layout/rank/index.ts'
import { encloses, grown } from '../../src-shared/rects.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions, dotGraphs, flowCharts } from './descriptions.ts'
import { drawn, everyRecord, modelOf, orderingsOf, recordsAt, rowsOf, withoutHanging } from './stages.ts'

const anyDescription = fc.oneof(descriptions(), descriptions({ boxes: 40, links: 60, nested: 30 }))
const anyChart = fc.oneof(flowCharts(), flowCharts({ boxes: 30, links: 40 }), dotGraphs())
const anyText = fc.oneof({ weight: 3, arbitrary: anyDescription }, { weight: 2, arbitrary: anyChart })
const isAbove = (a: Rect, b: Rect) => a.y + a.height < b.y
const isLeftOf = (a: Rect, b: Rect) => a.x + a.width < b.x
const boxIn = ({ boxes }: Drawing, id: string) => boxes.find((box) => box.id === id)!

fuzz(
  'rank: containers span the rows of their contents, and no row is wasted at the top',
  fc.property(anyText, (text) => {
    for (const { model, top, bottom, count } of rowsOf(text)) {
      model.boxes.forEach(({ parent }, box) => {
        expect(0 <= top[box] && top[box] <= bottom[box] && bottom[box] < count).toBe(true)
        if (parent >= 0) expect(top[parent] <= top[box] && bottom[box] <= bottom[parent]).toBe(true)
      })
      expect(Math.min(...top)).toBe(0)
    }
  }),
)

fuzz(
  'rank: an order is refused just when earlier ones lead the other way',
  fc.property(descriptions(), (text) => {
    for (const { model, nesting, refused } of rowsOf(text)) {
      const leavesOf = (box: number): number[] =>
        nesting.isContainer(box) ? nesting.children[box].flatMap(leavesOf) : [box]
      // Along the flow an order is about all that its boxes hold, and across it about the siblings that hold them.
      const after = { v: new Map<number, number[]>(), h: new Map<number, number[]>() }
      const expected = model.orders.filter((order) => {
        const [first, second] = nesting.siblingsOver(order.before, order.after)
        const [from, to] = order.axis === 'v' ? [leavesOf(order.before), leavesOf(order.after)] : [[first], [second]]
        const reached = new Set(to)
        for (const box of reached) for (const next of after[order.axis].get(box) ?? []) reached.add(next)
        if (from.some((box) => reached.has(box))) return true
        for (const box of from) after[order.axis].set(box, [...(after[order.axis].get(box) ?? []), ...to])
        return false
      })
      expect(new Set(refused.map(({ order }) => order))).toEqual(new Set(expected))
    }
  }),
)

fuzz(
  'order: every block stands once, within its container, and left-of orders are kept',
  fc.property(anyText, (text) => {
    for (const { blocks, sequence, position } of orderingsOf(text)) {
      expect(new Set(sequence).size).toBe(blocks.count - 1)
      const open = [blocks.root]
      for (const block of sequence) {
        expect(blocks.parent[block]).toBe(open.at(-1))
        if (blocks.isRightWall(block)) open.pop()
        else if (blocks.last[block] !== block) open.push(block)
      }
      expect(open).toEqual([blocks.root])
      for (const [left, right] of blocks.precedences) expect(position[left]).toBeLessThan(position[right])
    }
  }),
)

fuzz(
  'every order holds that was not refused, or that would hold if nothing were turned',
  fc.property(anyDescription, (text) => {
    const { model, drawing, log } = drawn(text)
    const refused = new Set(recordsAt(log, 'rank', 'refused').map(({ fields }) => fields!.line))
    const refusedDownward = new Set(withoutHanging(() => rank(model)).refused.map(({ order }) => order))
    for (const order of model.orders) {
      if (refused.has(order.range.line) && refusedDownward.has(order)) continue
      const [before, after] = [order.before, order.after].map((box) => boxIn(drawing, model.boxes[box].id))
      expect((order.axis === 'v' ? isAbove : isLeftOf)(before, after)).toBe(true)
    }
  }),
  400,
)

fuzz(
  'a chart with no cycle and no subgraph runs wholly in its direction',
  fc.property(
    fc.constantFrom('TB', 'LR', 'BT', 'RL'),
    fc.array(fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 5 })), { minLength: 1, maxLength: 20 }),
    (direction, edges) => {
      const { drawing } = drawn(`flowchart ${direction}\n${edges.map(([a, by]) => `n${a} --> n${a + by}`).join('\n')}`)
      for (const { from, to } of drawing.arrows) {
        const [first, second] = (['TB', 'LR'].includes(direction) ? [from, to] : [to, from]).map((id) =>
          boxIn(drawing, id),
        )
        expect((['TB', 'BT'].includes(direction) ? isAbove : isLeftOf)(first, second)).toBe(true)
      }
    },
  ),
  100,
)

fuzz(
  'nothing collides or leaves the page with any kind of lines, and square ones are right-angled',
  fc.property(anyText, fc.constantFrom('square', 'square', 'curved', 'straight'), (text, lines) => {
    const { model, drawing } = drawn(text, 'off', lines)
    expect(findCollisions(drawing)).toEqual([])
    expect(drawing.boxes.map(({ id }) => id).sort()).toEqual(model.boxes.map(({ id }) => id).sort())
    const asked = model.links.flatMap(({ forward, reverse }) => [forward, reverse].flatMap((arrow) => arrow?.id ?? []))
    expect(drawing.arrows.map(({ id }) => id).sort()).toEqual(asked.sort())
    const page = { x: 0, y: 0, width: drawing.width, height: drawing.height }
    const dots = drawing.arrows.flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 })))
    const labels = drawing.arrows.flatMap(({ labels }) => labels)
    expect([...drawing.boxes, ...labels, ...dots].filter((rect) => !encloses(page, rect))).toEqual([])
    expect(drawing.boxes.filter((box) => !encloses(box, box.title ?? box))).toEqual([])
    if (lines === 'square')
      expect(segmentsOf(drawing.arrows).filter(({ p, q }) => (p.x === q.x) === (p.y === q.y))).toEqual([])
  }),
  1000,
)

fuzz(
  'titles are on top, and circles are round',
  fc.property(anyText, (text) => {
    const { boxes } = drawn(text, 'off').drawing
    for (const { id, y, width, height, title, shape } of boxes) {
      if (title && boxes.some(({ parent }) => parent === id)) expect(title.y - y).toBe(8)
      if (shape === 'circle') expect(width).toBe(height)
    }
  }),
  400,
)

fuzz(
  'a label is nearer its own arrow than any other',
  fc.property(anyText, (text) => {
    const { arrows } = drawn(text, 'off', 'square').drawing
    const segments = segmentsOf(arrows)
    for (const arrow of arrows.filter(({ hidden, labels }) => !hidden && labels.length > 0)) {
      const distanceTo = ({ p, q }: (typeof segments)[number]) =>
        Math.min(
          ...arrow.labels.map(({ x, y, width, height }) =>
            Math.hypot(
              Math.max(0, Math.min(p.x, q.x) - x - width, x - Math.max(p.x, q.x)),
              Math.max(0, Math.min(p.y, q.y) - y - height, y - Math.max(p.y, q.y)),
            ),
          ),
        )
      const nearest = (isOwn: boolean) =>
        Math.min(...segments.filter((s) => (s.arrow === arrow) === isOwn).map(distanceTo))
      expect(nearest(false)).toBeGreaterThanOrEqual(1.5 * nearest(true))
    }
  }),
)

fuzz(
  'arrows cross as often as the order stage says, where all run along the flow and none is in a trunk or goes round a box',
  fc.property(descriptions({ styled: false }), (text) => {
    const orderings = orderingsOf(text)
    const isPlain = orderings.every(
      ({ paths, outcome }) => !outcome.detours && paths.every(({ kind }) => kind === 'down'),
    )
    fc.pre(isPlain)
    const counted = orderings.reduce((sum, { outcome }) => sum + outcome.crossings!, 0)
    expect(findCrossings(drawn(text, 'off').drawing)).toHaveLength(counted)
  }),
  100,
)

fuzz(
  'a component that nothing joins to the rest is drawn as it would be alone',
  fc.property(anyDescription, anyDescription, (text, other) => {
    fc.pre(modelOf(text).boxes.length > 0)
    // Two lanes are joined by running side by side.
    const apart = other.replace(/b(\d)|box-/g, 'z$1').replaceAll('@ lane', '@ bold')
    const [alone, both] = [text, `${text}\n${apart}`].map((text) => drawn(text, 'off').drawing)
    const relative = ({ boxes }: Drawing, drawing: Drawing) =>
      boxes.map(({ id, parent }) => {
        const { x, y, width, height } = boxIn(drawing, id)
        const origin = boxIn(drawing, parent ?? id)
        return [id, x - origin.x, y - origin.y, width, height]
      })
    expect(relative(alone, both)).toEqual(relative(alone, alone))
  }),
  60,
)

fuzz(
  'the same text gives the same drawing, whatever the log level and whatever was read from the log',
  fc.property(anyText, (text) => {
    const { drawing } = drawn(text, 'off')
    for (const level of ['debug', 'trace']) {
      const result = drawn(text, level)
      const records = withoutHanging(() => everyRecord(result.log))
      expect(records.filter((record) => record.level === 'error' && record.fields?.error)).toEqual([])
      const logged = records.filter(({ kind, ty }) => kind !== 'group' && !['Statement', 'Token'].includes(ty ?? ''))
      expect(logged.filter(({ val }) => /\{\w+\}|undefined|NaN/.test(val as string))).toEqual([])
      expect(result.drawing).toEqual(drawing)
    }
  }),
  80,
)

fuzz(
  'an arrow meets the field that it names, or its author is warned',
  fc.property(dotGraphs(), fc.constantFrom('square', 'curved'), (text, lines) => {
    const { model, drawing, diagnostics } = drawn(text, 'off', lines)
    for (const { forward, fromPort, toPort } of model.links) {
      if (diagnostics.some(({ line, message }) => line === forward!.range.line && message.includes('cannot reach')))
        continue
      const { from, to, points } = drawing.arrows.find(({ id }) => id === forward!.id)!
      for (const [id, port, point] of [
        [from, fromPort, points[0]],
        [to, toPort, points.at(-1)!],
      ] as const) {
        const field = boxIn(drawing, id).compartments?.find(({ lines }) => lines[0] === { p: 'a', q: 'c' }[port!])
        if (field) expect(encloses(grown(field, 1), { ...point, width: 0, height: 0 })).toBe(true)
      }
    }
  }),
)

fuzz(
  'a graph with no flow has nothing that collides, and is the same every time',
  fc.property(dotGraphs(), (graph) => {
    const text = graph.replace('{', '{ layout=neato')
    const { drawing } = drawn(text, 'off')
    expect(findCollisions(drawing)).toEqual([])
    expect(drawn(text).drawing).toEqual(drawing)
  }),
  60,
)
