// What the stages `parse` and `model` write to the log.
import type { Range } from '../../diagnostic.ts'
import type { Logger } from '../../log/index.ts'
import { counted, logChart, logDiagnostics } from '../records.ts'
import { elementsOf, type Reading } from './reading.ts'
import { allStatements, blocksOf, namesOf, type Statement, type Syntax } from './syntax.ts'

const MOST_ROWS = 50_000
const MOST_NAMES = 1_000
const LONGEST_SOURCE = 200

const holds = ({ from, to }: Range, offset: number): boolean => from <= offset && offset < to

export function logSyntax(log: Logger, text: string, { root, diagnostics }: Syntax): void {
  if (!log.enabled('error')) return
  const all = allStatements(root)
  const counts = { statements: all.length, characters: text.length }
  log.info(`${counted(counts, 'statements')} of DOT in ${counted(counts, 'characters')}`, counts)
  logDiagnostics(log, diagnostics, (offset) => wordsOf(all.findLast((statement) => holds(statement, offset))))
  if (all.length === 0) return
  log.later({ name: 'statements', ty: 'Statements' }, (log) => {
    for (const statement of all.slice(0, MOST_ROWS)) {
      const { from, to, line } = statement
      const [start] = text.slice(from, Math.min(to, from + LONGEST_SOURCE)).split(/[\r\n]/)
      const fields = { line, form: formOf(statement), source: from + start.length < to ? `${start} …` : start }
      log.debug('line {line}, {form}: {source}', fields, { ty: 'Statement', names: wordsOf(statement) })
    }
    if (all.length > MOST_ROWS) log.debug('and {more} more', { more: all.length - MOST_ROWS })
  })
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
