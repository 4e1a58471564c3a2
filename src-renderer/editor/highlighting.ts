// Colours the visible lines by the roles that the parser gives their words.
import { RangeSetBuilder } from '@codemirror/state'
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { highlight } from '../../src-shared/notations/depict/highlight.ts'

const LONGEST_COLOURED_LINE = 10_000

function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>()
  let at = 0
  for (const range of visibleRanges) {
    for (at = Math.max(at, range.from); at <= range.to;) {
      const line = state.doc.lineAt(at)
      for (const { from, to, role } of line.length > LONGEST_COLOURED_LINE ? [] : highlight(line.text)) {
        builder.add(line.from + from, line.from + to, Decoration.mark({ class: `syntax-${role}` }))
      }
      at = line.to + 1
    }
  }
  return builder.finish()
}

export const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update(update: ViewUpdate): void {
      if (update.docChanged || update.viewportChanged) this.decorations = decorate(update.view)
    },
  }),
  { decorations: (plugin) => plugin.decorations },
)
