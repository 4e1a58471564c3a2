// Mermaid's flow charts and state diagrams: text -> statements -> model.
import { chartReader } from '../chart.ts'
import { parse } from './parser.ts'
import { readingOf } from './reading.ts'
import { logReading, logSyntax } from './records.ts'

export const read = chartReader({ parse, logSyntax, readingOf, logReading })
