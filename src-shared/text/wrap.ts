import { intoWords, WORD_BREAKS } from './breaks.ts'
import type { Font } from './font.ts'
import { plainWidth, widthOf } from './width.ts'

export interface Line {
  text: string
  width: number
}

/** What stays together on a line, and whether a space stands before it. */
interface Piece extends Line {
  spaced: boolean
}

/** A word is easier to read whole, so it may pass the limit by these factors: one for each of `WORD_BREAKS`. */
const LONG_WORD = [1.2, 1.2, 1.6]
/** However narrow the lines are meant to be, words are broken as if they were this wide. */
const LEAST_WORD_LIMIT = 120
/** Very long text grows in both directions, towards a block this many times as wide as high. */
const BLOCK_ASPECT = 2

/** Beside a word that is too long for a line, the rest may add this share of it rather than take a line of its own. */
const BESIDE_LONG_WORD = 0.3

/**
 * Breaks one paragraph into as few lines as `limit` allows, of lengths as even as can be. To keep a word whole, the
 * lines may grow up to `longestWord`.
 */
export function wrap(paragraph: string, font: Font, limit: number, longestWord: number): Line[] {
  const text = paragraph.replace(/ +/g, ' ').replace(/^ | $/g, '')
  const width = widthOf(text, font)
  if (width <= limit) return [{ text, width }]

  const space = plainWidth(' ', font)
  const words = intoWords(text)
  const longest = words.reduce((most, word) => Math.max(most, widthOf(word.trimEnd(), font)), 0)
  if (longest > Math.max(limit, LEAST_WORD_LIMIT))
    limit = Math.max(limit, Math.min(longestWord, (1 + BESIDE_LONG_WORD) * longest))
  const parts = words.flatMap((word) => broken(word, font, Math.max(limit, LEAST_WORD_LIMIT)))
  const pieces = piecesOf(parts, font)
  let wide = Math.ceil(Math.max(limit, Math.sqrt(width * font.lineHeight * BLOCK_ASPECT)))
  const count = fill(pieces, space, wide).length
  let narrow = 0
  while (wide - narrow > 1) {
    const middle = (wide + narrow) >> 1
    if (fill(pieces, space, middle).length <= count) wide = middle
    else narrow = middle
  }
  return fill(pieces, space, wide)
}

/** Breaks a word in the best way, and whatever is still too long in the next best. */
function broken(word: string, font: Font, limit: number, way = 0): string[] {
  if (way === WORD_BREAKS.length || widthOf(word, font) <= limit * LONG_WORD[way]) return [word]
  return WORD_BREAKS[way](word).flatMap((part) => broken(part, font, limit, way + 1))
}

function piecesOf(parts: readonly string[], font: Font): Piece[] {
  return parts.flatMap((part, at) => {
    const text = part.replace(/ $/, '')
    return text === '' ? [] : { text, width: widthOf(text, font), spaced: at > 0 && parts[at - 1].endsWith(' ') }
  })
}

/** Puts as many pieces on each line as fit in `width`. There is always at least one line. */
function fill(pieces: readonly Piece[], space: number, width: number): Line[] {
  let line: Line = { text: '', width: 0 }
  const lines = [line]
  for (const piece of pieces) {
    const gap = piece.spaced && line.text !== '' ? space : 0
    if (line.text !== '' && line.width + gap + piece.width > width) {
      line = { text: piece.text, width: piece.width }
      lines.push(line)
    } else {
      line.text += gap > 0 ? ` ${piece.text}` : piece.text
      line.width += gap + piece.width
    }
  }
  return lines
}
