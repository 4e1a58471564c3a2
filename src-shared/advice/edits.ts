import { applyEdits, type Edit } from '../notations/edits.ts'
import { LINE_BREAK, lineFinder } from '../notations/line-breaks.ts'

/** A line that goes, numbered in the old text, or one that comes, numbered in the new. */
export interface ChangedLine {
  readonly line: number
  readonly isNew: boolean
  readonly content: string
}

export function changedLines(text: string, edits: readonly Edit[]): ChangedLine[] {
  const lineAt = lineFinder(text)
  const hunks: { first: number; last: number; gained: number }[] = []
  for (const { from, to, insert } of edits) {
    const [first, last] = [lineAt(from), lineAt(to)]
    const gained = insert.split(LINE_BREAK).length - 1 - (last - first)
    const open = hunks.at(-1)
    if (open?.last === first) Object.assign(open, { last, gained: open.gained + gained })
    else hunks.push({ first, last, gained })
  }

  const [before, after] = [text, applyEdits(text, edits)].map((whole, isNew) =>
    whole.split(LINE_BREAK).map((content, at) => ({ line: at + 1, isNew: isNew === 1, content })),
  )
  const notIn = (others: ChangedLine[]) => (line: ChangedLine) =>
    others.every(({ content }) => content !== line.content)
  let shift = 0
  return hunks.flatMap(({ first, last, gained }) => {
    const [old, now] = [before.slice(first - 1, last), after.slice(first - 1 + shift, last + shift + gained)]
    shift += gained
    return [...old.filter(notIn(now)), ...now.filter(notIn(old))]
  })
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
