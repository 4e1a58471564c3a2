import type { Edit } from '../notations/edits.ts'

const LINE_BREAK = /\r\n?|\n/

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(LINE_BREAK).length

/** In the order of the text. Where two removals share a line break, it is removed once. */
export function together(edits: readonly Edit[]): Edit[] {
  let end = 0
  return edits
    .toSorted((a, b) => a.from - b.from || a.to - b.to)
    .map(({ from, to, insert }) => {
      from = Math.max(from, end)
      end = Math.max(from, to)
      return { from, to: end, insert }
    })
}

/** The lines of the edited text that the edits typed on. */
export function typedLines(edited: string, edits: readonly Edit[]): number[] {
  const lines = new Set<number>()
  let shift = 0
  for (const { from, to, insert } of edits) {
    const first = lineAt(edited, from + shift)
    for (const [at, piece] of insert.split(LINE_BREAK).entries()) if (piece.trim() !== '') lines.add(first + at)
    shift += insert.length - (to - from)
  }
  return [...lines]
}

/** Where a place in the edited text was before. */
export function offsetBefore(edits: readonly Edit[], offset: number): number {
  for (const { from, to, insert } of edits) {
    if (offset < from) break
    if (offset < from + insert.length) return from
    offset -= insert.length - (to - from)
  }
  return offset
}
