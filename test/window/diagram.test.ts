import { expect, test } from 'vitest'
import { deepestOpen, handleOf, outermostFolded } from '../../src-renderer/diagram/folds.ts'
import {
  centreOf,
  fitted,
  inPane,
  isInView,
  needsFitting,
  refitted,
  steadied,
} from '../../src-renderer/diagram/framing.ts'
import { between } from '../../src-renderer/diagram/motion.ts'
import { elementAt, layersOf, mergedPaths } from '../../src-renderer/diagram/outlines.ts'
import { emphasesOf } from '../../src-renderer/diagram/scene.ts'
import { landmarksOf, signsOf } from '../../src-renderer/diagram/signs.ts'
import { boxOf, walk } from '../../src-renderer/diagram/walk.ts'
import { sizesOf } from '../../src-renderer/frame/pane-sizes.ts'
import { draw } from '../../src-shared/draw.ts'
import { encloses, overlap } from '../../src-shared/rects.ts'
import { containerDepths } from '../../src-shared/svg/index.ts'

const PANE = { width: 500, height: 700 }
const picture = (width, height) => ({ x: 0, y: 0, width, height })

test.each([
  [0, 0],
  [80, 40],
  [40_000, 300],
  [100, 350_000],
])('a picture of %i by %i fits its pane', (width, height) => {
  const view = fitted(picture(width, height), PANE)
  expect(isInView(picture(width, height), view, PANE)).toBe(true)
  expect(view.k).toBeLessThanOrEqual(1.25)
})

test('the view is left alone until the picture outgrows it, or shrinks far within it', () => {
  const view = fitted(picture(1000, 400), PANE)
  expect(needsFitting(picture(1010, 500), view, PANE)).toBe(false)
  expect(needsFitting(picture(1200, 400), view, PANE)).toBe(true)
  expect(needsFitting(picture(300, 400), view, PANE)).toBe(true)
  expect(needsFitting(picture(180, 40), fitted(picture(20, 40), PANE), PANE)).toBe(true)
})

test('a picture that outgrows the pane gets room to grow further', () => {
  const view = refitted(picture(1100, 400), fitted(picture(1050, 400), PANE), PANE)
  expect(needsFitting(picture(1150, 400), view, PANE)).toBe(false)
})

test('the view moves with most of the boxes that are in sight', () => {
  const drawingOf = (...xs) => ({ boxes: xs.map((x, id) => ({ id, x, y: 0, width: 10, height: 10 })) })
  const before = drawingOf(0, 20, 40, 9000, 9020, 9040, 9060)
  const after = drawingOf(0, 50, 70, 9500, 9520, 9540, 9560, 20)
  expect(steadied({ x: 5, y: 5, k: 2 }, PANE, before, after)).toEqual({ x: -55, y: 5, k: 2 })
})

test('the sizes stored for three columns leave the editor its width, and give the diagram the rest', () => {
  const stored = { working: [25, 45, 30], presenting: [20, 80] }
  expect(sizesOf('columns', stored)).toEqual([25, 75])
  expect(sizesOf('presenting', stored)).toEqual([20, 80])
  expect(sizesOf('rows', stored)).toEqual(sizesOf('rows', {}))
  expect(sizesOf('columns', { ...stored, columns: [40, 60] })).toEqual([40, 60])
  expect(sizesOf('columns', { columns: [0, 100] })[0]).toBeGreaterThan(0)
})

test('Page Down comes to every box and arrow that shows, once', async () => {
  const { drawing } = await draw('crew pump: start / alarm; plant [ pump tank: fill ]; ghost @ hidden')
  const shown = [...drawing.boxes, ...drawing.arrows].filter(({ hidden }) => !hidden).map(({ id }) => id)
  let at = null
  expect(shown.map(() => (at = walk(drawing, at, 'PageDown').id)).sort()).toEqual(shown.sort())
})

test('arrow keys go to the nearest box that way, and stay at the edge', async () => {
  const { drawing } = await draw('crew pump: start; crew valve: open; pump valve -')
  expect(walk(drawing, 'pump', 'ArrowRight').id).toBe('valve')
  expect(walk(drawing, 'valve', 'ArrowUp').id).toBe('crew')
  expect(walk(drawing, 'pump', 'ArrowLeft').id).toBe('pump')
})

test('an arrow that gains bends glides from its old ends to its new', () => {
  const arrow = (...points) => ({ id: 'a>b', labels: [], points: points.map(([x, y]) => ({ x, y })) })
  const [from, to] = [arrow([0, 0], [0, 100]), arrow([20, 0], [20, 50], [60, 50], [60, 100])]
  expect(between(from, to, 0.5)).toEqual(arrow([10, 0], [10, 50], [30, 50], [30, 100]))
  expect(between(from, to, 1)).toBe(to)
})

test('a straight arrow bows into a curve along its whole length', () => {
  const arrow = (...points) => ({ id: 'a>b', labels: [], points: points.map(([x, y]) => ({ x, y })) })
  const [from, to] = [arrow([0, 0], [0, 200]), arrow([0, 0], [40, 30], [70, 70], [40, 110], [0, 140])]
  expect(between(from, to, 0.5)).toEqual(arrow([0, 0], [20, 40], [35, 85], [20, 130], [0, 170]))
})

test('a picture that runs sideways is walked along its columns', async () => {
  const { drawing } = await draw('flowchart LR\n a --> b & c & d\n b --> e')
  expect(walk(drawing, null, 'Home').id).toBe('a')
  expect(walk(drawing, null, 'End').id).toBe('e')
  expect(walk(drawing, 'b', 'ArrowRight').id).toBe('e')
  expect(walk(drawing, 'b', 'ArrowDown').id).toBe('c')
  expect(walk(drawing, 'd', 'ArrowLeft').id).toBe('a')
})

test('levels fold from the inside and unfold from the outside', async () => {
  const text = 'a [ b [ x ]; c [ y ] ]; d [ z ]'
  const { drawing } = await draw(text)
  expect(deepestOpen(drawing, new Set()).sort()).toEqual(['b', 'c'])
  expect(deepestOpen(drawing, new Set(['b', 'c'])).sort()).toEqual(['a', 'd'])
  expect(outermostFolded((await draw(text, { fold: ['b', 'd'] })).drawing)).toEqual(['d'])
})

test('signs never overlap, and a match keeps its own before any container', async () => {
  const { drawing } = await draw(
    Array.from({ length: 30 }, (_, at) => `container${at} [ box${at}; b${at}; c${at}; d${at} ]`).join('\n'),
  )
  const signs = signsOf(
    landmarksOf(drawing.boxes, new Map([['box17', 'matched']])),
    { x: 50, y: 50, k: 0.35 },
    { width: 2000, height: 2000 },
  )
  expect(signs[0]).toMatchObject({ id: 'box17', kind: 'matched' })
  expect(signs.length).toBeGreaterThan(3)
  expect(signs.filter((a) => signs.some((b) => a !== b && overlap(a, b)))).toEqual([])
})

test.each([0.1, 0.25, 0.5])('at a zoom of %f each sign stands on its own box, and only a match is wider', async (k) => {
  const { drawing } = await draw('plant [ pump -> tank; annex [ valve ] ]; crew -> pump; crew -> valve; crew -> lamp')
  const view = { x: 50, y: 50, k }
  const emphases = emphasesOf({ matched: ['pump'], related: ['crew', 'tank'] })
  const signs = signsOf(landmarksOf(drawing.boxes, emphases), view, PANE)
  expect(signs[0].id).toBe('pump')
  for (const sign of signs) {
    const box = inPane(boxOf(drawing, sign.id), view)
    expect(encloses(box, { ...centreOf(sign), width: 0, height: 0 })).toBe(true)
    if (sign.id !== 'pump') expect(sign.width).toBeLessThanOrEqual(box.width)
  }
})

test.each([0.7, 1, 2])('at a zoom of %f a fold handle touches its container, and covers no other box', async (k) => {
  const { drawing } = await draw('left [ pump ]; middle [ tank; valve ]; right [ lamp ]; left middle right -')
  const view = { x: 50, y: 50, k }
  for (const container of ['left', 'middle', 'right'].map((id) => boxOf(drawing, id))) {
    const handle = handleOf(drawing, container, view, { width: 2000, height: 2000 })
    expect(drawing.boxes.filter((box) => overlap(handle, inPane(box, view)))).toEqual([container])
  }
})

test('from afar a fold handle leaves what a container holds to the pointer', async () => {
  const { drawing } = await draw('plant [ pump ]')
  const view = { x: 50, y: 50, k: 0.05 }
  const handle = handleOf(drawing, boxOf(drawing, 'plant'), view, PANE)
  expect(handle && overlap(handle, inPane(boxOf(drawing, 'pump'), view))).toBeFalsy()
})

test("a match's relative has a sign only while its own text cannot be made out", async () => {
  const { drawing } = await draw('crew pump: start')
  boxOf(drawing, 'pump').width = 400
  const landmarks = landmarksOf(drawing.boxes, emphasesOf({ matched: ['crew'], related: ['pump'] }))
  const namedAt = (k) => signsOf(landmarks, { x: 50, y: 50, k }, PANE).map(({ id }) => id)
  expect([namedAt(0.3), namedAt(0.5)]).toEqual([['crew', 'pump'], ['crew']])
})

test('a wide box has a sign only while its own text cannot be made out', async () => {
  const { drawing } = await draw('crew')
  drawing.boxes[0].width = 400
  const namedAt = (k) => signsOf(landmarksOf(drawing.boxes, new Map()), { x: 0, y: 0, k }, PANE).map(({ id }) => id)
  expect([namedAt(0.3), namedAt(0.5)]).toEqual([['crew'], []])
})

test('merged outlines keep each colour, and a point finds the topmost element', async () => {
  const { drawing } = await draw('plant [ pump tank: fill; valve @red ]')
  const depths = containerDepths(drawing)
  const layers = layersOf(drawing, depths)
  expect(layers.map((layer) => mergedPaths(layer, depths, 'light').length)).toEqual([1, 2, 1])
  const [plant, pump] = ['plant', 'pump'].map((id) => boxOf(drawing, id))
  const [arrow] = drawing.arrows
  const onArrow = { x: arrow.points[0].x + 3, y: arrow.points[0].y + 10 }
  const points = [centreOf(pump), { x: plant.x + 1, y: plant.y + 1 }, onArrow, { x: -9, y: -9 }]
  expect(points.map((point) => elementAt(layers, point))).toEqual([pump, plant, arrow, undefined])
})
