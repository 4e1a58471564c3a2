import { type SourceOf, sourceReader } from '../source.ts'
import { parse } from './parser.ts'
import { type Reading, readingOf } from './reading.ts'
import type { Syntax } from './syntax.ts'

export type Source = SourceOf<Syntax, Reading>

export const sourceOf = sourceReader(parse, readingOf)
