// Text to statements. An error costs the rest of its line, and no more.
import { checkTextSize, MAX_DEPTH, OverLimit } from '../../model/limits.ts'
import type { Span } from '../notation.ts'
import { FlowchartParser } from './flowchart.ts'
import { readHeader } from './header.ts'
import { Scanner } from './scanner.ts'
import { StateDiagramParser } from './state-diagram.ts'
import type { Dialect, Opener, Statement, Syntax } from './syntax.ts'

const NO_DIAGRAM = { dialect: 'flowchart', direction: 'down', title: null, statements: [] } as const
const SEMICOLONS = /;+/y

const UNMATCHED: Record<Dialect, { open: string; close: string }> = {
  flowchart: { open: 'This subgraph is never closed. Add `end`.', close: 'This `end` closes no subgraph.' },
  state: { open: 'This state is never closed. Add `}`.', close: 'This `}` closes no state.' },
}

/** `spans` is filled with the role of each word, if it is given. Past a limit there are no statements. */
export function parse(text: string, spans: Span[] | null = null): Syntax {
  try {
    checkTextSize(text)
    const scanner = new Scanner(text, spans)
    const header = readHeader(scanner)
    const statements = header ? readStatements(scanner, header.dialect) : []
    return { ...(header ?? NO_DIAGRAM), statements, diagnostics: scanner.problems.list() }
  } catch (error) {
    if (error instanceof OverLimit) return { ...NO_DIAGRAM, diagnostics: [error.diagnostic] }
    throw error
  }
}

function readStatements(scanner: Scanner, dialect: Dialect): Statement[] {
  const parser = dialect === 'state' ? new StateDiagramParser(scanner) : new FlowchartParser(scanner)
  const statements: Statement[] = []
  const open: (Statement & Opener)[] = []
  for (scanner.skipBlank(); !scanner.isDone; scanner.skipBlank()) {
    if (scanner.take(SEMICOLONS, 'sign')) continue
    const from = scanner.at
    const content = parser.statement()
    if (!content) continue
    const statement = Object.assign(content, { range: scanner.range(from, scanner.trimmed(from, scanner.at)) })
    if (statement.form === 'open') {
      if (open.push(statement) > MAX_DEPTH) throw new OverLimit('depth', statement.range)
    } else if (statement.form === 'close' && !open.pop()) {
      scanner.problems.error(UNMATCHED[dialect].close, statement.range)
      continue
    } else if (statement.form === 'divider') {
      if (open.length === 0) {
        scanner.problems.error('`--` divides a composite state, so it must stand within one.', statement.range)
        continue
      }
      open[open.length - 1].hasRegions = true
    }
    statements.push(statement)
  }
  for (const { range } of open) scanner.problems.error(UNMATCHED[dialect].open, range)
  return statements
}
