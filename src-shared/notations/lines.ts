// Edits that take out and put in whole statements. They keep the text's indentation and its kind of line break.
import type { Edit, Extent } from './edits.ts'
import { LINE_BREAK, lineBreakAt, lineBreakOf, startOfLine } from './line-breaks.ts'

/** The `;` that may end a statement, with the blanks around it. */
const TERMINATOR = /[ \t]*;?[ \t]*/y
/** What may follow a statement on its line: the comments are those of all three notations. */
const REST_OF_LINE = /[ \t]*;?[ \t]*(?:(?:#|%%|\/\/)[^\r\n]*)?(?=[\r\n]|$)/y

function endOf(pattern: RegExp, text: string, from: number): number | null {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : null
}

const startsLine = (text: string, at: number): boolean => text.slice(startOfLine(text, at), at).trim() === ''

/** Whether nothing but blanks follows on the line. */
export const endsLine = (text: string, at: number): boolean => endOf(/[ \t]*(?:[\r\n]|$)/y, text, at) !== null

/** The blanks that start the line around an offset. */
export const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(startOfLine(text, at), at))?.[0] ?? ''

/** The end of the last thing before an offset that is not blank. */
export const endBefore = (text: string, at = text.length): number => text.slice(0, at).trimEnd().length

/** A statement as it would stand at the margin, with `\n` between its lines. */
export function lifted(text: string, { from, to }: Extent = { from: 0, to: text.length }): string {
  const indent = indentAt(text, from)
  const lines = text.slice(from, to).split(LINE_BREAK)
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')
}

/** Takes out a statement with its `;`, and with its line if it has that to itself. */
export function cut(text: string, { from, to }: Extent): Edit {
  const end = endOf(TERMINATOR, text, to) ?? to
  const start = startOfLine(text, from)
  const before = endBefore(text, from)
  if (text[before - 1] === ';' && !startsLine(text, from) && /[\]}]/.test(text[end]))
    return { from: before - 1, to, insert: '' }
  if (!endsLine(text, end)) return { from, to: end, insert: '' }
  if (!startsLine(text, from)) return { from: before, to: end, insert: '' }
  if (start === 0) return { from: 0, to: end + lineBreakAt(text, end), insert: '' }
  return { from: start - (text.startsWith('\r\n', start - 2) ? 2 : 1), to: end, insert: '' }
}

/** Starts a new line at an offset for each statement. */
export function insertLines(text: string, at: number, statements: readonly string[], indent = ''): Edit {
  const lineBreak = lineBreakOf(text)
  const lines = statements.flatMap((statement) => statement.split('\n'))
  return { from: at, to: at, insert: lines.map((line) => lineBreak + (line && indent + line)).join('') }
}

/** Adds lines after a statement, and after the comment on its line. */
export function insertAfter(text: string, { from, to }: Extent, statements: readonly string[]): Edit {
  return insertLines(text, endOf(REST_OF_LINE, text, to) ?? to, statements, indentAt(text, from))
}

/** Adds lines before a statement, and before the comments that stand over it. */
export function insertBefore(text: string, { from }: Extent, statements: readonly string[]): Edit {
  let at = endBefore(text, from)
  while (at > 0 && /^\s*(?:#|%%|\/\/)/.test(text.slice(startOfLine(text, at), at)))
    at = endBefore(text, startOfLine(text, at))
  const edit = insertLines(text, at, statements, indentAt(text, from))
  return startsLine(text, from) ? edit : { ...edit, insert: edit.insert + lineBreakOf(text) }
}

/**
 * Adds statements at the end of a block, whose contents run over `inside`. They get lines of their own if the block's
 * closer has one, and else follow the `separator`.
 */
export function append(text: string, inside: Extent, statements: readonly string[], separator = '; '): Edit {
  const at = endBefore(text, inside.to)
  const outer = indentAt(text, inside.to)
  if (startsLine(text, inside.to)) {
    const first = /[\r\n]([ \t]*)\S/.exec(text.slice(inside.from, inside.to))
    return insertLines(text, at, statements, first?.[1] ?? `${outer}  `)
  }
  const joint = at <= inside.from || /[;,{]/.test(text[at - 1]) ? ' ' : separator
  return { from: at, to: at, insert: (joint + statements.join(separator)).replaceAll('\n', lineBreakOf(text) + outer) }
}
