// A line ends in CRLF, LF or CR, as it does in editors.

export const LINE_BREAK = /\r\n?|\n/

/** The break that the text uses, for a line that is added to it. */
export const lineBreakOf = (text: string): string => LINE_BREAK.exec(text)?.[0] ?? '\n'

/** The length of the break that starts at an offset, or 0. */
export function lineBreakAt(text: string, offset: number): number {
  return text.startsWith('\r\n', offset) ? 2 : Number(text[offset] === '\r' || text[offset] === '\n')
}

/** The number of the line at each offset, counted from 1. The text is read once, however many are asked for. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(new RegExp(LINE_BREAK, 'g')), ({ index }) => index)
  return (offset) => {
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (ends[middle] < offset) low = middle + 1
      else high = middle
    }
    return low + 1
  }
}
