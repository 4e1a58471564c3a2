import { describe, expect, test } from 'vitest'
import { ALL_SHAPES, type Rect } from '../../src-shared/drawing.ts'
import type { Field } from '../../src-shared/model/model.ts'
import * as shapes from '../../src-shared/shapes/index.ts'
import { arrow, box, drawingOf, modelArrow, modelBox } from './build.ts'

const { contentOf, distanceToOutline, isOnOutline, keepsProportions, labelBlockOf, meetOutlines } = shapes

const TEXTS = ['i', 'pump', 'is the tank full?', 'a\nb\nc\nd\ne\nf\ng', 'W'.repeat(20), 'so many words '.repeat(30)]
const cornersOf = ({ x, y, width, height }: Rect) =>
  [x, x + width].flatMap((x) => [y, y + height].map((y) => ({ x, y })))

describe.each(ALL_SHAPES)('a %s', (shape) => {
  test('holds its text, at its least size and at any that an engine may give it', () => {
    for (const text of TEXTS) {
      const { width, height } = box(text, { shape })
      expect([width % 2, height % 2]).toEqual([0, 0])
      for (const [across, down] of keepsProportions(shape)
        ? [
            [1, 1],
            [2, 2],
          ]
        : [
            [1, 1],
            [3, 1],
            [1, 3],
          ]) {
        const drawn = box(text, { shape }, { width: width * across, height: height * down })
        if (shapes.formOf(shape).isTextless) expect(drawn).toMatchObject({ title: null, lines: [] })
        else
          for (const corner of cornersOf(drawn.title!)) expect(distanceToOutline(drawn, corner), text).toBeLessThan(-1)
      }
    }
  })

  test('is met on its outline by arrows from every side, which keep their course', () => {
    const target = box('is the tank full?', { id: 'a', shape })
    const { x, y, width, height } = target
    const routes = [0.2, 0.5, 0.8].flatMap((share) => {
      const [across, down] = [x + Math.round(share * width), y + Math.round(share * height)]
      return [
        [
          { x: across, y: 0 },
          { x: across, y },
        ],
        [
          { x: across, y: 300 },
          { x: across, y: y + height },
        ],
        [
          { x: 0, y: down },
          { x, y: down },
        ],
        [
          { x: 400, y: down },
          { x: x + width, y: down },
        ],
      ]
    })
    const arrows = routes.flatMap((route) => [arrow('far', 'a', route), arrow('a', 'far', route.toReversed())])
    const met = meetOutlines(drawingOf([target], arrows))
    met.arrows.forEach(({ from, points }, at) => {
      const [far, end] = from === 'far' ? points : points.toReversed()
      const [start, onFrame] = routes[at >> 1]
      expect(far).toEqual(start)
      expect(start.x === onFrame.x ? end.x - start.x : end.y - start.y).toBe(0)
      expect(isOnOutline(target, end, 0.05)).toBe(true)
      expect(Math.hypot(end.x - onFrame.x, end.y - onFrame.y)).toBeLessThan(Math.max(width, height))
    })
    expect(meetOutlines(met)).toEqual(met)
  })
})

test('the distance to an outline is what geometry says', () => {
  const frame = { x: 0, y: 0, width: 80, height: 60 }
  expect(distanceToOutline({ ...frame, shape: 'diamond' }, { x: 0, y: 0 })).toBeCloseTo(24)
  expect(distanceToOutline({ ...frame, shape: 'diamond' }, { x: 40, y: 30 })).toBeCloseTo(-24)
  expect(distanceToOutline({ ...frame, width: 60, shape: 'circle' }, { x: 60, y: 70 })).toBeCloseTo(20, 1)
  expect(distanceToOutline({ ...frame, shape: 'ribbon' }, { x: 4, y: 30 })).toBeGreaterThan(5)
  expect(distanceToOutline({ ...frame, shape: 'ribbon' }, { x: 4, y: 2 })).toBeCloseTo(-2)
  expect(distanceToOutline(frame, { x: 40, y: 5 })).toBeCloseTo(-5)
})

test('a diamond or a circle wraps its text to be small, but keeps typed lines', () => {
  const text = 'has the order been paid for?'
  expect(box(text).lines).toHaveLength(1)
  for (const shape of ['diamond', 'circle'] as const) {
    expect(box(text, { shape }).width).toBeLessThan(box(text).width)
    expect(box(`${text}\nyes`, { shape }).lines).toEqual([text, 'yes'])
  }
})

test('a container is a rectangle, whatever it asks for', () => {
  expect(contentOf(modelBox('plant', { shape: 'start' }), true)).toEqual(contentOf(modelBox('plant'), true))
})

test('a listing keeps its lines, its indents and its side', () => {
  const lines = ['entry:', `  ${'call void @f(i32 %x) '.repeat(9)}end`]
  const drawn = box(lines.join('\n'), { align: 'left' }, { width: 2000 })
  expect(drawn.lines).toEqual(lines)
  expect(drawn.title!.x - drawn.x).toBeLessThan(13)
})

describe('a record', () => {
  const row = (...texts: string[]): Field => ({ axis: 'h', fields: texts.map((text) => ({ text })) })
  const fields: Field = {
    axis: 'v',
    fields: [{ text: 'users' }, row('id', 'integer'), row('created at', 'date'), row()],
  }

  test.each([{}, { width: 333, height: 211 }])('is filled by its compartments', (frame) => {
    const { compartments = [], x, y, width, height } = box('users', { fields }, frame)
    expect(compartments.map(({ lines }) => lines.join())).toEqual(['users', 'id', 'integer', 'created at', 'date', ''])
    expect(compartments.reduce((sum, each) => sum + each.width * each.height, 0)).toBe(width * height)
    expect(compartments[0]).toMatchObject({ x, y, width })
    expect(compartments[5].y + compartments[5].height).toBe(y + height)
  })

  test('lines up its columns', () => {
    const { compartments = [] } = box('users', { fields })
    expect(compartments[2].x).toBe(compartments[4].x)
  })

  test('stays within a shape that is no rectangle', () => {
    const drawn = box('users', { fields, shape: 'ellipse' })
    for (const corner of drawn.compartments!.flatMap(cornersOf))
      expect(distanceToOutline(drawn, corner)).toBeLessThan(0)
  })
})

test('the labels of an arrow stand apart once any of them wraps', () => {
  const gaps = (...texts: string[]) => {
    const { labels, height } = labelBlockOf(modelArrow('a>b', texts))
    expect(height).toBe(labels.at(-1)!.y + labels.at(-1)!.height)
    return labels.slice(1).map(({ y }, at) => y - labels[at].y - labels[at].height)
  }
  expect(gaps('start', 'stop')).toEqual([0])
  expect(Math.min(...gaps('start', 'stop', 'report the position of every valve'))).toBeGreaterThanOrEqual(4)
})
