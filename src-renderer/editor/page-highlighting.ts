// Colours what is in view of a Markdown page, but for the words of the diagram at the cursor, which highlighting.ts does.
import type { Range } from '@codemirror/state'
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { parser } from '@lezer/markdown'
import { loadEditing } from '../../src-shared/notations/editing.ts'
import type { Page } from '../../src-shared/notations/markdown.ts'
import type { Editing, Role } from '../../src-shared/notations/notation.ts'
import type { PageDiagram } from '../../src-shared/notations/page-diagram.ts'
import type { Notation } from '../../src-shared/result.ts'
import { page, pageDiagramOf } from './page.ts'

/** A longer paragraph, or another diagram of this length, would be felt at each key. */
const LONGEST_COLOURED = 5_000

/** By the names of the Markdown parser's nodes. */
const ROLES: [RegExp, Role][] = [
  [/Heading|StrongEmphasis/, 'container'],
  [/Mark$|HorizontalRule/, 'sign'],
  [/InlineCode|Code(?:Text|Info)/, 'text'],
  [/Link|Image|URL/, 'label'],
  [/HTML/, 'style'],
  [/Comment/, 'comment'],
]

const editings: Partial<Record<Notation, Editing | 'loading'>> = {}

/** Undefined until it is loaded. If that fails, the editor says so when the cursor comes to such a diagram. */
function editingFor(notation: Notation, onload: () => void): Editing | undefined {
  const known = editings[notation]
  if (known) return known === 'loading' ? undefined : known
  editings[notation] = 'loading'
  loadEditing(notation)
    .then((editing) => (editings[notation] = editing))
    .then(onload, () => {})
}

function decorate(view: EditorView, { tree, diagrams }: Page): DecorationSet {
  const { state, viewport } = view
  const marks: Range<Decoration>[] = []
  const mark = (role: Role | undefined, from: number, to: number): unknown =>
    role && from < to && marks.push(Decoration.mark({ class: `syntax-${role}` }).range(from, to))
  const shown = diagrams.filter(({ start, end }) => start <= viewport.to && end >= viewport.from)

  const markNode = (name: string, from: number, to: number): void => {
    const isInDiagram = shown.some(({ start, end }) => from < end && to > start)
    if (!isInDiagram || name === 'QuoteMark') mark(ROLES.find(([names]) => names.test(name))?.[1], from, to)
  }
  tree.iterate({
    ...viewport,
    enter({ name, from, to }) {
      markNode(name, from, to)
      if (name !== 'Paragraph' || to - from > LONGEST_COLOURED) return
      for (const inline of parser.parseInline(state.sliceDoc(from, to), from))
        markNode(parser.nodeSet.types[inline.type].name, inline.from, inline.to)
    },
  })

  const current = pageDiagramOf(state)
  for (const diagram of shown) {
    const { notation, text, shift, start, end, from, to } = diagram
    marks.push(...linesOf(view, diagram, diagram === current ? 'cm-diagram cm-drawnDiagram' : 'cm-diagram'))
    mark('comment', start, from)
    mark('comment', to, end)
    if (diagram === current || to - from > LONGEST_COLOURED) continue
    for (const span of editingFor(notation, () => view.dispatch({}))?.highlight(text) ?? [])
      mark(span.role, span.from + shift, span.to + shift)
  }
  return Decoration.set(marks, true)
}

function linesOf({ state, viewport }: EditorView, { start, end }: PageDiagram, classes: string): Range<Decoration>[] {
  const [first, last] = [Math.max(start, viewport.from), Math.min(end, viewport.to)].map(
    (offset) => state.doc.lineAt(offset).number,
  )
  const line = Decoration.line({ class: classes })
  return Array.from({ length: last - first + 1 }, (_, below) => line.range(state.doc.line(first + below).from))
}

function decorationsOf(view: EditorView): DecorationSet {
  const read = view.state.field(page)
  return read ? decorate(view, read) : Decoration.none
}

export const pageHighlighting = ViewPlugin.define(
  (view) => ({
    decorations: decorationsOf(view),
    update({ transactions, viewportChanged }: ViewUpdate): void {
      if (transactions.length > 0 || viewportChanged) this.decorations = decorationsOf(view)
    },
  }),
  { decorations: (plugin) => plugin.decorations },
)
