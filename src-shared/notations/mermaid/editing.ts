// What an editor needs of Mermaid, all as the reader itself reads the text.
import type { Editing, Outline, Span } from '../notation.ts'
import { rangeOf } from '../ranges.ts'
import { moveInto } from './move.ts'
import { parse } from './parser.ts'
import { readingOf } from './reading.ts'
import { relabel } from './relabel.ts'
import { rename, spell } from './rename.ts'
import { namesIn } from './syntax.ts'

export const editing: Editing = {
  comment: '%%',
  keywords:
    'flowchart graph stateDiagram-v2 subgraph end direction TB TD BT LR RL state note classDef class style linkStyle'.split(
      ' ',
    ),
  highlight,
  outline,
  spell,
  rename,
  relabel,
  moveInto,
}

function highlight(text: string): Span[] {
  const spans: Span[] = []
  const { statements } = parse(text, spans)
  const containers = new Set(statements.flatMap((one) => (one.form === 'open' ? one.mention.name.text : [])))
  return spans.map((span) =>
    span.role === 'box' && containers.has(text.slice(span.from, span.to)) ? { ...span, role: 'container' } : span,
  )
}

function outline(text: string): Outline {
  const { model, clauses, blocks, boxNamed } = readingOf(parse(text))
  const ends = new Map(blocks.map(({ opener, closer }) => [opener, closer?.range.to ?? text.length]))
  const statements = clauses
    .filter(({ elements }) => elements.length > 0)
    .map(({ statement, elements }) => ({
      range: { ...statement.range, to: ends.get(statement) ?? statement.range.to },
      elements: [...new Set(elements.map(({ id }) => id))],
    }))
  const title = model.boxes.find(({ caption }) => caption)
  if (title) statements.unshift({ range: title.range, elements: [title.id] })
  const mentions = clauses
    .flatMap(({ statement }) => namesIn(statement))
    .flatMap((word) => {
      const box = boxNamed(word)
      return box && word.from < word.to ? { range: rangeOf(word), id: box.id } : []
    })
  return { model, statements, mentions }
}
