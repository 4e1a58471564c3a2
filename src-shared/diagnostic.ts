/** A stretch of the text: `from` and `to` count UTF-16 units from 0, `line` and `column` count from 1. */
export interface Range {
  readonly from: number
  readonly to: number
  readonly line: number
  readonly column: number
}

export interface Diagnostic extends Range {
  readonly severity: 'error' | 'warning'
  readonly message: string
}

export function diagnostic(severity: Diagnostic['severity'], message: string, range: Range): Diagnostic {
  return { severity, message, line: range.line, column: range.column, from: range.from, to: range.to }
}
