// The notation: text -> tokens -> syntax -> model. Neither step throws because of what the text says.
import type { Diagnostic } from '../../diagnostic.ts'
import type { Logger } from '../../log/index.ts'
import type { Read } from '../notation.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'
import { logReading, logSyntax } from './records.ts'
import { warningsFor, withSlips } from './slips/index.ts'
import { allStatements, type Syntax } from './syntax.ts'

export type { Syntax }

export function read(text: string, log: Logger): Read {
  const syntax = log.stage('parse', (log) => parse(text, log))
  return log.stage('model', (log) => buildModel(syntax, log))
}

export function parse(text: string, log: Logger): Syntax {
  const syntax = readSyntax(text)
  log.defer((log) => logSyntax(log, syntax))
  return syntax
}

/** The diagnostics include those of `syntax`. Past a limit, the model is empty. */
export function buildModel(syntax: Syntax, log: Logger): Read {
  const { reading, diagnostics: mistakes } = Reading.of(syntax.statements)
  const diagnostics = withSlips([...syntax.diagnostics, ...mistakes], warningsFor(syntax.text, reading))
  const isLogged = ({ from, message }: Diagnostic): boolean =>
    syntax.diagnostics.some((old) => old.from === from && old.message === message)
  log.defer((log) =>
    logReading(
      log,
      reading,
      diagnostics.filter((one) => !isLogged(one)),
    ),
  )
  return { model: reading.model, diagnostics }
}

/** Whether a text is a description with no mistake. Slips do not count, since they change no meaning. */
export function readsCleanly(text: string, { withArrows }: { withArrows: boolean }): boolean {
  const { statements, diagnostics } = readSyntax(text)
  if (diagnostics.length > 0 || (!withArrows && allStatements(statements).some(({ hasArrows }) => hasArrows)))
    return false
  return Reading.of(statements).diagnostics.length === 0
}
