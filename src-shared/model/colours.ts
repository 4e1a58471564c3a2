import { colord, extend } from 'colord'
import names from 'colord/plugins/names'

extend([names])

/** A CSS colour as `#rrggbb`, laid over white if it is sheer. Undefined if it is no colour, or wholly clear. */
export function colourOf(css: string): string | undefined {
  const colour = colord(css.trim())
  if (!colour.isValid() || colour.alpha() === 0) return undefined
  const { r, g, b, a } = colour.toRgb()
  const overWhite = (channel: number): number => a * channel + (1 - a) * 255
  return colord({ r: overWhite(r), g: overWhite(g), b: overWhite(b) }).toHex()
}
