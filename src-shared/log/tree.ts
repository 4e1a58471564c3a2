import type { Drain } from './drains.ts'
import type { Level } from './levels.ts'
import type { Write } from './output.ts'
import { printable } from './printable.ts'
import type { LogRecord } from './record.ts'
import { formatValue } from './value.ts'

export interface TreeOptions {
  /** Whether to use the terminal's colours; false unless given. */
  color?: boolean
}

const CODES = { bold: 1, dim: 2, red: 31, yellow: 33, magenta: 35, cyan: 36 }
type Paint = (style: keyof typeof CODES, text: string) => string

const ALARMS: Partial<Record<Level, keyof typeof CODES>> = { error: 'red', warn: 'yellow' }

/** Writes an indented tree for a terminal, one line to a record. Pictures are listed but not drawn. */
export function tree(write: Write, { color = false }: TreeOptions = {}): Drain {
  const paint: Paint = (style, text) => (color && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text)
  return (top) => {
    const lines: string[] = []
    const add = (record: LogRecord, branch: string, indent: string): void => {
      lines.push(`${paint('dim', branch)}${describe(record, paint)}\n`)
      if (record.kind !== 'group') return
      record.val.forEach((inner, i, all) => {
        const last = i === all.length - 1
        add(inner, indent + (last ? '└─ ' : '├─ '), indent + (last ? '   ' : '│  '))
      })
    }
    add(top, '', '')
    write(lines.join(''))
  }
}

function describe(record: LogRecord, paint: Paint): string {
  const alarm = ALARMS[record.level]
  const text = record.kind === 'string' ? printable(record.val) : record.kind === 'svg' ? '(picture)' : ''
  const name = record.name ? paint('bold', printable(record.name)) + (text && ':') : ''
  const unsaid = Object.entries(record.fields ?? {})
    .filter(([key, value]) => value !== undefined && !record.template?.includes(`{${key}}`))
    .map(([key, value]) => `${key}=${Array.isArray(value) ? `[${formatValue(value)}]` : formatValue(value)}`)
  const said = [alarm && paint(alarm, `${record.level}:`), name, text].filter(Boolean).join(' ')
  const type = record.ty ? paint('magenta', `<${printable(record.ty)}>`) : ''
  const names = record.names.length > 0 ? paint('cyan', `[${printable(record.names.join(', '))}]`) : ''
  return [said, type, paint('dim', printable(unsaid.join(' '))), names].filter(Boolean).join('  ')
}
