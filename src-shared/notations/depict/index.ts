// The notation: text -> tokens -> syntax -> model. Neither step throws because of what the text says.
import type { Diagnostic } from '../../diagnostic.ts'
import type { Logger } from '../../log/index.ts'
import type { Model } from '../../model/model.ts'
import type { Read } from '../notation.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'
import { logReading, logSyntax } from './records.ts'
import type { Syntax } from './syntax.ts'

export type { Syntax }

export function read(text: string, log: Logger): Read {
  const syntax = log.stage('parse', (log) => parse(text, log))
  const { model, diagnostics } = log.stage('model', (log) => buildModel(syntax, log))
  return { model, diagnostics: [...syntax.diagnostics, ...diagnostics] }
}

export function parse(text: string, log: Logger): Syntax {
  const syntax = readSyntax(text)
  log.defer((log) => logSyntax(log, text, syntax))
  return syntax
}

/** The diagnostics are this step's own; those of `syntax` are not repeated. Past a limit, the model is empty. */
export function buildModel(syntax: Syntax, log: Logger): { model: Model; diagnostics: Diagnostic[] } {
  const { reading, diagnostics } = Reading.of(syntax.statements)
  log.defer((log) => logReading(log, reading, diagnostics))
  return { model: reading.model, diagnostics }
}
