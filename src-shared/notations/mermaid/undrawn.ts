// What a text tells Mermaid beyond what Limner draws, so that an edit can be checked to keep that too.
import { append } from '../../arrays.ts'
import type { Id } from '../../drawing.ts'
import type { Model } from '../../model/model.ts'
import type { Extent } from '../edits.ts'
import type { Draft } from './drafts.ts'
import { arrowsOf, type Source } from './source.ts'
import { mentionsIn } from './syntax.ts'

/** The keyword and the names of a `style`, `class`, `click` or `linkStyle`. */
const SUBJECT = /^\w+\s+[^\s,]+(?:\s*,\s*[^\s,]+)*/

/** A plain box that is to hold another loses its shape, so the looks of the `target` are left out. */
export function inFull(source: Source, target: Id | null): Model {
  const { text, model, clauses, blocks, boxes, boxNamed, syntax } = source
  const typed = ({ from, to }: Extent): string => text.slice(from, to).replace(/\s+/g, ' ')
  const closing = new Map(blocks.map(({ closer, box }) => [closer, box]))
  const declarations = new Map<Draft, string[]>()
  const settings = new Map<Draft, string[]>()
  // Mermaid passes over a setting for what it has not met yet, and meets a subgraph at its end.
  const met = new Set<Draft>()
  for (const { statement, elements } of clauses) {
    for (const { name, shape, to = name.to } of mentionsIn(statement)) {
      const box = boxNamed(name)
      // A state is of the kind that it has where it is first named.
      const isKind = syntax.dialect === 'state' && box && !met.has(box)
      const declared = isKind ? (shape ?? 'state') : typed({ from: name.to, to }).replace(/:::[^\s@]+$/, '')
      if (box && declared !== '' && declared !== declarations.get(box)?.at(-1)) append(declarations, box, declared)
      if (isKind) met.add(box)
    }
    const closed = closing.get(statement)
    if (closed) met.add(closed)
    if (statement.form === 'chain' || statement.form === 'style') for (const element of elements) met.add(element)
    if ('names' in statement || statement.form === 'linkStyle') {
      const setting = statement.form + typed(statement.range).replace(SUBJECT, '')
      for (const element of elements)
        if (met.has(element) || syntax.dialect === 'state') append(settings, element, setting)
    }
  }

  const arrows = arrowsOf(source)
  return {
    ...model,
    boxes: model.boxes.map((box, at) => ({
      ...box,
      declaration: declarations.get(boxes[at]),
      'class or link': settings.get(boxes[at]),
      ...(box.id === target && { shape: undefined, fields: undefined, styles: [], hidden: false, colours: undefined }),
    })),
    links: model.links.map((link, at) => ({
      ...link,
      name: arrows[at].edge.name,
      linkStyle: settings.get(arrows[at]),
    })),
  }
}
