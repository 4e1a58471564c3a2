// The lines of a text, cut where its runs start and end.
import type { Run, RunStyle } from '../drawing.ts'
import type { Font } from './font.ts'
import { widthOf } from './width.ts'

/** A piece of a line that is set in one way. */
export interface Span {
  readonly text: string
  readonly styles: readonly RunStyle[]
}

export function spansOf(lines: readonly string[], runs: readonly Run[]): Span[][] {
  let [start, current] = [0, 0]
  return lines.map((line) => {
    const spans: Span[] = []
    for (let at = 0; at < line.length;) {
      while (current < runs.length && runs[current].to <= start + at) current++
      const { from = Infinity, to = Infinity, styles = [] } = runs.at(current) ?? {}
      const isWithin = from <= start + at
      const end = (isWithin ? to : from) - start
      spans.push({ text: line.slice(at, end), styles: isWithin ? styles : [] })
      at = end
    }
    start += line.length + 1
    return spans
  })
}

/** The size of `small` text, as a share of that around it. */
export const SMALL = 0.8

/** Italics are the same letters slanted, and as wide. */
export const fontOfSpan = ({ styles }: Span, { size, lineHeight, weight }: Font): Font => ({
  size: styles.includes('small') ? SMALL * size : size,
  lineHeight,
  weight: styles.includes('bold') ? 600 : weight,
})

export function widthOfSpans(spans: readonly Span[], font: Font): number {
  return spans.reduce((sum, span) => sum + widthOf(span.text, fontOfSpan(span, font)), 0)
}
