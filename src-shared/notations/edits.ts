import type { Edit } from '../diagnostic.ts'

export type { Edit }

/** The edits are in the order of the text, and all refer to it as it was. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, kept] = ['', 0]
  for (const { from, to, insert } of edits) {
    result += text.slice(kept, from) + insert
    kept = to
  }
  return result + text.slice(kept)
}

export function replacing({ from, to }: { from: number; to: number }, insert: string): Edit {
  return { from, to, insert }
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
