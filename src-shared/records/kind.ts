// A kind of record is defined once, for the engine that writes it and for whoever reads it. The compiler then checks
// both against the same fields, and neither spells the name of a table.
import type { Level, Logger, LogRecord } from '../log/index.ts'
import type { StringRecord } from '../log/record.ts'

/** A group of records directly within a stage. */
export interface Table {
  readonly stage: string
  readonly name: string
  readonly ty: string
}

/** A record of a known kind. One from an older trace lacks the fields that are optional. */
export type Said<Fields> = StringRecord & { readonly fields: Fields }

export interface Kind<Fields extends object> {
  readonly ty: string
  /** The fields that hold the id of a box or an arrow. */
  readonly naming: readonly string[]
  write(log: Logger, template: string, fields: Fields, names: readonly string[], level?: Level): void
  is(record: LogRecord): record is Said<Fields>
  /** Those in a layout's log. This computes their table, and no other. */
  in(log: readonly LogRecord[]): Said<Fields>[]
}

export function kind<Fields extends object>(
  ty: string,
  home: Table | Pick<Table, 'stage'>,
  naming: readonly (keyof Fields & string)[] = [],
): Kind<Fields> {
  const is = (record: LogRecord): record is Said<Fields> =>
    record.ty === ty && record.kind === 'string' && record.fields !== undefined
  return {
    ty,
    naming,
    is,
    write: (log, template, fields, names, level = 'debug') => log[level](template, fields, { ty, names }),
    in: (log) => recordsIn(log, home).filter(is),
  }
}

function recordsIn(log: readonly LogRecord[], home: Table | Pick<Table, 'stage'>): readonly LogRecord[] {
  const stage = groupIn(log, home.stage)
  return 'name' in home ? groupIn(stage, home.name) : stage
}

function groupIn(records: readonly LogRecord[], name: string): readonly LogRecord[] {
  const group = records.find((record) => record.name === name)
  return group?.kind === 'group' ? group.val : []
}
