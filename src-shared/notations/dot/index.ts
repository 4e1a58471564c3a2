// Graphviz's DOT: text -> tokens -> syntax -> graph -> model. No step throws because of what the text says.
import { chartReader } from '../chart.ts'
import { parse } from './parser.ts'
import { readingOf } from './reading.ts'
import { logReading, logSyntax } from './records.ts'

export const read = chartReader({ parse, logSyntax, readingOf, logReading })
