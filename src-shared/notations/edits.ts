export interface Edit {
  readonly from: number
  readonly to: number
  readonly insert: string
}

/** The edits are in the order of the text, and all refer to it as it was. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, kept] = ['', 0]
  for (const { from, to, insert } of edits) {
    result += text.slice(kept, from) + insert
    kept = to
  }
  return result + text.slice(kept)
}
