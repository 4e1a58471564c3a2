// A box as plain shapes.
import type { Box, Rect } from '../drawing.ts'
import { grown } from '../rects.ts'
import { formOf, radiusOf, RING_GAP, type Shaped } from '../shapes/index.ts'
import { fontOf, measure, styledFont } from '../text/index.ts'
import { cellShapes, dividers } from './compartments.ts'
import { at, outlinePath, short } from './geometry.ts'
import { inkOf } from './inks.ts'
import type { Palette } from './palette.ts'
import { type Emphasis, FINE_DASH, type Paint, type Shape, type Stroke, strokeOf } from './primitives.ts'
import { textShapes } from './texts.ts'

const CONTAINER_RADIUS = 7
/** From a box to the edge of its highlight. */
const RING = 4
/** How far the sheet behind a folded container sticks out. */
const SHEET = 3
/** The width of the band of a strong fill within a container's outline. */
const RIM = 4
const BADGE = { height: 14, padding: 4 }

/** `depth` is a container's, and undefined for any other box. */
export function boxShapes(box: Box, depth: number | undefined, palette: Palette, emphasis?: Emphasis): Shape[] {
  if (box.hidden) return box.styles.includes('joint') ? [jointShape(box, palette)] : []
  const { shape = 'box', compartments, title } = box
  const isContainer = depth !== undefined
  const { isOpen, rings } = formOf(shape)
  const isBare = isOpen || (shape === 'text' && !compartments)
  const isFilled = !isBare || box.colours?.fill !== undefined
  const { fills } = palette.container
  const usualFill = isContainer ? fills[depth % fills.length] : box.folded ? fills[1] : palette.box.fill
  const ink = inkOf(box, isContainer ? 'container' : isFilled ? 'box' : 'text', palette)
  const { line, text } = ink
  const isPlainNote = shape === 'note' && ink.fill === palette.box.fill && box.colours?.fill === undefined
  const fill = isPlainNote ? palette.note : (ink.fill ?? usualFill)
  const stroke = strokeOf(box.styles, line, isContainer ? 1 : 1.2, emphasis)
  const detail = { colour: line, width: 1 }

  const shapes: Shape[] = emphasis ? [outlineShape(box, isContainer, RING, ringPaint(palette, emphasis))] : []
  if (shape === 'start' || shape === 'end' || shape === 'bar') return [...shapes, ...markShapes(box, fill, stroke)]
  if (box.folded)
    shapes.push(outlineShape({ ...box, x: box.x + SHEET, y: box.y + SHEET }, false, 0, { fill, stroke: detail }))
  if (isFilled) shapes.push(outlineShape(box, isContainer, 0, { fill, stroke: isBare ? undefined : stroke }))
  if (ink.rim)
    shapes.push(outlineShape(box, true, -(RIM + stroke.width) / 2, { stroke: { colour: ink.rim, width: RIM } }))
  // As in Graphviz, only the inner ring takes the colour, so that a dark one still shows its ring.
  if (rings && box.colours?.fill) {
    shapes[shapes.length - 1] = outlineShape(box, false, 0, { fill: palette.box.fill, stroke })
    shapes.push(outlineShape(box, false, -rings * RING_GAP, { fill }))
  }
  const cells = compartments?.map((cell) => cellShapes(cell, box, palette, stroke.width / 2)) ?? []
  for (const { ground } of cells) if (ground) shapes.push(ground)
  const d = innerLines(box) + (compartments ? dividers(compartments, box) : '')
  if (d !== '') shapes.push({ kind: 'path', d, stroke: isOpen ? stroke : detail })
  if (box.folded) shapes.push(...badgeShapes(String(box.folded), box, line, palette))

  if (compartments) return shapes.concat(cells.flatMap(({ texts }) => texts))
  const font = styledFont(isContainer ? 'title' : 'box', box.styles)
  return title ? shapes.concat(textShapes(box, title, font, text)) : shapes
}

/** The line that joins the arrows which meet at a hidden box. */
function jointShape(box: Box, palette: Palette): Shape {
  const { x, y, width, height } = box
  return {
    kind: 'rect',
    x,
    y,
    width,
    height,
    radius: Math.min(width, height) / 2,
    fill: inkOf(box, 'arrow', palette).line,
  }
}

/** The outline of a box, or a line `by` outside it. */
export function outlineShape(box: Shaped, isContainer: boolean, by: number, paint: Paint = {}): Shape {
  const radius = isContainer && box.shape !== 'rounded' ? CONTAINER_RADIUS : radiusOf(box)
  if (radius === undefined) return { kind: 'path', d: outlinePath(box, by), ...paint }
  return { kind: 'rect', ...grown(box, by), radius: radius + by, ...paint }
}

/** A matched box has a solid ring and a related one a dotted ring, which tells them apart without colour. */
function ringPaint({ highlight, related }: Palette, emphasis: Emphasis): Paint {
  return emphasis === 'matched'
    ? { fill: highlight.glow, stroke: { colour: highlight.line, width: 1.2 } }
    : { fill: related.glow, stroke: { colour: related.line, width: 0.8, dash: FINE_DASH } }
}

/** How many boxes a folded container holds. It stands on a corner, where no arrow ends. */
function badgeShapes(count: string, box: Rect, line: string, palette: Palette): Shape[] {
  const { height, padding } = BADGE
  const width = Math.max(height, measure(count, 'label', true).width + 2 * padding)
  const rect = { x: box.x + box.width + height / 2 - width, y: box.y - height / 2, width, height }
  return [
    { kind: 'rect', ...rect, radius: height / 2, fill: palette.background, stroke: { colour: line, width: 1 } },
    ...textShapes({ lines: [count] }, rect, fontOf('label', true), palette.box.text),
  ]
}

function markShapes(box: Box, fill: string, stroke: Stroke): Shape[] {
  if (box.shape !== 'end') return [outlineShape(box, false, 0, { fill: stroke.colour, stroke })]
  return [
    outlineShape(box, false, 0, { fill, stroke }),
    outlineShape(box, false, -box.width / 5, { fill: stroke.colour }),
  ]
}

/** Path data for what a shape has within its outline. */
function innerLines(box: Box): string {
  const { details, rings = 0 } = formOf(box.shape)
  const lines = details?.(short(box.width), short(box.height)) ?? []
  let path = lines.map(([x, y, course]) => `M${at({ x: box.x + x, y: box.y + y })}${rounded(course)}`).join('')
  for (let ring = 1; ring <= rings; ring++) path += outlinePath(box, -ring * RING_GAP)
  return path
}

const rounded = (path: string): string => path.replace(/\d+\.\d{3,}/g, (number) => String(short(Number(number))))
