// What the readers of Mermaid and DOT share: the stages `parse` and `model`, each with its log.
import type { Logger } from '../log/index.ts'
import { withHints } from './hints.ts'
import type { Read, Reader } from './notation.ts'

interface Steps<Syntax, Reading> {
  parse(text: string): Syntax
  logSyntax(log: Logger, text: string, syntax: Syntax): void
  readingOf(syntax: Syntax): Reading
  logReading(log: Logger, reading: Reading, syntax: Syntax): void
}

export function chartReader<Syntax extends Pick<Read, 'diagnostics'>, Reading extends Read>(
  steps: Steps<Syntax, Reading>,
): Reader['read'] {
  return (text, log, hints = []) => {
    const syntax = log.stage('parse', (log) => {
      const syntax = steps.parse(text)
      log.defer((log) => steps.logSyntax(log, text, syntax))
      return syntax
    })
    const { model, diagnostics } = log.stage('model', (log) => {
      const bare = steps.readingOf(syntax)
      const reading = { ...bare, ...withHints(bare, hints) }
      log.defer((log) => steps.logReading(log, reading, syntax))
      return reading
    })
    return { model, diagnostics: [...syntax.diagnostics, ...diagnostics].sort((a, b) => a.from - b.from) }
  }
}
