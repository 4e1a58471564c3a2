// Edits that take out and put in whole statements, and leave the lines as tidy as they were.
import type { Range } from '../../diagnostic.ts'
import type { Edit } from '../edits.ts'
import { lineBreakAt, lineBreakOf } from '../line-breaks.ts'
import type { Block } from './syntax.ts'

/** Null if something stands before it on its line. */
function indentOf(text: string, { from, column }: Range): string | null {
  const before = text.slice(from - column + 1, from)
  return before.trim() === '' ? before : null
}

/** Where a statement ends, with its semicolon and the blanks after it. */
function endOf(text: string, { to }: Range): number {
  return to + (/^[ \t]*;?[ \t]*/.exec(text.slice(to))?.[0].length ?? 0)
}

/** A statement's text, with its later lines indented as if it stood at the margin. */
export function sourceOf(text: string, statement: Range): string {
  return text.slice(statement.from, statement.to).replaceAll(`\n${indentOf(text, statement) ?? ''}`, '\n')
}

/** With its line, if it has that to itself. */
export function cut(text: string, statement: Range): Edit {
  const to = endOf(text, statement)
  const [indent, lineBreak] = [indentOf(text, statement), lineBreakAt(text, to)]
  if (indent === null || lineBreak === 0) return { from: statement.from, to, insert: '' }
  return { from: statement.from - indent.length, to: to + lineBreak, insert: '' }
}

export function insertAfter(text: string, statement: Range, source: string): Edit {
  const at = endOf(text, statement)
  const indent = indentOf(text, statement)
  const endsLine = indent !== null && /[\r\n]/.test(text.charAt(at))
  const insert = endsLine ? lineBreakOf(text) + indented(source, indent) : inline(text, at, source)
  return { from: at, to: at, insert }
}

/** Null if the block is not closed. */
export function append(text: string, { statements, close }: Block, source: string): Edit | null {
  if (!close) return null
  const outer = indentOf(text, close)
  if (outer === null) return { from: close.from, to: close.from, insert: inline(text, close.from, source) }
  const indent = statements.map((statement) => indentOf(text, statement)).findLast((indent) => indent !== null)
  const at = close.from - outer.length
  return { from: at, to: at, insert: indented(source, indent ?? `${outer}  `) + lineBreakOf(text) }
}

const indented = (source: string, indent: string): string => indent + source.replace(/\n(?![\r\n])/g, `\n${indent}`)

const inline = (text: string, at: number, source: string): string => `${text[at - 1] === ' ' ? '' : ' '}${source}; `
