// Mermaid's flow charts and state diagrams: text -> statements -> model.
import type { Logger } from '../../log/index.ts'
import type { Read } from '../notation.ts'
import { parse } from './parser.ts'
import { readingOf } from './reading.ts'
import { logReading, logSyntax } from './records.ts'

export function read(text: string, log: Logger): Read {
  const syntax = log.stage('parse', (log) => {
    const syntax = parse(text)
    log.defer((log) => logSyntax(log, text, syntax))
    return syntax
  })
  const { model, diagnostics } = log.stage('model', (log) => {
    const reading = readingOf(syntax)
    log.defer((log) => logReading(log, syntax, reading))
    return reading
  })
  return { model, diagnostics: [...syntax.diagnostics, ...diagnostics].sort((a, b) => a.from - b.from) }
}
