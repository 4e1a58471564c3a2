import { type Drain, fedBy, type Live, type LiveOption } from './drains.ts'
import type { Level } from './levels.ts'
import type { Write } from './output.ts'
import { printable } from './printable.ts'
import { type LogRecord, textOf } from './record.ts'
import { formatValue } from './value.ts'

export interface TreeOptions extends LiveOption {
  /** Whether to use the terminal's colours; false unless given. */
  color?: boolean
}

const CODES = { bold: 1, dim: 2, red: 31, yellow: 33, magenta: 35, cyan: 36 }
type Paint = (style: keyof typeof CODES, text: string) => string
type Line = (branch: string, record?: LogRecord) => string

const ALARMS: Partial<Record<Level, keyof typeof CODES>> = { error: 'red', warn: 'yellow' }

/** Writes an indented tree for a terminal, one line to a record. Pictures are listed but not drawn. */
export function tree(write: Write, options?: TreeOptions): Drain {
  return treeWithout([], write, options)
}

/** A tree that leaves out some fields. */
export function treeWithout(
  omitted: readonly string[],
  write: Write,
  { color = false, live = false }: TreeOptions = {},
): Drain {
  const paint: Paint = (style, text) => (color && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text)
  const line: Line = (branch, record) => `${paint('dim', branch)}${record ? describe(record, paint, omitted) : ''}\n`
  const drain: Drain = (top) => write(linesOf(top, '', '', line))
  return live ? fedBy({ live: growingTree(write, line) }, drain) : drain
}

function linesOf(record: LogRecord, branch: string, indent: string, line: Line): string {
  let text = line(branch, record)
  if (record.kind !== 'group') return text
  record.val.forEach((inner, i, all) => {
    const last = i === all.length - 1
    text += linesOf(inner, indent + (last ? '└─ ' : '├─ '), indent + (last ? '   ' : '│  '), line)
  })
  return text
}

/** The live tree. It cannot know which record is a group's last. Where groups interleave, a group's line is repeated. */
function growingTree(write: Write, line: Line): Live {
  const named = new WeakSet<LogRecord>()
  /** The last record written, after its groups. */
  let shown: readonly LogRecord[] = []
  const branchAt = (depth: number, sign = '├─ '): string => (depth === 0 ? '' : '│  '.repeat(depth - 1) + sign)
  return (event, record, groups) => {
    if (event === 'end' && !named.has(record)) return
    const heads = event === 'record' ? groups : [...groups, record]
    let text = ''
    heads.forEach((group, depth) => {
      named.add(group)
      if (shown[depth] !== group) text += line(branchAt(depth), group)
    })
    if (event === 'record') text += linesOf(record, branchAt(groups.length), '│  '.repeat(groups.length), line)
    if (event === 'end') text += line(`${branchAt(heads.length, '└─ ')}ms=${printable(formatValue(record.fields?.ms))}`)
    shown = event === 'end' ? groups : [...groups, record]
    write(text)
  }
}

function describe(record: LogRecord, paint: Paint, omitted: readonly string[]): string {
  const alarm = ALARMS[record.level]
  const text = printable(textOf(record))
  const name = record.name ? paint('bold', printable(record.name)) + (text && ':') : ''
  const unsaid = Object.entries(record.fields ?? {})
    .filter(([key, value]) => value !== undefined && !omitted.includes(key) && !record.template?.includes(`{${key}}`))
    .map(([key, value]) => `${key}=${Array.isArray(value) ? `[${formatValue(value)}]` : formatValue(value)}`)
  const said = [alarm && paint(alarm, `${record.level}:`), name, text].filter(Boolean).join(' ')
  const type = record.ty ? paint('magenta', `<${printable(record.ty)}>`) : ''
  const names = record.names.length > 0 ? paint('cyan', `[${printable(record.names.join(', '))}]`) : ''
  return [said, type, paint('dim', printable(unsaid.join(' '))), names].filter(Boolean).join('  ')
}
