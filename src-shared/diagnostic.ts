/** A stretch of the text: `from` and `to` count UTF-16 units from 0, `line` and `column` count from 1. */
export interface Range {
  readonly from: number
  readonly to: number
  readonly line: number
  readonly column: number
}

export interface Edit {
  readonly from: number
  readonly to: number
  readonly insert: string
}

/** What to type instead. The edits are in the order of the text, and all refer to it as it was. */
export interface Fix {
  readonly title: string
  readonly edits: readonly Edit[]
}

export interface Diagnostic extends Range {
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly fix?: Fix
}

export function diagnostic(severity: Diagnostic['severity'], message: string, range: Range, fix?: Fix): Diagnostic {
  return {
    severity,
    message,
    line: range.line,
    column: range.column,
    from: range.from,
    to: range.to,
    ...(fix && { fix }),
  }
}
