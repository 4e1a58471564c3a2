// Gives an editor what it needs of a notation. Those of Mermaid and DOT are loaded only when they are needed.
import type { Notation } from '../result.ts'
import { editing as depict } from './depict/editing.ts'
import { unfenced } from './fence.ts'
import { mindingHints } from './hints.ts'
import type { Editing } from './notation.ts'

const LOADERS: Record<Notation, () => Promise<Editing>> = {
  depict: async () => depict,
  mermaid: async () => mindingHints(withinFence((await import('./mermaid/editing.ts')).editing)),
  dot: async () => mindingHints(withinFence((await import('./dot/editing.ts')).editing)),
}

export function loadEditing(notation: Notation): Promise<Editing> {
  return LOADERS[notation]()
}

/** Blanks out a Markdown fence around the text before each call, as is done for the reader. */
function withinFence(editing: Editing): Editing {
  const bare = (text: string): string => unfenced(text).text
  return {
    ...editing,
    highlight: (text) => editing.highlight(bare(text)),
    outline: (text) => editing.outline(bare(text)),
    rename: (text, id, name) => editing.rename(bare(text), id, name),
    relabel: (text, id, shown, label) => editing.relabel(bare(text), id, shown, label),
    moveInto: (text, id, container) => editing.moveInto(bare(text), id, container),
  }
}
