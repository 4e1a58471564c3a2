import type { Edit } from '../diagnostic.ts'

export type { Edit }

/** A stretch of a text, by its offsets. */
export type Extent = Pick<Edit, 'from' | 'to'>

/** The edits are in the order of the text, and all refer to it as it was. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, kept] = ['', 0]
  for (const { from, to, insert } of edits) {
    result += text.slice(kept, from) + insert
    kept = to
  }
  return result + text.slice(kept)
}

export function replacing({ from, to }: Extent, insert: string): Edit {
  return { from, to, insert }
}

/** The one edit that replaces no more than what differs. */
export function smallestEdit(old: string, text: string): Edit {
  const shortest = Math.min(old.length, text.length)
  let start = 0
  while (start < shortest && old[start] === text[start]) start++
  let end = 0
  while (end < shortest - start && old[old.length - 1 - end] === text[text.length - 1 - end]) end++
  return { from: start, to: old.length - end, insert: text.slice(start, text.length - end) }
}

/** In the order of the text. Of edits that overlap, the first stands. */
export function inOrder(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = []
  for (const edit of edits.toSorted((a, b) => a.from - b.from)) {
    const last = kept.at(-1)
    if (!last || (edit.from >= last.to && edit.from > last.from)) kept.push(edit)
  }
  return kept
}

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
