// Searches a log that never ends, a batch at a time, without keeping it.
import type { Live } from '../log/drains.ts'
import type { GroupRecord, LogRecord } from '../log/record.ts'
import { LogIndex } from './log-index.ts'
import type { QueryError } from './query.ts'
import { find } from './search.ts'

export type LogEvent = Parameters<Live>

export class GrowingSearch {
  readonly #query: string
  /** The words of the query that have been a whole name. They must not fall back to parts of texts in a later batch. */
  readonly #names = new Set<string>()

  constructor(query: string) {
    this.#query = query
  }

  /** The events whose records the query finds, and the ends of stages. */
  select(events: readonly LogEvent[]): LogEvent[] | QueryError {
    const log: LogRecord[] = [{ kind: 'string', val: '', level: 'trace', names: [...this.#names] }]
    const copies = new Map<LogRecord, GroupRecord>()
    const copyOf = (group: GroupRecord, siblings: LogRecord[]): GroupRecord => {
      let copy = copies.get(group)
      if (!copy) {
        copies.set(group, (copy = { ...group, val: [] }))
        siblings.push(copy)
      }
      return copy
    }
    for (const [, record, groups] of events) {
      const siblings = groups.reduce((outer, group) => copyOf(group, outer).val, log)
      if (record.kind === 'group') copyOf(record, siblings)
      else siblings.push(record)
    }

    const index = new LogIndex({ log })
    const { error, records, query } = find(index, this.#query)
    if (error) return error
    for (const term of query.flat()) {
      if (term.kind === 'name' && index.hasName(term.pattern[0])) this.#names.add(term.pattern[0])
    }
    const found = new Set(records)
    return events.flatMap(([event, record, groups]): LogEvent[] => {
      const isFound = found.has(copies.get(record) ?? record)
      if (event !== 'end') return isFound ? [[event, record, groups]] : []
      // A stage that is found by its time is not shown before its end.
      const end: LogEvent = [event, record, groups]
      return isFound ? [['begin', record, groups], end] : [end]
    })
  }
}
