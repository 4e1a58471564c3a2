// Judges advice from outside: by what `draw` makes of the texts.
import { expect } from 'vitest'
import { draw, type Drawing, type DrawOptions, type Suggestion } from '../../src-shared/index.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { notationOf } from '../../src-shared/notations/index.ts'

export const drawn = (text: string, options: DrawOptions = {}) => draw(text, { ...options, log: 'off' })

export const boxOf = (drawing: Drawing, id: string) => drawing.boxes.find((box) => box.id === id)

/** The boxes that are level with one, from the left. */
export function rowOf(drawing: Drawing, id: string) {
  const level = drawing.boxes.filter(({ y }) => y === boxOf(drawing, id).y)
  return level
    .sort((a, b) => a.x - b.x)
    .map(({ id }) => id)
    .join(' ')
}

export function figuresOf(drawing: Drawing) {
  const corners = drawing.arrows.filter(({ hidden }) => !hidden).flatMap(({ points }) => points.slice(2)).length
  // A curve has several points to a bend.
  const bends = drawing.lines === 'curved' ? expect.toSatisfy((count) => count <= corners) : corners
  return { crossings: findCrossings(drawing).length, bends, width: drawing.width, height: drawing.height }
}

export function meaningOf({ boxes, arrows }: Drawing, moved = {}) {
  return [
    ...boxes.map(({ id, label, parent }) => [id, label, id in moved ? moved[id] : parent]),
    ...arrows.map(({ from, to, labels }) => [from, to, labels.map(({ text }) => text)]),
  ]
    .map((fact) => JSON.stringify(fact))
    .sort()
}

export function stands(drawing: Drawing, id: string, side: string, other: string | null): boolean {
  const [a, b] = [boxOf(drawing, id), boxOf(drawing, other)]
  if (side === 'into') return a.parent === other
  if (side === 'above') return a.y + a.height <= b.y
  if (side === 'leftOf') return a.x + a.width <= b.x
  return stands(drawing, other, side === 'below' ? 'above' : 'leftOf', id)
}

/** Checks what every suggestion promises, and returns the drawings before and after. */
export async function expectTrue(text: string, suggestion: Suggestion, options: DrawOptions = {}) {
  const [before, after] = [await drawn(text, options), await drawn(suggestion.text, options)]
  expect(suggestion.before).toEqual(figuresOf(before.drawing))
  expect(suggestion.after).toEqual(figuresOf(after.drawing))
  expect(after.diagnostics.length).toBeLessThanOrEqual(before.diagnostics.length)
  const isSame = meaningOf(after.drawing).join() === meaningOf(before.drawing).join()
  // In a description down is control and up is feedback, so a turned link means something else.
  const turnsControl = suggestion.says.includes('turning') && notationOf(text) === 'depict'
  expect(suggestion.changesMeaning).toBe(!isSame || turnsControl)
  return [before.drawing, after.drawing]
}
