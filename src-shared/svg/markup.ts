import type { Drawing } from '../drawing.ts'
import { FONT_FAMILY, SMALL, type Span } from '../text/index.ts'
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
  const [width, height] = [short(Math.max(1, drawing.width)), short(Math.max(1, drawing.height))]
  const size = `width="${width}" height="${height}"`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" role="img"${attributesMarkup(TEXT_ATTRIBUTES)}>`,
    `<title>${escapeXml(options.title ?? summarize(drawing))}</title>`,
    `<desc>${describe(drawing).map(escapeXml).join('\n')}</desc>`,
    `<rect ${size} fill="${PALETTES[options.theme ?? 'light'].background}"/>`,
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
  let markup = `<g data-id="${escapeXml(id)}"${emphasis ? ` data-highlight="${emphasis}"` : ''}>`
  for (const shape of shapes) markup += shapeMarkup(shape)
  return `${markup}</g>`
}

/** The attributes of the `tspan` that paints `span`. */
export function attributesOfSpan({ styles }: Span): Attributes {
  const lines = [styles.includes('struck') && 'line-through', styles.includes('underlined') && 'underline']
  return {
    'font-size': styles.includes('small') ? `${100 * SMALL}%` : undefined,
    'font-weight': styles.includes('bold') ? 600 : undefined,
    'font-style': styles.includes('italic') ? 'italic' : undefined,
    'text-decoration': lines.filter(Boolean).join(' ') || undefined,
  }
}

function shapeMarkup(shape: Shape): string {
  const start = `<${shape.kind}${attributesMarkup(attributesOf(shape))}`
  if (shape.kind !== 'text') return `${start}/>`
  // Some renderers would drop an indent, and the spaces between spans.
  const spaces = shape.spans || shape.text.startsWith('\u00a0') ? ' xml:space="preserve"' : ''
  return `${start}${spaces}>${shape.spans?.map(spanMarkup).join('') ?? escapeXml(shape.text)}</text>`
}

function spanMarkup(span: Span): string {
  const attributes = attributesMarkup(attributesOfSpan(span))
  return attributes === '' ? escapeXml(span.text) : `<tspan${attributes}>${escapeXml(span.text)}</tspan>`
}

function attributesMarkup(attributes: Attributes): string {
  let markup = ''
  for (const name in attributes) {
    const value = attributes[name]
    if (value !== undefined) markup += ` ${name}="${typeof value === 'number' ? short(value) : escapeXml(`${value}`)}"`
  }
  return markup
}
