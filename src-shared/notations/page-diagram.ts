// A diagram within a Markdown page. All else reads and edits its `text`, and knows nothing of the page.
import type { Notation } from '../result.ts'
import { applyEdits, type Edit, smallestEdit } from './edits.ts'
import { blanked } from './fence.ts'
import { endOfLine, startOfLine } from './line-breaks.ts'

export interface PageDiagram {
  readonly notation: Notation
  /** Such as "a pie chart", for a kind that Limner does not draw. That is no mistake: other tools show the page. */
  readonly undrawnKind?: string
  /** What it holds, after as many blanks as keep the page's lines and columns, and with spaces for a quotation's `>`. */
  readonly text: string
  /** What to add to an offset in `text` to get the page's. */
  readonly shift: number
  /** The line of its opening marks, counted from 1. */
  readonly line: number
  /** The text of the last heading above it, if there is one. */
  readonly heading: string
  /** Where it stands in the page, with its opening and closing marks. */
  readonly start: number
  readonly end: number
  /** The same without them. A line break after the opening is within this, and one before the closing is not. */
  readonly from: number
  readonly to: number
  /** What a line starts with to stay in the list or quotation that the diagram is in. */
  readonly margin: string
}

/** Empty where there is nothing that Limner draws. */
export const textToDraw = (diagram?: PageDiagram): string => (diagram && !diagram.undrawnKind ? diagram.text : '')

/** Whether an offset of the page is between the diagram's marks. */
export const isWithin = ({ from, to }: PageDiagram, offset: number): boolean => from < offset && offset <= to

/** Where the cursor goes on coming to it: the end of its first line, which is its header in Mermaid and DOT. */
export const firstPlaceIn = ({ text, shift }: PageDiagram): number => shift + endOfLine(text, text.search(/\S|$/))

/** The index of the diagram at an offset of the page, or else of the nearest. -1 if there is none. */
export function diagramNear(diagrams: readonly PageDiagram[], offset: number): number {
  const next = diagrams.findIndex(({ end }) => offset <= end)
  if (next <= 0) return next < 0 ? diagrams.length - 1 : 0
  return offset - diagrams[next - 1].end < diagrams[next].start - offset ? next - 1 : next
}

/** Turns edits of a diagram's text into edits of its page, in which every line that they touch keeps the margin. */
export function editsOfPage(page: string, diagram: PageDiagram, edits: readonly Edit[]): Edit[] {
  const { from: first, to: last, shift, margin } = diagram
  const onPage = (offset: number): number => Math.max(first, Math.min(offset + shift, last))
  // Each hunk is of whole lines, with the break before the first of them.
  const hunks: { from: number; to: number; edits: Edit[] }[] = []
  for (const edit of edits) {
    const [from, to] = [onPage(edit.from), onPage(edit.to)]
    const start = Math.max(first, startOfLine(page, from) - 1)
    if (start >= (hunks.at(-1)?.to ?? 0) && start !== hunks.at(-1)?.from) hunks.push({ from: start, to, edits: [] })
    const hunk = hunks[hunks.length - 1]
    hunk.to = Math.min(endOfLine(page, to), last)
    hunk.edits.push({ from: from - hunk.from, to: to - hunk.from, insert: edit.insert })
  }

  const indentation = new RegExp(`\\n[ \\t]{0,${margin.length}}`, 'g')
  return hunks.map(({ from, to, edits }) => {
    const old = page.slice(from, to)
    const edited = applyEdits(unquoted(old, margin), edits)
    const wouldJoinOpening = from === first && page[from] === '\n' && /^./.test(edited)
    const lines = (wouldJoinOpening ? `\n${edited}` : edited).replace(indentation, `\n${margin}`)
    const edit = smallestEdit(old, lines)
    return { from: from + edit.from, to: from + edit.to, insert: edit.insert }
  })
}

/** Puts spaces for as many `>` after each line break as the margin has. */
export function unquoted(lines: string, margin: string): string {
  const depth = margin.split('>').length - 1
  return depth === 0 ? lines : lines.replace(new RegExp(`\\n(?:[ \\t]*>){1,${depth}}`, 'g'), blanked)
}
