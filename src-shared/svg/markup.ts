import type { Drawing } from '../drawing.ts'
import { FONT_FAMILY } from '../text/index.ts'
import { describe, summarize } from './describe.ts'
import { figuresOf, type Appearance, type Figure } from './figures.ts'
import { short } from './geometry.ts'
import { PALETTES } from './palette.ts'
import type { Paint, Shape } from './primitives.ts'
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

const ROOT_ATTRIBUTES = Object.entries({ role: 'img', ...TEXT_ATTRIBUTES })
  .map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
  .join('')

/** The drawing as a self-contained SVG document of plain shapes and text. */
export function toSvg(drawing: Drawing, options: SvgOptions = {}): string {
  const [width, height] = [short(Math.max(1, drawing.width)), short(Math.max(1, drawing.height))]
  const size = `width="${width}" height="${height}"`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}"${ROOT_ATTRIBUTES}>`,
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

/**
 * The element that `attributesOf` describes, spelled out because that is twice as fast. Only its text needs escaping:
 * the rest is numbers, and colours from `inkOf` or the palette.
 */
export function shapeMarkup(shape: Shape): string {
  if (shape.kind === 'path') return `<path d="${shape.d}"${paintMarkup(shape)}/>`
  const place = `x="${short(shape.x)}" y="${short(shape.y)}"`
  if (shape.kind === 'rect') {
    const size = `width="${short(shape.width)}" height="${short(shape.height)}" rx="${short(shape.radius)}"`
    return `<rect ${place} ${size}${paintMarkup(shape)}/>`
  }
  const { anchor, font, fill, text } = shape
  const weight = font.weight === 400 ? '' : ` font-weight="${font.weight}"`
  return `<text ${place} text-anchor="${anchor}" font-size="${font.size}"${weight} fill="${fill}">${escapeXml(text)}</text>`
}

function paintMarkup({ fill = 'none', stroke }: Paint): string {
  if (!stroke) return ` fill="${fill}"`
  let markup = ` fill="${fill}" stroke="${stroke.colour}" stroke-width="${short(stroke.width)}"`
  if (stroke.opacity !== undefined) markup += ` stroke-opacity="${short(stroke.opacity)}"`
  if (stroke.dash) markup += ` stroke-dasharray="${stroke.dash.join(' ')}"`
  return stroke.round ? `${markup} stroke-linecap="round" stroke-linejoin="round"` : markup
}
