import { parse } from './parser.ts'
import { type Reading, readingOf } from './reading.ts'
import type { Syntax } from './syntax.ts'

/** A text with all that was read from it. The diagnostics are those of both steps. */
export interface Source extends Reading {
  readonly text: string
  readonly syntax: Syntax
}

export function sourceOf(text: string): Source {
  const syntax = parse(text)
  const reading = readingOf(syntax)
  return { ...reading, text, syntax, diagnostics: [...syntax.diagnostics, ...reading.diagnostics] }
}
