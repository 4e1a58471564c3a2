import {
  find,
  type Found,
  indexLog,
  type LogIndex,
  type QueryError,
  type Searchable,
} from '../../src-shared/inspect/index.ts'
import { type Failure, wrongCall } from './failure.ts'
import { report } from './report.ts'

/** A query that cannot be read is a wrong call. One that finds nothing is not, but the user is told. */
export function runQuery(name: string, result: Searchable, query: string): Found & { index: LogIndex } {
  const index = indexLog(result)
  const found = find(index, query)
  if (found.error) throw faultyQuery(found.error)
  if (found.positions.length === 0) report(name, 'note', `The query finds nothing. ${found.hint ?? ''}`.trim())
  return { ...found, index }
}

export function faultyQuery({ from, message }: QueryError): Failure {
  return wrongCall(`In the query, at character ${from + 1}: ${message}`)
}
