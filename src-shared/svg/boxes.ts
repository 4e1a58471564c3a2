// A box as plain shapes.
import type { Box, Compartment, Rect } from '../drawing.ts'
import { FIELD_PADDING, FOLD, INNER_LINE, LID, MARKS, radiusOf, type Shaped } from '../shapes/index.ts'
import { fontOf, measure } from '../text/index.ts'
import { at, grown, outlinePath, short } from './geometry.ts'
import { inkOf } from './inks.ts'
import type { Palette } from './palette.ts'
import { type Emphasis, FINE_DASH, type Paint, type Shape, type Stroke, strokeOf, textShapes } from './primitives.ts'

const CONTAINER_RADIUS = 7
/** From a box to the edge of its highlight. */
const RING = 4
/** How far the sheet behind a folded container sticks out. */
const SHEET = 3
const BADGE = { height: 14, padding: 4 }

/** `depth` is a container's, and undefined for any other box. */
export function boxShapes(box: Box, depth: number | undefined, palette: Palette, emphasis?: Emphasis): Shape[] {
  if (box.hidden) return []
  const { shape = 'box', compartments, title } = box
  const isContainer = depth !== undefined
  const isBare = shape === 'text' && !compartments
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
  if (shape in MARKS) return [...shapes, ...markShapes(box, fill, stroke)]
  if (box.folded)
    shapes.push(outlineShape({ ...box, x: box.x + SHEET, y: box.y + SHEET }, false, 0, { fill, stroke: detail }))
  if (isFilled) shapes.push(outlineShape(box, isContainer, 0, { fill, stroke: isBare ? undefined : stroke }))
  const d = innerLines(box) + (compartments ? dividers(compartments, box) : '')
  if (d !== '') shapes.push({ kind: 'path', d, stroke: detail })
  if (box.folded) shapes.push(...badgeShapes(String(box.folded), box, line, palette))

  const font = fontOf(isContainer ? 'title' : 'box', box.styles.includes('bold'))
  if (compartments)
    return shapes.concat(compartments.flatMap((each) => textShapes(each.lines, inset(each), each.align, font, text)))
  return title ? shapes.concat(textShapes(box.lines, title, box.align ?? 'center', font, text)) : shapes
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
    ...textShapes([count], rect, 'center', fontOf('label', true), palette.box.text),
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
  const { x, y, width, height } = box
  switch (box.shape) {
    case 'double-circle':
      return outlinePath(box, -INNER_LINE.ring)
    case 'subroutine':
      return [x + INNER_LINE.bar, x + width - INNER_LINE.bar].map((x) => `M${at({ x, y })}v${short(height)}`).join('')
    case 'cylinder':
      return `M${at({ x, y: y + LID })}a${short(width / 2)} ${LID} 0 0 0 ${short(width)} 0`
    case 'note':
      return `M${at({ x: x + width - FOLD, y })}v${FOLD}h${FOLD}`
    default:
      return ''
  }
}

/** Path data for the lines between compartments, and round them where the box's outline does not run there. */
function dividers(compartments: readonly Compartment[], box: Rect): string {
  if (compartments.length === 0) return ''
  const [first, last] = [compartments[0], compartments[compartments.length - 1]]
  const [right, bottom] = [last.x + last.width, last.y + last.height]
  const border = first.x > box.x ? `M${at(first)}H${short(right)}V${short(bottom)}H${short(first.x)}Z` : ''
  const between = compartments.map(({ x, y, width, height }) => {
    const corner = `M${at({ x, y })}`
    return (x > first.x ? `${corner}v${short(height)}` : '') + (y > first.y ? `${corner}h${short(width)}` : '')
  })
  return border + between.join('')
}

function inset({ x, y, width, height }: Rect): Rect {
  return { x: x + FIELD_PADDING.x, y, width: width - 2 * FIELD_PADDING.x, height }
}
