/** A stretch of a sentence, which may cite a source line. */
export interface Piece {
  text: string
  line?: number
}

/**
 * Cuts a sentence at each "line 3" or "lines 3, 5 and 8" that cites one of `lines`, so that those can be links.
 * `others` are the lines that the sentence does not mention.
 */
export function citations(sentence: string, lines: readonly number[]): { pieces: Piece[]; others: number[] } {
  const pieces: Piece[] = []
  const others = new Set(lines)
  let at = 0
  for (const list of sentence.matchAll(/\blines? \d+(?:(?:, | and )\d+)*/g)) {
    for (const { 0: text, 1: digits, index } of list[0].matchAll(/(?:lines? )?(\d+)/g)) {
      const line = Number(digits)
      if (!lines.includes(line)) continue
      pieces.push({ text: sentence.slice(at, list.index + index) }, { text, line })
      at = list.index + index + text.length
      others.delete(line)
    }
  }
  return { pieces: [...pieces, { text: sentence.slice(at) }], others: [...others] }
}
