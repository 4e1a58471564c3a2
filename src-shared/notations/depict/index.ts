// The notation: text -> tokens -> syntax -> model. Neither step throws because of what the text says.
import type { Diagnostic } from '../../diagnostic.ts'
import type { Logger } from '../../log/index.ts'
import type { Model } from '../../model/model.ts'
import type { Read } from '../notation.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'
import { logReading, logSyntax } from './records.ts'
import { slipsOf } from './slips/index.ts'
import { withSlips } from './slips/with-slips.ts'
import { allStatements, type Syntax } from './syntax.ts'

export type { Syntax }

export function read(text: string, log: Logger): Read {
  const syntax = log.stage('parse', (log) => parse(text, log))
  const { model, diagnostics } = log.stage('model', (log) => buildModel(syntax, log))
  return { model, diagnostics: [...syntax.diagnostics, ...diagnostics] }
}

export function parse(text: string, log: Logger): Syntax {
  const syntax = readSyntax(text)
  log.defer((log) => logSyntax(log, syntax))
  return syntax
}

/** The diagnostics are this step's own; those of `syntax` are not repeated. Past a limit, the model is empty. */
export function buildModel(syntax: Syntax, log: Logger): { model: Model; diagnostics: Diagnostic[] } {
  const { reading, diagnostics: mistakes } = Reading.of(syntax.statements)
  const diagnostics = withSlips(mistakes, slipsOf(syntax.text, reading))
  log.defer((log) => logReading(log, reading, diagnostics))
  return { model: reading.model, diagnostics }
}

/** Whether a text is a description with no mistake. Slips do not count, since they change no meaning. */
export function readsCleanly(text: string, { withArrows }: { withArrows: boolean }): boolean {
  const { statements, hasMistakes } = readSyntax(text)
  if (hasMistakes || (!withArrows && allStatements(statements).some(({ hasArrows }) => hasArrows))) return false
  return Reading.of(statements).diagnostics.length === 0
}
