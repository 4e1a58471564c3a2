// Widths without a DOM: close for the bundled font and for Arial, and generous for scripts that they lack.
import type { Font } from './font.ts'
import { REGULAR, SEMIBOLD, UNITS_PER_EM } from './inter-metrics.ts'

/** Advance widths by UTF-16 unit; 0 where the font has no character, or one that takes no room. */
function decode(runs: string): Uint16Array {
  const widths = new Uint16Array(0x10000)
  for (const run of runs.split(' ')) {
    const [first, digits] = run.split(':')
    const start = parseInt(first, 16)
    for (let at = 0; at < digits.length; at += 2) widths[start + at / 2] = parseInt(digits.slice(at, at + 2), 36)
  }
  return widths
}

const ADVANCES = { 400: decode(REGULAR), 600: decode(SEMIBOLD) }

/** Below the symbols, some of which are emoji, each character that takes room in the font is a grapheme of its own. */
const FIRST_SYMBOL = 0x2000

const EMOJI = /\p{Emoji_Presentation}|(?![©®™])\p{Extended_Pictographic}|.\ufe0f|.\u20e3/u
const EMOJI_EMS = 1.4
const IDEOGRAPHIC = /^[\p{sc=Han}\u3000-\u30ff\uff00-\uffef]/u

/** Widths in ems that the common system fonts stay within over a word. The first match holds. */
const FALLBACK_EMS: readonly [RegExp, number][] = [
  [/[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/u, 0],
  [IDEOGRAPHIC, 1.02],
  [/[וזיןנ]/u, 0.42],
  [/\p{sc=Hebrew}/u, 0.72],
  [/[اأإآ]/u, 0.36],
  [/[لرزدذوؤةء]/u, 0.58],
  [/[سشصض]/u, 1.25],
  [/[\u0600-\u06ff]/u, 0.8],
  [/\ufdfd/u, 11],
  [/[\p{sc=Cuneiform}\u2e3a\u2e3b]/u, 4],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Armenian}]/u, 0.8],
  [/[\p{sc=Tamil}\p{sc=Malayalam}\p{sc=Myanmar}\p{sc=Javanese}\p{sc=Balinese}\p{sc=Arabic}]/u, 1.4],
]
const UNKNOWN_EMS = 1.1
const SEMIBOLD_GROWTH = 1.1

let segmenter: Intl.Segmenter | undefined

export function graphemes(text: string): string[] {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' })
  return Array.from(segmenter.segment(text), ({ segment }) => segment)
}

/** The width in pixels of one line of Latin, Greek or Cyrillic text, or NaN where it holds anything else. */
export function plainWidth(text: string, font: Font): number {
  const advances = ADVANCES[font.weight]
  let units = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= FIRST_SYMBOL || advances[code] === 0) return NaN
    units += advances[code]
  }
  return (units * font.size) / UNITS_PER_EM
}

/** The width in pixels of one line in any script. */
export function widthOf(text: string, font: Font): number {
  const plain = plainWidth(text, font)
  return Number.isNaN(plain) ? graphemes(text).reduce((sum, each) => sum + graphemeWidth(each, font), 0) : plain
}

function graphemeWidth(grapheme: string, font: Font): number {
  if (EMOJI.test(grapheme)) return EMOJI_EMS * font.size
  let ems = 0
  for (const character of grapheme)
    ems += ADVANCES[font.weight][character.charCodeAt(0)] / UNITS_PER_EM || fallbackEms(character, font)
  return ems * font.size
}

function fallbackEms(character: string, font: Font): number {
  const ems = FALLBACK_EMS.find(([script]) => script.test(character))?.[1] ?? UNKNOWN_EMS
  return font.weight === 600 && !isIdeographic(character) ? ems * SEMIBOLD_GROWTH : ems
}

/** Whether it is Chinese or Japanese: set in squares of one em, whatever the weight, with no spaces between words. */
export function isIdeographic(grapheme: string): boolean {
  return IDEOGRAPHIC.test(grapheme)
}
