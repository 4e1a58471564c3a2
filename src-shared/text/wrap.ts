import type { Font } from './font.ts'
import { graphemes, graphemeWidth, isIdeographic, plainWidth } from './width.ts'

export interface Line {
  text: string
  width: number
}

/** What stays together on a line, and whether a space stands before it. */
interface Piece extends Line {
  spaced: boolean
}

/** A word is easier to read whole, so it may pass the limit by this factor before it is broken. */
const LONG_WORD = 1.6
/** Very long text grows in both directions, towards a block this many times as wide as high. */
const BLOCK_ASPECT = 2

const NEVER_STARTS_LINE = /^[、。，．！？：；）」』】〉》ー々ゃゅょっャュョッ.,!?:;)]/u
const NEVER_ENDS_LINE = /[（「『【〈《(]$/u

/** Breaks one paragraph into as few lines as `limit` allows, of lengths as even as can be. */
export function wrap(paragraph: string, font: Font, limit: number): Line[] {
  const space = plainWidth(' ', font)
  const words = paragraph.split(' ').filter((word) => word !== '')
  const pieces = words.flatMap((word) => piecesOf(word, font, limit * LONG_WORD))
  const whole = fill(pieces, space, Infinity)
  if (whole[0].width <= limit) return whole

  let wide = Math.ceil(Math.max(limit, Math.sqrt(whole[0].width * font.lineHeight * BLOCK_ASPECT)))
  const count = fill(pieces, space, wide).length
  let narrow = 0
  while (wide - narrow > 1) {
    const middle = (wide + narrow) >> 1
    if (fill(pieces, space, middle).length <= count) wide = middle
    else narrow = middle
  }
  return fill(pieces, space, wide)
}

function piecesOf(word: string, font: Font, longest: number): Piece[] {
  const width = plainWidth(word, font)
  if (width <= longest) return [{ text: word, width, spaced: true }]

  const letters = graphemes(word).map((text, at) => ({ text, width: graphemeWidth(text, font), spaced: at === 0 }))
  const runs: Piece[][] = []
  for (const [at, letter] of letters.entries()) {
    if (at === 0 || mayBreak(letters[at - 1].text, letter.text)) runs.push([])
    runs[runs.length - 1].push(letter)
  }
  return runs.flatMap((run) => {
    const [joined] = fill(run, 0, Infinity)
    return joined.width <= longest ? [{ ...joined, spaced: run[0].spaced }] : run
  })
}

function mayBreak(before: string, after: string): boolean {
  if (!isIdeographic(before) && !isIdeographic(after)) return false
  return !NEVER_ENDS_LINE.test(before) && !NEVER_STARTS_LINE.test(after)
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
