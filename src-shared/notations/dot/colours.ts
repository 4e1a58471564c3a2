// Graphviz's ways to name a colour: X11 and SVG names, `#rrggbbaa`, hue with saturation and value, and Brewer's schemes.
// @ts-expect-error: The package types only its main entry, which Node cannot import.
import brewer from 'colorbrewer/index.es.js'
import { colord } from 'colord'
import type { Colours } from '../../drawing.ts'
import { colourOf } from '../../model/colours.ts'

export const CLEAR = 'clear'

/** Where X11 differs from CSS. */
// prettier-ignore
const X11 = new Map(Object.entries({
  gray: '#c0c0c0', green: '#00ff00', maroon: '#b03060', purple: '#a020f0', x11gray: '#bebebe',
  lightgoldenrod: '#eedd82', lightslateblue: '#8470ff', navyblue: '#000080', violetred: '#d02090',
}))

/** X11 has four shades of many colours, as `wheat1` to `wheat4`. These are the first shades that differ from the plain name. */
// prettier-ignore
const FIRST_SHADES = new Map(Object.entries({
  antiquewhite: '#ffefdb', brown: '#ff4040', burlywood: '#ffd39b', cadetblue: '#98f5ff', chocolate: '#ff7f24',
  coral: '#ff7256', darkgoldenrod: '#ffb90f', darkolivegreen: '#caff70', darkorange: '#ff7f00', darkorchid: '#bf3eff',
  darkseagreen: '#c1ffc1', darkslategray: '#97ffff', firebrick: '#ff3030', goldenrod: '#ffc125', hotpink: '#ff6eb4',
  indianred: '#ff6a6a', khaki: '#fff68f', lightblue: '#bfefff', lightgoldenrod: '#ffec8b', lightpink: '#ffaeb9',
  lightskyblue: '#b0e2ff', lightsteelblue: '#cae1ff', maroon: '#ff34b3', mediumorchid: '#e066ff',
  mediumpurple: '#ab82ff', olivedrab: '#c0ff3e', orchid: '#ff83fa', palegreen: '#9aff9a', paleturquoise: '#bbffff',
  palevioletred: '#ff82ab', pink: '#ffb5c5', plum: '#ffbbff', purple: '#9b30ff', rosybrown: '#ffc1c1',
  royalblue: '#4876ff', salmon: '#ff8c69', seagreen: '#54ff9f', sienna: '#ff8247', skyblue: '#87ceff',
  slateblue: '#836fff', slategray: '#c6e2ff', steelblue: '#63b8ff', tan: '#ffa54f', thistle: '#ffe1ff',
  turquoise: '#00f5ff', violetred: '#ff3e96', wheat: '#ffe7ba',
}))
/** How bright each shade is beside the first. */
const SHADES = [1, 0.932, 0.804, 0.548]

/** By Graphviz's names, such as `blues9`. */
const SCHEMES = new Map(
  Object.entries(brewer as Record<string, Record<string, string[]>>).flatMap(([name, sizes]) =>
    Object.entries(sizes).map(([size, colours]) => [name.toLowerCase() + size, colours] as const),
  ),
)

/** As `#rrggbb`, or CLEAR. Undefined if it is no colour. */
export function readColour(text: string, scheme: string): string | undefined {
  const colour = text.trim().toLowerCase()
  if (colour.startsWith('#')) return colord(colour).isValid() ? (colourOf(colour) ?? CLEAR) : undefined
  if (/^[\d.]+(?:[\s,]+[\d.]+){2,3}$/.test(colour)) {
    const [hue, saturation, value, a = 1] = colour.split(/[\s,]+/).map((part) => Math.min(parseFloat(part) || 0, 1))
    return colourOf(colord({ h: 360 * hue, s: 100 * saturation, v: 100 * value, a }).toHex()) ?? CLEAR
  }
  const [, ownScheme, name = ''] = /^(?:\/(?:(\w*)\/)?)?([\w ]+)$/.exec(colour) ?? []
  const chosen = ownScheme || scheme.toLowerCase()
  if (/^\d+$/.test(name)) return SCHEMES.get(chosen)?.[Number(name) - 1]
  if (['none', 'transparent', 'invis'].includes(name)) return CLEAR
  const word = name.replaceAll(' ', '').replace('grey', 'gray')
  return chosen === 'svg' ? cssColour(word) : x11Colour(word)
}

/** Whether what is behind it shows through more than the colour does. */
export const isSheer = (text: string): boolean => /^#[\da-f]{6}[0-7][\da-f]$/i.test(text)

export function coloursOf(
  fill: string | undefined,
  line: string | undefined,
  text: string | undefined,
): Colours | undefined {
  let colours: Colours | undefined
  if (fill && fill !== CLEAR) colours = { fill }
  if (line && line !== CLEAR) (colours ??= {}).line = line
  if (text && text !== CLEAR) (colours ??= {}).text = text
  return colours
}

/** The table behind `colourOf` is a plain object, so it would also answer to `constructor`. */
const cssColour = (name: string): string | undefined => (name in Object.prototype ? undefined : colourOf(name))

function x11Colour(name: string): string | undefined {
  if (name.startsWith('web')) return cssColour(name.slice(3))
  const [, plain, number] = /^([a-z]+)(\d{1,3})$/.exec(name) ?? []
  if (!plain) return X11.get(name) ?? X11.get(name.replace(/^x11/, '')) ?? cssColour(name)
  if (plain === 'gray') return Number(number) > 100 ? undefined : dim('#ffffff', Number(number) / 100)
  const [first, shade] = [FIRST_SHADES.get(plain) ?? x11Colour(plain), SHADES[Number(number) - 1]]
  return first && shade ? dim(first, shade) : undefined
}

function dim(colour: string, brightness: number): string {
  const { r, g, b } = colord(colour).toRgb()
  return colord({ r: r * brightness, g: g * brightness, b: b * brightness }).toHex()
}
