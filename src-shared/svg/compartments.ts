// The fields of a record or a table as plain shapes.
import type { Box, Compartment, Rect } from '../drawing.ts'
import { FIELD_PADDING, radiusOf } from '../shapes/index.ts'
import { styledFont } from '../text/index.ts'
import { at, short } from './geometry.ts'
import { inkOf } from './inks.ts'
import type { Palette } from './palette.ts'
import type { Shape } from './primitives.ts'
import { textShapes } from './texts.ts'

/** A field's text, and its ground if it has a colour of its own. That keeps `clear` of the middle of the outline. */
export function cellShapes(
  cell: Compartment,
  box: Box,
  palette: Palette,
  clear: number,
): { ground?: Shape; texts: Shape[] } {
  const { x, y, width, height, styles, colours } = cell
  const ink = inkOf(colours ? { styles: box.styles, colours: { ...box.colours, ...colours } } : box, 'box', palette)
  const font = styledFont('box', styles ? [...box.styles, ...styles] : box.styles)
  const room = { x: x + FIELD_PADDING.x, y, width: width - 2 * FIELD_PADDING.x, height }
  const texts = textShapes(cell, room, font, ink.text)
  return colours?.fill
    ? { ground: { kind: 'path', d: groundPath(cell, box, clear), fill: ink.fill }, texts }
    : { texts }
}

/** Path data for a field's rectangle, with each corner that it shares with its box rounded as that is. */
function groundPath(cell: Rect, box: Box, clear: number): string {
  const [left, top] = [Math.max(cell.x, box.x + clear), Math.max(cell.y, box.y + clear)]
  const right = Math.min(cell.x + cell.width, box.x + box.width - clear)
  const bottom = Math.min(cell.y + cell.height, box.y + box.height - clear)
  const [atLeft, atTop] = [left > cell.x, top > cell.y]
  const [atRight, atBottom] = [right < cell.x + cell.width, bottom < cell.y + cell.height]
  const radius = Math.max(0, (radiusOf(box) ?? 0) - clear)
  // Clockwise. A corner is reached going by (dx, dy), and left at a right angle to that.
  const corner = (x: number, y: number, dx: number, dy: number, isShared: boolean): string => {
    if (!isShared) return at({ x, y })
    const [start, end] = [
      at({ x: x - dx * radius, y: y - dy * radius }),
      at({ x: x - dy * radius, y: y + dx * radius }),
    ]
    return `${start}A${short(radius)} ${short(radius)} 0 0 1 ${end}`
  }
  const corners = [
    corner(left, top, 0, -1, atLeft && atTop),
    corner(right, top, 1, 0, atRight && atTop),
    corner(right, bottom, 0, 1, atRight && atBottom),
    corner(left, bottom, -1, 0, atLeft && atBottom),
  ]
  return `M${corners.join('L')}Z`
}

/** Path data for the lines between compartments, and round them where the box's outline does not run there. */
export function dividers(compartments: readonly Compartment[], box: Rect): string {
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
