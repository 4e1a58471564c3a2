// All that goes to standard error. File names and messages hold users' text, so each line is made printable here.
import type { Diagnostic } from '../../src-shared/diagnostic.ts'
import { printable } from '../../src-shared/log/printable.ts'
import { painterFor } from './colour.ts'
import { Failure, STATUS } from './failure.ts'

const COLOURS = { error: 'red', warning: 'yellow', note: 'cyan' } as const

export function report(where: string, severity: keyof typeof COLOURS, message: string): void {
  const paint = painterFor(process.stderr)
  const head = `${paint('bold', `${printable(where)}:`)} ${paint(COLOURS[severity], `${severity}:`)}`
  process.stderr.write(`${head} ${printable(message)}\n`)
}

/** Returns the exit status that they call for. */
export function reportDiagnostics(name: string, diagnostics: readonly Diagnostic[]): number {
  for (const { line, column, severity, message } of diagnostics) report(`${name}:${line}:${column}`, severity, message)
  return diagnostics.some(({ severity }) => severity === 'error') ? STATUS.failure : STATUS.success
}

/** Returns its exit status. Any other error is thrown on. */
export function reportFailure(error: unknown): number {
  if (!(error instanceof Failure)) throw error
  report(error.where, 'error', error.message)
  return error.status
}

/** Does the work for each item in turn, going on past a failure, and returns the worst exit status. */
export async function worstOf<T>(items: Iterable<T>, work: (item: T) => Promise<number>): Promise<number> {
  let worst: number = STATUS.success
  for (const item of items) worst = Math.max(worst, await work(item).catch(reportFailure))
  return worst
}
