// What a caller needs before it loads the reader of other programs' logs: whether a file is one, and how large it may be.
import { TraceError, traceFormat } from '../trace/sniff.ts'
import { headingOf, isDockerLine } from './formats.ts'
import { parseJson, parseLogfmt } from './syntax.ts'

export const MAX_LOG_BYTES = 200_000_000
export const MAX_LOG_LINES = 500_000

/** How many bytes of a file's start `isLog` reads. A program may print much before its first record. */
export const LOG_HEAD_BYTES = 65_536

const ENDING = /\.(jsonl|ndjson|bunyan|log)$/i
const TRACE = /^\s*\{\s*"limner"/
/** A drawing that `limner render` wrote, or a like document, which is refused as that. */
const DOCUMENT = /^\s*\{\s*"\w+"\s*:(?:\s*\[|[^\n]*"(?:boxes|arrows)"\s*:\s*\[)[^\n]*\s*$/
/** How the lines of known loggers start, which tells even one that is cut off. */
const KNOWN_START =
  /\{"(?:path":\[.{0,2000}\],"kind":"|v":0,"|level":(?:\d+|"\w+"),"(?:time|ts|pid|msg)":|name":"[^"]*","hostname":"|@t":")/

/** Whether a file is some program's log, and neither a trace nor a description. One with no record yet is told by its name. */
export function isLog(bytes: Uint8Array, name = ''): boolean {
  const head = decoderFor(bytes).decode(bytes.subarray(0, LOG_HEAD_BYTES))
  if (TRACE.test(head) || traceFormat(bytes) === 'cbor') return false
  if (ENDING.test(name) && !head.includes('\0')) return true
  const lines = head.split(/[\r\n]+/).filter((line) => line.trim() !== '')
  if (lines.some(isSurelyRecord)) return true
  return !DOCUMENT.test(head) && 2 * lines.filter(mayBeRecord).length > lines.length
}

/** Where a record of a known form starts in a line, or -1. */
export function startOfRecord(line: string): number {
  return line.search(KNOWN_START)
}

function isSurelyRecord(line: string): boolean {
  if (startOfRecord(line.trimStart()) === 0) return true
  const json = parseJson(line)
  const { level, message, time } = headingOf(json ?? parseLogfmt(line) ?? {})
  if (!json) return Boolean(level?.value && time)
  return isDockerLine(json) || Boolean(level && (message ?? time ?? json.time ?? json.kind ?? json.fields))
}

/** A diagram may have such a line too: a setting in JSON, or boxes called `level=error` and `event=leak`. */
function mayBeRecord(line: string): boolean {
  // Only the start is looked at, since the head may end within the line.
  return /^(\{\s*"[^"]*"\s*:|\[\s*["[{\d-])/.test(line) || headingOf(parseLogfmt(line) ?? {}).level?.value !== undefined
}

/** UTF-8, but for the UTF-16 that PowerShell's `>` writes. It needs the first two bytes. */
export function decoderFor([first, second]: Uint8Array): InstanceType<typeof TextDecoder> {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return new TextDecoder('utf-16le')
  return new TextDecoder((first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8')
}

export function logTooLarge(limit = `${MAX_LOG_BYTES / 1e6} MB`): TraceError {
  return new TraceError(`This log is over the limit of ${limit}. Open a part of it, as \`tail\` or \`grep\` gives one.`)
}
