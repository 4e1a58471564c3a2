// Reads another program's log as it comes. The file is untrusted, and no line is lost.
import type { Live } from '../log/drains.ts'
import type { LogRecord } from '../log/index.ts'
import { LineReader } from './lines.ts'
import { decoderFor, logTooLarge, MAX_LOG_BYTES, MAX_LOG_LINES } from './sniff.ts'

/** An empty object takes two bytes in a file and about sixty in memory. */
const MAX_COLLECTIONS = 10_000_000
/** Bytes are decoded a piece at a time, so that a large file is never one string. */
const PIECE_BYTES = 2 ** 20
const LINE_END = /\r\n?|\n/
const [NEWLINE, RETURN, BRACKET, BRACE] = [0x0a, 0x0d, 0x5b, 0x7b]

/** Tells of each record in a stream of bytes. It does not gather them, so the stream may be endless. */
export class LogParser {
  readonly #reader: LineReader
  #decoder: ReturnType<typeof decoderFor> | undefined
  /** What has come while there are too few bytes to tell the encoding. */
  #start = new Uint8Array()
  #unfinished = ''
  #endedInReturn = false
  #lines = 0
  #garbledLine: number | undefined

  constructor(tell: Live) {
    this.#reader = new LineReader(tell)
  }

  /** What the user should know of the file, in sentences. */
  get notes(): string[] {
    const garbled = `Line ${this.#garbledLine} is the first with bytes that are not ${this.#decoder?.encoding.toUpperCase()}. They show as \ufffd.`
    return [...(this.#garbledLine ? [garbled] : []), ...this.#reader.notes]
  }

  /** Whether a line has been a record, rather than plain text. */
  get hasRecord(): boolean {
    return this.#reader.hasRecord
  }

  /** Takes the next bytes, cut anywhere. A line waits for its end. */
  push(bytes: Uint8Array): void {
    if (!this.#decoder) {
      if (this.#start.length > 0) bytes = new Uint8Array([...this.#start, ...bytes])
      if (bytes.length < 2) return void (this.#start = bytes.slice())
      this.#decoder = decoderFor(bytes)
    }
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      this.#take(this.#decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true }))
    }
  }

  /** Reads a last line that has no end. */
  end(): void {
    this.#take(this.#decoder ? this.#decoder.decode() : decoderFor(this.#start).decode(this.#start))
    const last = this.#unfinished
    this.#start = new Uint8Array()
    this.#unfinished = ''
    if (last) this.#read(last, true)
    this.#reader.end()
  }

  #take(text: string): void {
    if (text === '') return
    const lines = text.slice(this.#endedInReturn && text[0] === '\n' ? 1 : 0).split(LINE_END)
    this.#endedInReturn = text.endsWith('\r')
    lines[0] = this.#unfinished + lines[0]
    this.#unfinished = lines.pop() ?? ''
    if (this.#unfinished.length > MAX_LOG_BYTES) throw logTooLarge()
    for (const line of lines) this.#read(line, false)
  }

  #read(line: string, isLast: boolean): void {
    this.#lines++
    if (!isLast && line.includes('\ufffd')) this.#garbledLine ??= this.#lines
    this.#reader.read(line, this.#lines, isLast)
  }
}

/** Gathers a log as a tree, within the limits. */
export class LogReader {
  /** Grows in place, and so do its groups. */
  readonly log: LogRecord[] = []
  /** How many records it holds, at any depth. */
  size = 0
  readonly #parser = new LogParser((event, record, groups) => {
    if (event === 'end') return
    const siblings = groups.at(-1)?.val ?? this.log
    siblings.push(record)
    this.size++
  })
  #counts = { bytes: 0, newlines: 0, returns: 0, collections: 0 }

  get notes(): string[] {
    return this.#parser.notes
  }

  /** Takes the next bytes, cut anywhere. Past a limit it throws a `TraceError`, and the log stays as it was. */
  push(chunks: readonly Uint8Array[]): void {
    for (const bytes of chunks) this.#count(bytes)
    for (const bytes of chunks) this.#parser.push(bytes)
  }

  /** Call it once no more will come: it reads a last line that has no end. */
  end(): void {
    this.#parser.end()
  }

  #count(bytes: Uint8Array): void {
    let { newlines, returns, collections } = this.#counts
    const total = this.#counts.bytes + bytes.length
    if (total > MAX_LOG_BYTES) throw logTooLarge()
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at]
      if (byte === NEWLINE) newlines++
      else if (byte === RETURN) returns++
      else if (byte === BRACE || byte === BRACKET) collections++
    }
    if (Math.max(newlines, returns) > MAX_LOG_LINES) throw logTooLarge(`${MAX_LOG_LINES.toLocaleString('en')} lines`)
    if (collections > MAX_COLLECTIONS) throw logTooLarge(`${MAX_COLLECTIONS / 1e6} million lists and objects`)
    this.#counts = { bytes: total, newlines, returns, collections }
  }
}

/** Reads a whole file. */
export function readLog(chunks: readonly Uint8Array[]): Pick<LogReader, 'log' | 'size' | 'notes'> {
  const reader = new LogReader()
  reader.push(chunks)
  reader.end()
  return reader
}
