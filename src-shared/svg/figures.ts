// What a drawing looks like, as plain shapes. SVG, PNG, PDF and the window all paint these, so they cannot drift apart.
import type { Drawing, Id } from '../drawing.ts'
import { arrowShapes } from './arrows.ts'
import { boxShapes } from './boxes.ts'
import { PALETTES, type Theme } from './palette.ts'
import type { Emphasis, Shape } from './primitives.ts'

/** The elements to highlight strongly and softly. What `search` returns will do. */
export interface Highlight {
  readonly matched: readonly Id[]
  readonly related: readonly Id[]
}

export interface Appearance {
  /** `light` unless given. */
  theme?: Theme
  highlight?: Highlight
}

/** A box or an arrow. A hidden one has no shapes. */
export interface Figure {
  id: Id
  emphasis: Emphasis | undefined
  shapes: Shape[]
}

/** The figures of a drawing from back to front: its boxes in their order, then its arrows in theirs. */
export function figuresOf(drawing: Drawing, { theme = 'light', highlight }: Appearance = {}): Figure[] {
  const palette = PALETTES[theme]
  const emphases = new Map<Id, Emphasis>()
  for (const id of highlight?.related ?? []) emphases.set(id, 'related')
  for (const id of highlight?.matched ?? []) emphases.set(id, 'matched')
  const depths = containerDepths(drawing)
  const figure = (id: Id, shapes: Shape[]): Figure => ({ id, emphasis: emphases.get(id), shapes })
  return [
    ...drawing.boxes.map((box) => figure(box.id, boxShapes(box, depths.get(box.id), palette, emphases.get(box.id)))),
    ...drawing.arrows.map((arrow) => figure(arrow.id, arrowShapes(arrow, palette, emphases.get(arrow.id)))),
  ]
}

/** For each container, how many others hold it. */
export function containerDepths({ boxes }: Pick<Drawing, 'boxes'>): Map<Id, number> {
  const containers = new Set(boxes.map((box) => box.parent))
  const depths = new Map<Id, number>()
  for (const { id, parent } of boxes)
    if (containers.has(id)) depths.set(id, parent === null ? 0 : (depths.get(parent) ?? 0) + 1)
  return depths
}
