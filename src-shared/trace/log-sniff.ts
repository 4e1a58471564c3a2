// What a caller needs before it loads the reader of other programs' logs: whether a file is one, and how large it may be.
import { TraceError, traceFormat } from './sniff.ts'

export const MAX_LOG_BYTES = 200_000_000
export const MAX_LOG_LINES = 500_000

/** How many bytes of a file's start `isLog` reads. A program may print much before its first record. */
export const LOG_HEAD_BYTES = 65_536

const ENDING = /\.(jsonl|ndjson|bunyan|log)$/i
const TRACE = /^\s*\{\s*"limner"/
/** How the lines of `jsonLines`, `bunyan`, Bunyan and pino start, which tells even one that is cut off. */
const KNOWN_START =
  /\{"(?:path":\[.{0,2000}\],"kind":"|v":0,"|level":(?:\d+|"\w+"),"(?:time|pid|msg)":|name":"[^"]*","hostname":")/

/** Whether a file is some program's log, and neither a trace nor a description. One with no record yet is told by its name. */
export function isLog(bytes: Uint8Array, name = ''): boolean {
  const head = decoderFor(bytes).decode(bytes.subarray(0, LOG_HEAD_BYTES))
  if (TRACE.test(head) || traceFormat(bytes) === 'cbor') return false
  if (ENDING.test(name) && !head.includes('\0')) return true
  return head.split(/[\r\n]+/).some((line) => startOfRecord(line.trimStart()) === 0 || isRecord(line))
}

/** Where a record of a known form starts in a line, or -1. */
export function startOfRecord(line: string): number {
  return line.search(KNOWN_START)
}

function isRecord(line: string): boolean {
  const object = parseObject(line)
  return object !== undefined && 'level' in object && ['msg', 'message', 'time', 'kind'].some((key) => key in object)
}

export function parseObject(line: string): Record<string, unknown> | undefined {
  const text = line.trim()
  // Throwing is slow, and a log may be full of other text.
  if (!/^\{\s*"/.test(text) || !text.endsWith('}')) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** UTF-8, but for the UTF-16 that PowerShell's `>` writes. It needs the first two bytes. */
export function decoderFor([first, second]: Uint8Array): InstanceType<typeof TextDecoder> {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return new TextDecoder('utf-16le')
  return new TextDecoder((first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8')
}

export function logTooLarge(limit = `${MAX_LOG_BYTES / 1e6} MB`): TraceError {
  return new TraceError(`This log is over the limit of ${limit}. Open a part of it, as \`tail\` or \`grep\` gives one.`)
}
