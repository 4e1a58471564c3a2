// What a file turns out to hold.
import { isLog } from '../program-log/sniff.ts'
import { isTrace, MAX_TRACE_BYTES } from '../trace/sniff.ts'
import { decode, type DecodedFile, MAX_FILE_BYTES } from './decode.ts'
import { isNamedAsText } from './endings.ts'

/** A trace's bytes are for `readTrace`, which validates them. */
export type Input = ({ kind: 'text' } & DecodedFile) | { kind: 'trace'; bytes: Uint8Array }

/** How many bytes of a file's start `bytesWorthReading` needs. */
export const HEAD_BYTES = 64

/** A log is read in parts of at most this size. */
export const MOST_PART_BYTES = 2 ** 23

/** For the window. A description may have any name, so an ending such as `.log` counts only while the file is empty. */
export function opensAsLog(head: Uint8Array, name: string): boolean {
  return !isNamedAsText(name) && isLog(head, head.length === 0 ? name : '')
}

/** One more than the limit for this kind of file, which is enough to refuse it by name. */
export function bytesWorthReading(head: Uint8Array): number {
  return 1 + (isTrace(head) ? MAX_TRACE_BYTES : MAX_FILE_BYTES)
}

/** Throws a DecodeError for what is neither text nor a trace. */
export function interpret(bytes: Uint8Array): Input {
  return isTrace(bytes) ? { kind: 'trace', bytes } : { kind: 'text', ...decode(bytes) }
}
