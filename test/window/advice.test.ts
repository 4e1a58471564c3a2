import { expect, test } from 'vitest'
import { landsNear, isHeldAt, placeOf, stepFrom, targetAfter, targetAt } from '../../src-renderer/advice/places.ts'
import { previewView } from '../../src-renderer/advice/preview-view.ts'
import { centreOf, fitted, inPane, isInView } from '../../src-renderer/diagram/framing.ts'

const box = (own) => ({ label: '', lines: [], parent: null, title: null, styles: [], hidden: false, ...own })

//  ┌ plant ───────┐
//  │  a       b   │   c
//  └──────────────┘
const at = (id, x, parent = null) => box({ id, x, y: 40, width: 60, height: 30, parent })
const plant = box({ id: 'plant', x: 0, y: 0, width: 220, height: 90, title: { x: 8, y: 4, width: 40, height: 14 } })
const [a, b, c] = [at('a', 20, 'plant'), at('b', 140, 'plant'), at('c', 300)]
const drawing = { version: 1 as const, width: 360, height: 90, boxes: [plant, a, b, c], arrows: [] }

test.each([
  [a, 50, 55, null],
  [a, 145, 55, { leftOf: 'b' }],
  [a, 210, 55, { rightOf: 'b' }],
  [a, 170, 42, { above: 'b' }],
  [a, 170, 80, { below: 'b' }],
  [a, 170, 55, { into: 'b' }],
  [a, 100, 200, { into: null }],
  [a, 290, 55, { leftOf: 'c' }],
  [c, 110, 55, { into: 'plant' }],
  [c, 100, -30, { above: 'plant' }],
  [c, 900, 900, null],
  [plant, 50, 55, null],
])('the pointer finds its place: case %#', (moved, x, y, place) => {
  const target = targetAt(drawing, moved, { x, y })
  expect(target && placeOf(target)).toEqual(place)
})

test.each([
  [a, 'ArrowRight', { rightOf: 'b' }],
  [a, 'ArrowRight ArrowRight', { rightOf: 'c' }],
  [a, 'ArrowRight ArrowLeft', null],
  [a, 'ArrowDown', { below: 'b' }],
  [a, 'ArrowRight Shift+ArrowUp', { above: 'b' }],
  [a, 'o', { into: null }],
  [c, 'ArrowLeft i', { into: 'b' }],
  [c, 'ArrowLeft i i', { into: 'plant' }],
])('the keys find their place: case %#', (moved, keys, place) => {
  let target = null
  for (const key of keys.split(' '))
    target = targetAfter(drawing, moved, target, { key: key.replace('Shift+', ''), shiftKey: key.includes('+') })
  expect(target && placeOf(target)).toEqual(place)
})

test('a step takes a box past its neighbour in its container, or else out of its line', () => {
  const steps = ['Left', 'Right', 'Down'].map((way) => stepFrom(drawing, b, `Arrow${way}`))
  expect(steps.map((target) => target && placeOf(target))).toEqual([{ leftOf: 'a' }, null, { below: 'a' }])
})

test('a container is held by its title alone', () => {
  expect([10, 80].map((y) => isHeldAt(drawing, plant, { x: 100, y }))).toEqual([true, false])
})

test('a preview keeps the box that is aimed at under the pointer, unless that hides some of the picture', () => {
  const pane = { width: 800, height: 600 }
  const view = fitted({ x: 0, y: 0, ...drawing }, pane)
  const pushed = (by) => ({ ...drawing, width: 360 + by, boxes: [{ ...c, x: c.x + by }] })
  const near = previewView(view, pane, drawing, pushed(60), 'a', 'c')
  expect(centreOf(inPane(pushed(60).boxes[0], near))).toEqual(centreOf(inPane(c, view)))
  expect(isInView({ x: 0, y: 0, ...pushed(900) }, previewView(view, pane, drawing, pushed(900), 'a', 'c'), pane)).toBe(
    true,
  )
})

test.each([
  ['rightOf', { x: 120, y: 0 }, true],
  ['rightOf', { x: 120, y: 70 }, false],
  ['rightOf', { x: 600, y: 0 }, false],
  ['below', { x: 100, y: 70 }, true],
  ['below', { x: 300, y: 70 }, false],
  ['below', { x: 0, y: 400 }, false],
])('a box dropped %s another that lands at %o is near: %s', (side, at, isNear) => {
  const anchor = { id: 'anchor', x: 0, y: 0, width: 80, height: 30 }
  const after = { boxes: [anchor, { ...anchor, id: 'moved', ...at }] }
  expect(landsNear(after, 'moved', { side, box: anchor })).toBe(isNear)
})
