import type { Diagnostic } from '../../diagnostic.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'
import type { Syntax } from './syntax.ts'

interface Whole {
  readonly syntax: Syntax
  readonly reading: Reading
  /** Those of the reading. */
  readonly mistakes: readonly Diagnostic[]
}

let last: Whole | undefined

/** Both steps, with no log. An editor asks several things of one text, so the last is remembered. */
export function readWhole(text: string): Whole {
  if (last?.syntax.text === text) return last
  const syntax = readSyntax(text)
  const { reading, diagnostics } = Reading.of(syntax.statements)
  last = { syntax, reading, mistakes: diagnostics }
  return last
}
