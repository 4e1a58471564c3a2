// What the stages `parse` and `model` write to the log.
import type { Logger } from '../../log/index.ts'
import { counted, logChart, logDiagnostics } from '../records.ts'
import type { Reading } from './reading.ts'
import { namesIn, type Statement, type Syntax } from './syntax.ts'

const MOST_ROWS = 50_000
const MOST_NAMES = 1_000
const LONGEST_SOURCE = 200

export function logSyntax(log: Logger, text: string, { dialect, statements, diagnostics }: Syntax): void {
  const counts = { statements: statements.length, characters: text.length }
  const kind = dialect === 'state' ? 'state diagram' : 'flow chart'
  const size = `${counted(counts, 'statements')} in ${counted(counts, 'characters')}`
  if (statements.length === 0) log.info(size, counts)
  else log.info(`a Mermaid {kind} of ${size}`, { kind, ...counts })
  logDiagnostics(log, diagnostics, (offset) => wordsAt(statements, offset))
  if (statements.length === 0) return
  log.later({ name: 'statements', ty: 'Statements' }, (log) => {
    for (const statement of statements.slice(0, MOST_ROWS)) {
      const { from, to, line } = statement.range
      const source = text.slice(from, Math.min(to, from + LONGEST_SOURCE)).replace(/\s+/g, ' ')
      const fields = { line, form: statement.form, source }
      log.debug('line {line}, {form}: {source}', fields, { ty: 'Statement', names: wordsOf(statement) })
    }
    if (statements.length > MOST_ROWS) log.debug('and {more} more', { more: statements.length - MOST_ROWS })
  })
}

export function logReading(log: Logger, { statements }: Syntax, { model, diagnostics, overruled }: Reading): void {
  logChart(log, model)
  logDiagnostics(log, diagnostics, (offset) => wordsAt(statements, offset))
  for (const { box, arrow } of overruled) {
    log.info(
      '{box} does not keep its own direction, because the arrow from {from} to {to} crosses its border (line {line})',
      { box: box.id, from: arrow.from.id, to: arrow.to.id, line: arrow.range.line },
      { ty: 'OverruledDirection', names: [box.id, arrow.id] },
    )
  }
}

function wordsAt(statements: readonly Statement[], offset: number): string[] {
  const statement = statements.find(({ range }) => offset < range.to)
  return statement && statement.range.from <= offset ? wordsOf(statement) : []
}

function wordsOf(statement: Statement): string[] {
  return [...new Set(namesIn(statement).map(({ text }) => text))].slice(0, MOST_NAMES)
}
