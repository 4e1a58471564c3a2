import type { Drawing } from '../drawing.ts'
import { FONT_FAMILY } from '../text/index.ts'
import { describe, summarize } from './describe.ts'
import { figuresOf, type Appearance, type Figure } from './figures.ts'
import { short } from './geometry.ts'
import { PALETTES } from './palette.ts'
import type { Shape } from './primitives.ts'
import { escapeXml } from './xml.ts'

export interface SvgOptions extends Appearance {
  /** The picture's name; a count of its boxes and arrows unless given. */
  title?: string
}

export type Attributes = Record<string, string | number | undefined>

/**
 * For the element that holds the figures. Text is measured with no ligatures and no hinting,
 * and the font would otherwise turn a typed `->` into an arrow.
 */
export const TEXT_ATTRIBUTES: Attributes = {
  'font-family': FONT_FAMILY,
  'text-rendering': 'geometricPrecision',
  style: 'font-variant-ligatures: no-contextual',
}

/** The drawing as a self-contained SVG document of plain shapes and text. */
export function toSvg(drawing: Drawing, options: SvgOptions = {}): string {
  const [width, height] = [Math.max(1, drawing.width), Math.max(1, drawing.height)]
  const viewBox = `0 0 ${short(width)} ${short(height)}`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg"${written({ width, height, viewBox, role: 'img', ...TEXT_ATTRIBUTES })}>`,
    `<title>${escapeXml(options.title ?? summarize(drawing))}</title>`,
    `<desc>${describe(drawing).map(escapeXml).join('\n')}</desc>`,
    `<rect${written({ width, height, fill: PALETTES[options.theme ?? 'light'].background })}/>`,
    ...figuresOf(drawing, options).map(figureMarkup),
    '</svg>\n',
  ].join('\n')
}

/** The attributes of the SVG element that paints `shape`. The element's name is the shape's `kind`. */
export function attributesOf(shape: Shape): Attributes {
  if (shape.kind === 'text') {
    const { x, y, anchor, font, fill } = shape
    const weight = font.weight === 400 ? undefined : font.weight
    return { x, y, 'text-anchor': anchor, 'font-size': font.size, 'font-weight': weight, fill }
  }
  const { fill = 'none', stroke } = shape
  const paint = {
    fill,
    stroke: stroke?.colour,
    'stroke-width': stroke?.width,
    'stroke-opacity': stroke?.opacity,
    'stroke-dasharray': stroke?.dash?.join(' '),
    'stroke-linecap': stroke?.round ? 'round' : undefined,
    'stroke-linejoin': stroke?.round ? 'round' : undefined,
  }
  if (shape.kind === 'path') return { d: shape.d, ...paint }
  return { x: shape.x, y: shape.y, width: shape.width, height: shape.height, rx: shape.radius, ...paint }
}

function figureMarkup({ id, emphasis, shapes }: Figure): string {
  return `<g${written({ 'data-id': id, 'data-highlight': emphasis })}>${shapes.map(shapeMarkup).join('')}</g>`
}

function shapeMarkup(shape: Shape): string {
  const start = `<${shape.kind}${written(attributesOf(shape))}`
  return shape.kind === 'text' ? `${start}>${escapeXml(shape.text)}</text>` : `${start}/>`
}

function written(attributes: Attributes): string {
  let text = ''
  for (const name in attributes) {
    const value = attributes[name]
    if (value !== undefined) text += ` ${name}="${typeof value === 'number' ? short(value) : escapeXml(value)}"`
  }
  return text
}
