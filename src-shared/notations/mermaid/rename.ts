// Renames a box wherever it is named, and leaves texts and comments alone.
import type { Id } from '../../drawing.ts'
import { cite, citeBox } from '../../model/cite.ts'
import { MAX_WORD } from '../../model/limits.ts'
import { applyEdits } from '../edits.ts'
import type { Renaming } from '../notation.ts'
import { NODE_NAME } from './flow-nodes.ts'
import { sourceOf, structureOf } from './meaning.ts'
import { namesIn } from './syntax.ts'

const RESERVED = /^(?:end|subgraph|graph|flowchart|style|linkStyle|class|classDef|click)$/

/** Mermaid cannot quote a name, so this is the nearest that it takes. */
export function spell(name: string): string {
  NODE_NAME.lastIndex = 0
  const word = NODE_NAME.exec(name)?.[0] === name ? name : name.trim().replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_')
  return word === '' || RESERVED.test(word) ? `${word}_` : word
}

export function rename(text: string, id: Id, wanted: string): Renaming {
  const name = wanted.trim()
  if (name === '') return { refusal: 'Type a name.' }
  if ([...name].length > MAX_WORD) return { refusal: 'That name is too long.' }
  const before = sourceOf(text)
  const index = before.model.boxes.findIndex((box) => box.id === id)
  if (index < 0) return { refusal: `There is no box ${citeBox(id)}.` }

  const words = before.clauses.flatMap(({ statement }) => namesIn(statement))
  const own = words.filter((word) => before.boxNamed(word)?.index === index)
  if (own.length === 0) return { refusal: `${citeBox(id)} has no name in the text.` }
  if (name !== id && words.some((word) => word.text === name && before.boxNamed(word))) {
    return { refusal: `${citeBox(name)} is the name of another box. Choose another name.` }
  }

  const edits = own.map(({ from, to }) => ({ from, to, insert: name }))
  const after = sourceOf(applyEdits(text, edits))
  const isSame = after.errors <= before.errors && structureOf(after.model) === structureOf(before.model)
  if (isSame && after.model.boxes[index].id === name && !RESERVED.test(name)) return { edits }

  const shown = before.syntax.dialect === 'state' ? `${id}: ${name}` : `${id}["${name}"]`
  const refusal = `Mermaid cannot take ${cite(name)} as a name. Use letters, digits and \`_\`, or show it as a text: ${cite(shown)}.`
  return { refusal }
}
