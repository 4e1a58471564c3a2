// What the stages `parse` and `model` write to the log.
import type { Logger } from '../../log/index.ts'
import { counted, logChart, logDiagnostics, logStatements, MOST_NAMES } from '../records.ts'
import { holds } from '../ranges.ts'
import { elementsOf, type Reading } from './reading.ts'
import { allStatements, blocksOf, namesOf, type Statement, type Syntax } from './syntax.ts'

export function logSyntax(log: Logger, text: string, { root, diagnostics }: Syntax): void {
  if (!log.enabled('error')) return
  const all = allStatements(root)
  const counts = { statements: all.length, characters: text.length }
  log.info(`${counted(counts, 'statements')} of DOT in ${counted(counts, 'characters')}`, counts)
  logDiagnostics(log, diagnostics, (offset) => wordsOf(all.findLast((statement) => holds(statement, offset))))
  logStatements(log, text, all, (each) => ({ range: each, form: formOf(each), names: wordsOf(each) }))
}

export function logReading(log: Logger, reading: Reading): void {
  logChart(log, reading.model)
  logDiagnostics(log, reading.diagnostics, (offset) => {
    const clause = reading.clauses.findLast(({ statement }) => holds(statement, offset))
    return clause ? elementsOf(clause, reading).slice(0, MOST_NAMES) : []
  })
}

function wordsOf(statement: Statement | undefined): string[] {
  if (!statement) return []
  const names = [...namesOf(statement), ...blocksOf(statement).flatMap(({ name }) => name ?? [])]
  return [...new Set(names.slice(0, MOST_NAMES).map(({ text }) => text))]
}

function formOf(statement: Statement): string {
  if (statement.kind !== 'chain') return statement.kind === 'graph' ? 'setting' : `${statement.kind} defaults`
  return statement.ends.length > 1 ? 'edge' : blocksOf(statement).length > 0 ? 'subgraph' : 'node'
}
