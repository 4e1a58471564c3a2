import { find, type Found, indexLog, type LogIndex } from '../../src-shared/inspect/index.ts'
import type { Result } from '../../src-shared/result.ts'
import { wrongCall } from './failure.ts'
import { report } from './report.ts'

/** A query that cannot be read is a wrong call. One that finds nothing is not, but the user is told. */
export function runQuery(
  name: string,
  result: Pick<Result, 'drawing' | 'log'>,
  query: string,
): Found & { index: LogIndex } {
  const index = indexLog(result)
  const found = find(index, query)
  if (found.error) throw wrongCall(`In the query, at character ${found.error.from + 1}: ${found.error.message}`)
  if (found.positions.length === 0) report(name, 'note', `The query finds nothing. ${found.hint ?? ''}`.trim())
  return { ...found, index }
}
