import type { Diagnostic } from '../diagnostic.ts'

interface Step {
  readonly diagnostics: readonly Diagnostic[]
}

/** A text with all that was read from it. The diagnostics are those of both steps. */
export type SourceOf<Syntax, Reading> = Reading & { readonly text: string; readonly syntax: Syntax }

export const sourceReader =
  <Syntax extends Step, Reading extends Step>(parse: (text: string) => Syntax, read: (syntax: Syntax) => Reading) =>
  (text: string): SourceOf<Syntax, Reading> => {
    const syntax = parse(text)
    const reading = read(syntax)
    return { ...reading, text, syntax, diagnostics: [...syntax.diagnostics, ...reading.diagnostics] }
  }
