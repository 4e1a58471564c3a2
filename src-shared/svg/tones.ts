// Colour arithmetic. Lightness is CIE's, from 0 to 100, which decides contrast. Hue is HSL's, since CIE's turns blue
// purple as it pales. Chroma is the spread of red, green and blue, from 0 to 1.
import { colord, type Colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'
import lab from 'colord/plugins/lab'
import names from 'colord/plugins/names'

extend([a11y, lab, names])

/** With less chroma than this, a colour looks gray. */
const GRAY = 0.05
const STEP = 2
/** As many halvings as a channel has bits, and one more. */
const HALVINGS = 9

/** A CSS colour as `#rrggbb`; undefined if it is no colour, or wholly clear. */
export function hexOf(css: string | undefined): string | undefined {
  const colour = colord(css ?? '')
  return colour.isValid() && colour.alpha() > 0 ? colour.alpha(1).toHex() : undefined
}

export const lightnessOf = (colour: string): number => colord(colour).toLab().l
export const isGray = (colour: string): boolean => chromaOf(colour) < GRAY
export const contrast = (a: string, b: string): number => colord(a).contrast(b)

export function chromaOf(colour: string): number {
  const { r, g, b } = colord(colour).toRgb()
  return (Math.max(r, g, b) - Math.min(r, g, b)) / 255
}

/** The same hue at another lightness. */
export function toned(colour: string, lightness: number, mostChroma = 1): string {
  const { h, s } = colord(colour).toHsl()
  // A pale tint may grow stronger as it darkens, but what is nearly white stays nearly gray.
  const chroma = Math.min(mostChroma, 2 * chromaOf(colour))
  const tone = (l: number): Colord => colord({ h, s: Math.min(s, (100 * chroma) / (1 - Math.abs(l / 50 - 1))), l })
  let [low, high] = [0, 100]
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2
    if (tone(middle).toLab().l < lightness) low = middle
    else high = middle
  }
  return tone((low + high) / 2).toHex()
}

/** The nearest tone of `colour` that has a contrast of `ratio` with `ground`. Black or white always has 4.5. */
export function standingOut(colour: string, ground: string, ratio: number): string {
  if (contrast(colour, ground) >= ratio) return colour
  const [extreme, step] =
    contrast('#000000', ground) > contrast('#ffffff', ground) ? ['#000000', -STEP] : ['#ffffff', STEP]
  for (let lightness = lightnessOf(colour) + step; lightness > 0 && lightness < 100; lightness += step) {
    const tone = toned(colour, lightness)
    if (contrast(tone, ground) >= ratio) return tone
  }
  return extreme
}
