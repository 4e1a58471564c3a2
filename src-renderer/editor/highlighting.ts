// Colours the visible lines by the roles that the parser gives their words.
import { RangeSetBuilder } from '@codemirror/state'
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { haveSpansChanged, spansIn } from './spans.ts'

function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>()
  let end = 0
  for (const range of visibleRanges) {
    for (const { from, to, role } of spansIn(state, range.from, range.to)) {
      if (from < end || to === from) continue
      builder.add(from, to, Decoration.mark({ class: `syntax-${role}` }))
      end = to
    }
  }
  return builder.finish()
}

export const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update({ docChanged, viewportChanged, startState, state, view }: ViewUpdate): void {
      if (docChanged || viewportChanged || haveSpansChanged(startState, state)) this.decorations = decorate(view)
    },
  }),
  { decorations: (plugin) => plugin.decorations },
)
