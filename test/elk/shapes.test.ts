import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SHAPES } from '../../src-shared/drawing.ts'
import { layoutWithElk } from '../../src-shared/elk/index.ts'
import { findCollisions } from '../../src-shared/layout/check/index.ts'
import { createLogger, discard } from '../../src-shared/log/index.ts'
import type { Axis, ModelBox } from '../../src-shared/model/model.ts'
import { encloses } from '../../src-shared/rects.ts'
import { contentOf, isOnOutline, keepsProportions } from '../../src-shared/shapes/index.ts'
import { modelArrow, modelBox, RANGE } from '../shapes/build.ts'

async function withElk(boxes: ModelBox[], pairs: [number, number][], axis: Axis = 'v') {
  const links = pairs.map(([from, to], at) => {
    const forward = modelArrow(`arrow ${at}`, at % 2 ? ['yes'] : [], { head: 'dot', colours: { line: '#008080' } })
    return { from, to, axis, forward, reverse: null }
  })
  const orders = pairs.flatMap(([before, after]) =>
    before === after ? [] : { before, after, axis, labelled: true, range: RANGE },
  )
  return (await layoutWithElk({ boxes, links, orders }, createLogger({ levels: 'off', drain: discard }))).drawing
}

test('shapes keep their proportions, and every arrow meets their outlines, parallel ones too', async () => {
  const shapes = fc.array(fc.constantFrom(...SHAPES), { minLength: 4, maxLength: 4 })
  const pairs = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { maxLength: 7 })
  const property = fc.asyncProperty(shapes, pairs, fc.constantFrom<Axis>('v', 'h'), async (shapes, pairs, axis) => {
    const boxes = shapes.map((shape, at) => modelBox(`box ${at}`, { shape }))
    const drawing = await withElk(boxes, pairs, axis)
    const byId = new Map(drawing.boxes.map((box) => [box.id, box]))

    expect(drawing.arrows).toMatchObject(pairs.map(() => ({ head: 'dot', colours: { line: '#008080' } })))
    for (const { from, to, points } of drawing.arrows)
      expect([isOnOutline(byId.get(from)!, points[0], 1), isOnOutline(byId.get(to)!, points.at(-1)!, 1)]).toEqual([
        true,
        true,
      ])
    for (const box of boxes) {
      const [{ shape, width, height }, { least }] = [byId.get(box.id)!, contentOf(box, false)]
      expect(shape).toBe(box.shape)
      if (keepsProportions(shape)) expect(width / height).toBeCloseTo(least.width / least.height, 1)
    }
    const isOwnEnd = ([id, box]: readonly string[]) =>
      drawing.arrows.some((arrow) => arrow.id === id && [arrow.from, arrow.to].includes(box))
    expect(findCollisions(drawing).filter(({ ids }) => !isOwnEnd(ids))).toEqual([])
  })
  await fc.assert(property, { seed: 1, numRuns: 40 })
})

test('a bar lies across the flow', async () => {
  const boxes = [modelBox('a'), modelBox('fork', { shape: 'bar' })]
  const [down, right] = [await withElk(boxes, [[0, 1]]), await withElk(boxes, [[0, 1]], 'h')].map(
    ({ boxes }) => boxes[1],
  )
  expect([down.width > down.height, right.width > right.height]).toEqual([true, false])
})

test.each(['v', 'h'] as const)('a caption stands alone on its side, whatever the flow (%s)', async (axis) => {
  const caption = (label: string, more: Partial<ModelBox>) => modelBox(label, { shape: 'text', ...more })
  const drawing = await withElk(
    [
      modelBox('a', { parent: 2 }),
      modelBox('b', { parent: 2 }),
      modelBox('group'),
      caption('a title that is wider\nthan all that stands beneath it, by far', { caption: 'top' }),
      caption('the foot of the group, and wide', { caption: 'bottom', parent: 2 }),
    ],
    [[0, 1]],
    axis,
  )
  const [b, group, title, foot] = ['b', 'group', 'a title', 'the foot'].map((start) =>
    drawing.boxes.find(({ id }) => id.startsWith(start))!,
  )
  expect(title.y + title.height).toBeLessThan(group.y)
  expect(foot.y).toBeGreaterThan(b.y + b.height)
  expect(encloses({ ...drawing, x: 0, y: 0 }, title)).toBe(true)
  expect(findCollisions(drawing)).toEqual([])
})
