// Edits that add to a block or to a statement of DOT.
import type { Edit, Extent } from '../edits.ts'
import { append, endBefore } from '../lines.ts'
import type { Block } from './syntax.ts'

export function appendTo(text: string, block: Block, statements: readonly string[]): Edit {
  const to = block.close?.from ?? block.to
  return append(text, { from: endBefore(text, block.statements[0]?.from ?? to), to }, statements)
}

/** Adds settings such as `color=red` to the last list of a statement, or in a new one. */
export function withAttributes(text: string, { to }: Extent, settings: readonly string[]): Edit {
  const list = settings.join(', ')
  const at = endBefore(text, to - 1)
  // After a line break, what stands before the bracket may be a comment.
  if (text[to - 1] !== ']' || /[\r\n]/.test(text.slice(at, to))) return { from: to, to, insert: ` [${list}]` }
  return { from: at, to: at, insert: `${text[at - 1] === '[' ? '' : ',;'.includes(text[at - 1]) ? ' ' : ', '}${list}` }
}
