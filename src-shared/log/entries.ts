import { toPlain, type TypeTree } from './plain.ts'
import type { LogRecord, RecordHead } from './record.ts'
import type { Format, Plain, ValueType } from './value.ts'

/** One record as plain data that stands alone. A group's records follow it. */
export interface Entry extends Omit<RecordHead, 'fields'> {
  /** The names of its groups, from the top; empty text for a group without one. */
  path: readonly string[]
  kind: LogRecord['kind']
  val?: string
  fields?: Plain
  /** Which of the fields are typed values. */
  types?: TypeTree
}

/** Visits a record and all that it holds, in reading order. */
export function walk(
  record: LogRecord,
  visit: (record: LogRecord, path: readonly string[]) => void,
  path: readonly string[] = [],
): void {
  visit(record, path)
  if (record.kind !== 'group') return
  const inner = [...path, record.name ?? '']
  for (const each of record.val) walk(each, visit, inner)
}

/** Lays a record flat for a format, ready for any encoder of plain data. This draws its pictures. */
export function toEntries(top: LogRecord, format: Format, types: readonly ValueType[] = []): Entry[] {
  const entries: Entry[] = []
  walk(top, (record, path) => {
    const entry: Entry = { path, kind: record.kind, level: record.level, names: record.names }
    if (record.name !== undefined) entry.name = record.name
    if (record.ty !== undefined) entry.ty = record.ty
    if (record.kind !== 'group') entry.val = record.val
    if (record.template !== undefined) entry.template = record.template
    if (record.fields) {
      const { plain, tree } = toPlain(record.fields, { format, types })
      entry.fields = plain
      if (tree) entry.types = tree
    }
    entries.push(entry)
  })
  return entries
}
