import { type Entry, toEntries } from '../log/entries.ts'
import type { LogRecord } from '../log/index.ts'
import { COMPACT, READABLE } from '../log/value.ts'
import { writeCbor } from './cbor.ts'
import { writeJsonLines } from './json-lines.ts'
import { VALUE_TYPES } from './location.ts'
import type { Trace } from './read.ts'
import { VERSION } from './schema.ts'
import { MAX_TRACE_BYTES, tooLarge, type TraceFormat } from './sniff.ts'

/** Draws the log's pictures too. Throws a `TraceError` rather than write a file too large to open. */
export function writeTrace({ text, drawing, diagnostics, log }: Trace, format: TraceFormat): Uint8Array {
  const entries = entriesOf(log, format)
  const items = [
    { limner: 'trace', version: VERSION },
    { text, drawing, diagnostics },
    ...entries,
    { records: entries.length },
  ]
  const bytes = WRITERS[format](items)
  if (bytes.length > MAX_TRACE_BYTES) throw tooLarge()
  return bytes
}

/** Records alone, as they stand in a trace. */
export function writeRecords(log: readonly LogRecord[], format: TraceFormat): Uint8Array {
  return WRITERS[format](entriesOf(log, format))
}

const WRITERS = { json: writeJsonLines, cbor: writeCbor }

function entriesOf(log: readonly LogRecord[], format: TraceFormat): Entry[] {
  return log.flatMap((record) => toEntries(record, format === 'json' ? READABLE : COMPACT, VALUE_TYPES))
}
