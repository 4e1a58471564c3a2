// What a drawing looks like, as plain shapes. SVG, PNG, PDF and the window all paint these, so they cannot drift apart.
import type { Arrow, Box, Drawing, Id, Label, Rect } from '../drawing.ts'
import { fontOf, type Font } from '../text/index.ts'
import { arrowPaths, grown, sleevePath, textLines, type TextLine } from './geometry.ts'
import { inkOf, PALETTES, type Palette, type Theme } from './palette.ts'

/** The elements to highlight strongly and softly. What `search` returns will do. */
export interface Highlight {
  readonly matched: readonly Id[]
  readonly related: readonly Id[]
}

export type Emphasis = 'matched' | 'related'

export interface Appearance {
  /** `light` unless given. */
  theme?: Theme
  highlight?: Highlight
}

export interface Stroke {
  colour: string
  width: number
  dash?: readonly number[]
  opacity?: number
}

export interface Paint {
  fill?: string
  stroke?: Stroke
}

export type RectShape = { kind: 'rect'; radius: number } & Rect & Paint
export type PathShape = { kind: 'path'; d: string } & Paint
/** `room` is the width that the layout kept for the line. */
export type TextShape = { kind: 'text'; font: Font; fill: string; room: number } & TextLine
export type Shape = RectShape | PathShape | TextShape

/** A box or an arrow. A hidden one has no shapes. */
export interface Figure {
  id: Id
  emphasis: Emphasis | undefined
  shapes: Shape[]
}

const DASHED = [5, 3.5]
const DOTTED = [1.5, 2.5]
const SLEEVE_WIDTH = 7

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
export function containerDepths({ boxes }: Drawing): Map<Id, number> {
  const containers = new Set(boxes.map((box) => box.parent))
  const depths = new Map<Id, number>()
  for (const { id, parent } of boxes)
    if (containers.has(id)) depths.set(id, parent === null ? 0 : (depths.get(parent) ?? 0) + 1)
  return depths
}

/** `depth` is a container's, and undefined for any other box. */
export function boxShapes(box: Box, depth: number | undefined, palette: Palette, emphasis?: Emphasis): Shape[] {
  if (box.hidden) return []
  const { container } = palette
  const isContainer = depth !== undefined
  const ink = inkOf(box.styles, palette)
  const { line, text } = ink ?? (isContainer ? container : palette.box)
  const fill = isContainer ? (ink?.wash ?? container.fills[depth % container.fills.length]) : (ink ?? palette.box).fill
  const radius = isContainer ? 7 : 4
  const stroke = strokeOf(box.styles, line, isContainer ? 1 : 1.2, emphasis)
  const shapes = [...ring(box, radius, palette, emphasis), rectangle(box, radius, { fill, stroke })]
  if (!box.title) return shapes
  const font = fontOf(isContainer ? 'title' : 'box', box.styles.includes('bold'))
  return [...shapes, ...textShapes(box.lines, box.title, 'center', font, text)]
}

export function arrowShapes(arrow: Arrow, palette: Palette, emphasis?: Emphasis): Shape[] {
  const labels = arrow.labels.flatMap((label) => labelShapes(label, palette))
  const { shaft, head } = arrowPaths(arrow.points, emphasis === 'matched' ? 'broad' : 'plain')
  if (arrow.hidden || shaft === '') return labels
  const { line } = inkOf(arrow.styles, palette) ?? palette.arrow
  const stroke = strokeOf(arrow.styles, line, 1.2, emphasis)
  return [
    ...sleeve(arrow, palette, emphasis),
    { kind: 'path', d: shaft, stroke },
    { kind: 'path', d: head, fill: line, stroke: stroke.width >= 2 ? { colour: line, width: 1 } : undefined },
    ...labels,
  ]
}

function labelShapes(label: Label, palette: Palette): Shape[] {
  if (label.hidden) return []
  const { text } = inkOf(label.styles, palette) ?? palette.arrow
  return textShapes(label.lines, label, label.align, fontOf('label', label.styles.includes('bold')), text)
}

/** A matched box has a solid ring and a related one a dotted ring, which tells them apart without colour. */
function ring(box: Box, radius: number, { highlight, related }: Palette, emphasis?: Emphasis): Shape[] {
  if (!emphasis) return []
  const paint: Paint =
    emphasis === 'matched'
      ? { fill: highlight.glow, stroke: { colour: highlight.line, width: 1.2 } }
      : { fill: related.glow, stroke: { colour: related.line, width: 0.8, dash: DOTTED } }
  return [rectangle(grown(box, 4), radius + 4, paint)]
}

/** The same as `ring`, along an arrow. It is sheer, since it lies over the borders and arrows that it crosses. */
function sleeve({ points }: Arrow, { highlight, related, sheen }: Palette, emphasis?: Emphasis): Shape[] {
  if (!emphasis) return []
  const edge: Stroke =
    emphasis === 'matched' ? { colour: highlight.line, width: 0.8 } : { colour: related.line, width: 0.6, dash: DOTTED }
  const glow: Stroke = { colour: sheen.colour, width: SLEEVE_WIDTH, opacity: sheen[emphasis] }
  return [
    { kind: 'path', d: sleevePath(points), stroke: glow },
    { kind: 'path', d: sleevePath(points, SLEEVE_WIDTH / 2) + sleevePath(points, -SLEEVE_WIDTH / 2), stroke: edge },
  ]
}

function strokeOf(styles: readonly string[], colour: string, plain: number, emphasis?: Emphasis): Stroke {
  const width = plain + (styles.includes('bold') ? 1 : 0) + (emphasis === 'matched' ? 0.8 : 0)
  return { colour, width, dash: styles.includes('dashed') ? DASHED : undefined }
}

function rectangle({ x, y, width, height }: Rect, radius: number, paint: Paint): Shape {
  return { kind: 'rect', x, y, width, height, radius, ...paint }
}

function textShapes(lines: string[], rect: Rect, align: Label['align'], font: Font, fill: string): Shape[] {
  return textLines(lines, rect, align, font).map((line) => ({ kind: 'text', ...line, font, fill, room: rect.width }))
}
