// `limner/log`: the logger, and a search of what it wrote.
import { search as searchLog, type SearchResult } from './inspect/search.ts'
import type { LogRecord } from './log/index.ts'

export * from './log/index.ts'
export type { SearchResult }

/**
 * Searches records, as the drain `memory` gathers them. `matched` and `related` hold the `data-id` of elements in their
 * pictures. A blank query finds nothing; a faulty one comes back with an `error`.
 */
export function search(records: readonly LogRecord[], query: string): SearchResult {
  if (!Array.isArray(records) || !records.every(isRecord)) {
    throw new TypeError('search takes an array of records, as the drain memory(array) fills one.')
  }
  if (typeof query !== 'string') throw new TypeError("The query must be a string such as 'level:warn'.")
  return searchLog({ log: records }, query)
}

function isRecord(value: Partial<LogRecord> | null | undefined): boolean {
  return typeof value?.kind === 'string' && Array.isArray(value.names) && 'val' in value
}
