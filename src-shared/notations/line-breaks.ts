// A line ends in CRLF, LF or CR, as it does in editors.
import type { Range } from '../diagnostic.ts'

export const LINE_BREAK = /\r\n?|\n/

/** The break that the text uses, for a line that is added to it. */
export const lineBreakOf = (text: string): string => LINE_BREAK.exec(text)?.[0] ?? '\n'

/** The length of the break that starts at an offset, or 0. */
export function lineBreakAt(text: string, offset: number): number {
  return text.startsWith('\r\n', offset) ? 2 : Number(text[offset] === '\r' || text[offset] === '\n')
}

export function startOfLine(text: string, at: number): number {
  while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--
  return at
}

export function endOfLine(text: string, at: number): number {
  while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++
  return at
}

/** Gives the line and the column of any stretch of a text. The text is read once, however many are asked for. */
export function rangeFinder(text: string): (from: number, to: number) => Range {
  const starts = [0]
  for (const breaks = new RegExp(LINE_BREAK, 'g'); breaks.test(text);) starts.push(breaks.lastIndex)
  return (from, to) => {
    let [low, high] = [0, starts.length]
    while (high - low > 1) {
      const middle = (low + high) >>> 1
      if (starts[middle] <= from) low = middle
      else high = middle
    }
    return { from, to, line: high, column: from - starts[low] + 1 }
  }
}

export function lineFinder(text: string): (offset: number) => number {
  const rangeOf = rangeFinder(text)
  return (offset) => rangeOf(offset, offset).line
}
