// The colours that an element is painted in. An author chooses for a white page, so each colour keeps its hue and
// changes its lightness as far as it must: text has WCAG's contrast of 4.5 with what is behind it, and lines have 3.
// A strong fill stays as it is in both themes, and its text gives way.
import type { Box, Colours } from '../drawing.ts'
import type { Palette } from './palette.ts'
import { chromaOf, contrast, hexOf, isGray, lightnessOf, standingOut, toned } from './tones.ts'

export type Coloured = Pick<Box, 'styles' | 'colours'>

/** What is painted. An `arrow` or its label, and a box of bare `text`, stand on whatever is behind them. */
export type Use = 'box' | 'container' | 'arrow' | 'text'

/** Without a fill, it has the usual one. */
export interface Inked {
  readonly line: string
  readonly text: string
  readonly fill?: string
  /** A container's own fill, where that is too strong to stand behind arrows and labels. */
  readonly rim?: string
}

const LEAST_CONTRAST = { text: 4.5, line: 3 }
/** A fill with this much chroma, or less lightness than this, is strong: it is there to be recognised. */
const STRONG = { chroma: 0.35, lightness: 55 }
/** A fill is still the same to the eye if its lightness changes by no more than this. */
const SLIGHTLY = 8

/** Toning is slow, and a drawing has few colours. */
const REMEMBERED = 2000
const remembered = new Map<string, Inked>()

export function inkOf({ styles, colours }: Coloured, use: Use, palette: Palette): Inked {
  if (styles.length === 0 && !colours) return plainInk(use, palette)
  const key = `${palette.background}\n${use}\n${colours?.fill}\n${colours?.line}\n${colours?.text}\n${styles.join('\n')}`
  const ink = remembered.get(key) ?? mixed({ styles, colours }, use, palette)
  if (remembered.size > REMEMBERED) remembered.clear()
  remembered.set(key, ink)
  return ink
}

const plainInk = (use: Use, palette: Palette): Inked => palette[use === 'text' ? 'box' : use]

/** Of several colours among the styles the last holds, and the element's own colours go over it. */
function mixed({ styles, colours }: Coloured, use: Use, palette: Palette): Inked {
  const style = styles.findLast((style) => palette.colours.has(style) || hexOf(style) !== undefined)
  const named = palette.colours.get(style ?? '')
  const usual: Inked = named
    ? { ...named, fill: use === 'container' ? named.wash : named.fill }
    : plainInk(use, palette)
  const colour = named ? undefined : hexOf(style)
  if (!colours && !colour) return usual
  const isFilled = use === 'box' || use === 'container'
  const own = {
    line: hexOf(colours?.line) ?? colour,
    fill:
      hexOf(colours?.fill) ?? (colour && isFilled ? toned(colour, Math.max(95, lightnessOf(colour)), 0.12) : undefined),
    text: hexOf(colours?.text) ?? (isFilled ? undefined : colour),
  }
  return adjusted(own, usual, use, palette)
}

function adjusted(own: Colours, usual: Inked, use: Use, palette: Palette): Inked {
  const hue = own.fill && !isGray(own.fill) ? own.fill : undefined
  const text = own.text ?? (hue ? toned(hue, lightnessOf(hue) < 70 ? 3 : 18, 0.3) : usual.text)
  const line = own.line ?? (hue && toned(hue, Math.min(50, lightnessOf(hue) - 12), 0.6))
  const fill = !own.fill ? usual.fill : use === 'box' ? fillOf(own.fill, text, palette) : washOf(own.fill, palette)
  return {
    fill,
    rim: use === 'container' && own.fill && isStrong(own.fill) ? own.fill : undefined,
    text: textOn(text, use === 'box' && fill ? fill : palette.hardestGround),
    line: line ? lineOf(line, fill, palette) : usual.line,
  }
}

const isStrong = (colour: string): boolean =>
  chromaOf(colour) >= STRONG.chroma || lightnessOf(colour) < STRONG.lightness

function fillOf(colour: string, text: string, { isDark }: Palette): string {
  const depth = 100 - lightnessOf(colour)
  // On a dark page a pale fill would glare. It turns dark, the more so the paler it was.
  if (isDark && !isStrong(colour)) return toned(colour, 18 + 0.4 * depth, 0.16 + depth / 140)
  if (lightnessOf(text) <= 90) return colour
  // White on a strong colour is common, and often falls a little short. If it falls far short, the text gives way.
  const darker = standingOut(colour, text, LEAST_CONTRAST.text)
  return Math.abs(lightnessOf(colour) - lightnessOf(darker)) <= SLIGHTLY ? darker : colour
}

/** Arrows and labels run over a container, so its fill keeps close to the background. */
function washOf(colour: string, { isDark, hardestGround }: Palette): string {
  const [lightness, limit] = [lightnessOf(colour), lightnessOf(hardestGround)]
  if (isDark) return toned(colour, limit - 1 - lightness / 25, 0.08)
  return lightness > limit + 1 && chromaOf(colour) < 0.2 ? colour : toned(colour, Math.max(lightness, limit + 2), 0.16)
}

/** Text that cannot be read where it stands was meant for the opposite ground, or is only a little off. */
function textOn(colour: string, ground: string): string {
  if (contrast(colour, ground) >= LEAST_CONTRAST.text) return colour
  const lightness = lightnessOf(colour)
  const onDark = Math.max(lightness, 100 - 0.7 * lightness)
  const onLight = lightness > 90 ? 100 - 0.9 * lightness : lightness
  return standingOut(toned(colour, lightnessOf(ground) < 50 ? onDark : onLight), ground, LEAST_CONTRAST.text)
}

function lineOf(colour: string, fill: string | undefined, { isDark, hardestGround }: Palette): string {
  const lightness = lightnessOf(colour)
  // Black is the strongest line on white and pale gray the faintest, and so they stay on a dark page.
  const turned = isGray(colour) ? 72 - 0.3 * lightness : Math.max(lightness, 62)
  const line = isDark ? toned(colour, turned) : colour
  const isSeen = (colour: string): boolean => contrast(colour, hardestGround) >= LEAST_CONTRAST.line
  return !isSeen(line) && fill && isSeen(fill) ? fill : standingOut(line, hardestGround, LEAST_CONTRAST.line)
}
