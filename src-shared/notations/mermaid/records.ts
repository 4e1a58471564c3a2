// What the stages `parse` and `model` write to the log.
import type { Logger } from '../../log/index.ts'
import { counted, logChart, logDiagnostics, logStatements, MOST_NAMES } from '../records.ts'
import { holds } from '../ranges.ts'
import type { Reading } from './reading.ts'
import { namesIn, type Statement, type Syntax } from './syntax.ts'

export function logSyntax(log: Logger, text: string, { dialect, statements, diagnostics }: Syntax): void {
  const counts = { statements: statements.length, characters: text.length }
  const kind = dialect === 'state' ? 'state diagram' : 'flow chart'
  const size = `${counted(counts, 'statements')} in ${counted(counts, 'characters')}`
  if (statements.length === 0) log.info(size, counts)
  else log.info(`a Mermaid {kind} of ${size}`, { kind, ...counts })
  logDiagnostics(log, diagnostics, (offset) => wordsAt(statements, offset))
  logStatements(log, text, statements, (each) => ({ range: each.range, form: each.form, names: wordsOf(each) }))
}

export function logReading(log: Logger, { model, diagnostics }: Reading, { statements }: Syntax): void {
  logChart(log, model)
  logDiagnostics(log, diagnostics, (offset) => wordsAt(statements, offset))
}

function wordsAt(statements: readonly Statement[], offset: number): string[] {
  const statement = statements.find(({ range }) => holds(range, offset))
  return statement ? wordsOf(statement) : []
}

function wordsOf(statement: Statement): string[] {
  return [...new Set(namesIn(statement).map(({ text }) => text))].slice(0, MOST_NAMES)
}
