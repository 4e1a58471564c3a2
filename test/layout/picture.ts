// A drawing with no problem and no collision, and ways to measure it.
import { expect } from 'vitest'
import type { Lines } from '../../src-shared/drawing.ts'
import type { Rect } from '../../src-shared/index.ts'
import { findCollisions, findCrossings } from '../../src-shared/layout/check/index.ts'
import { drawn } from './stages.ts'

export const right = ({ x, width }: Rect) => x + width
export const bottom = ({ y, height }: Rect) => y + height
export const middle = ({ x, width }: Rect) => x + width / 2
export const level = ({ y, height }: Rect) => y + height / 2
export const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n')

/** With null for `kind`, the lines are left to the text and to Limner. */
export function picture(text: string, kind: Lines | null = 'square') {
  const result = drawn(text, 'debug', kind ?? undefined)
  const { drawing, diagnostics } = result
  expect([diagnostics, findCollisions(drawing)]).toEqual([[], []])
  const box = (id: string) => drawing.boxes.find((box) => box.id === id)!
  const arrow = (from: string, to: string) => drawing.arrows.find((arrow) => arrow.from === from && arrow.to === to)!
  const distinct = (ids: string, measure: (box: Rect) => number) => new Set(ids.split(' ').map(box).map(measure)).size
  const bent = drawing.arrows.filter(({ points }) => points.length > 2).length
  return { ...drawing, result, box, arrow, distinct, bent, crossings: findCrossings(drawing).length }
}
