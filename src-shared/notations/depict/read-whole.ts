import type { Read } from '../notation.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'
import type { Syntax } from './syntax.ts'

export interface Whole extends Read {
  readonly text: string
  readonly syntax: Syntax
  readonly reading: Reading
}

let last: Whole | undefined

/** Both steps, with no log and no slips. An editor asks several things of one text, so the last is remembered. */
export function readWhole(text: string): Whole {
  if (last?.text === text) return last
  const syntax = readSyntax(text)
  const { reading, diagnostics: mistakes } = Reading.of(syntax.statements)
  last = { text, syntax, reading, model: reading.model, diagnostics: [...syntax.diagnostics, ...mistakes] }
  return last
}
