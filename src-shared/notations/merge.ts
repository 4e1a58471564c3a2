// Renaming a box to the name of another makes the two one.
import type { Id } from '../drawing.ts'
import { applyEdits, type Edit, inOrder, replacing } from './edits.ts'
import type { Editing } from './notation.ts'

/** Null unless `name` is another box's, and the edits leave just one box fewer. */
export function mergeInto(editing: Editing, text: string, id: Id, name: string): { into: Id; edits: Edit[] } | null {
  const { model, mentions } = editing.outline(text)
  const others = model.boxes.filter((box) => box.id !== id)
  const wanted = name.trim().normalize('NFC')
  const into = (others.find((box) => box.id === wanted) ?? others.find((box) => box.label === wanted))?.id
  if (into === undefined) return null

  const own = mentions.filter((mention) => mention.id === id)
  const edits =
    editing.merge?.(text, id, into) ?? inOrder(own.map(({ range }) => replacing(range, editing.spell(into))))
  const left = new Set(editing.outline(applyEdits(text, edits)).model.boxes.map((box) => box.id))
  return left.size === others.length && left.has(into) ? { into, edits } : null
}
