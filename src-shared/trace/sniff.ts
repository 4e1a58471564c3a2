// What a caller needs before it loads the reader: whether a file is a trace, and how large one may be.

export type TraceFormat = 'json' | 'cbor'

export const MAX_TRACE_BYTES = 100_000_000

/** CBOR's own mark for "this is CBOR". No text starts with it. */
export const CBOR_MARK = Uint8Array.of(0xd9, 0xd9, 0xf7)

/** A trace that cannot be read or written. The message is meant for users. */
export class TraceError extends Error {
  override name = 'TraceError'
}

export function tooLarge(limit = `${MAX_TRACE_BYTES / 1e6} MB`): TraceError {
  return new TraceError(`This trace is over the limit of ${limit} for traces. Save it at a less detailed log level.`)
}

export function damaged(reason: string): TraceError {
  return new TraceError(`This trace is damaged: ${reason}.`)
}

export function cutOff(): TraceError {
  return new TraceError('This trace is cut off before its end. Save it or copy it again.')
}

/** Judges by the first 64 bytes. Records saved without a trace's header count, so that the reader can say so. */
export function traceFormat(bytes: Uint8Array): TraceFormat | undefined {
  if (CBOR_MARK.every((byte, i) => bytes[i] === byte)) return 'cbor'
  return /^\s*\{\s*"(limner"|path":\[)/.test(new TextDecoder().decode(bytes.subarray(0, 64))) ? 'json' : undefined
}

export function isTrace(bytes: Uint8Array): boolean {
  return traceFormat(bytes) !== undefined
}
