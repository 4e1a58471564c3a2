// What a file turns out to hold. Its name plays no part.
import { isTrace, MAX_TRACE_BYTES } from '../trace/sniff.ts'
import { decode, type DecodedFile, MAX_FILE_BYTES } from './decode.ts'

/** A trace's bytes are for `readTrace`, which validates them. */
export type Input = ({ kind: 'text' } & DecodedFile) | { kind: 'trace'; bytes: Uint8Array }

/** How many bytes of a file's start `bytesWorthReading` needs. */
export const HEAD_BYTES = 64

/** One more than the limit for this kind of file, which is enough to refuse it by name. */
export function bytesWorthReading(head: Uint8Array): number {
  return 1 + (isTrace(head) ? MAX_TRACE_BYTES : MAX_FILE_BYTES)
}

/** Throws a DecodeError for what is neither text nor a trace. */
export function interpret(bytes: Uint8Array): Input {
  return isTrace(bytes) ? { kind: 'trace', bytes } : { kind: 'text', ...decode(bytes) }
}
