// Reads what `jsonLines`, `bunyan`, Bunyan and pino write, as it comes. The file is untrusted, and no line is lost.
import type { Live } from '../log/drains.ts'
import type { LogRecord } from '../log/index.ts'
import { ComponentGroups, EntryGroups, TOP } from './log-groups.ts'
import { fromEntry, fromObject, fromText, isEntry } from './log-lines.ts'
import { decoderFor, logTooLarge, MAX_LOG_BYTES, MAX_LOG_LINES, parseObject, startOfRecord } from './log-sniff.ts'

/** An empty object takes two bytes in a file and about sixty in memory. */
const MAX_COLLECTIONS = 10_000_000
/** Bytes are decoded a piece at a time, so that a large file is never one string. */
const PIECE_BYTES = 2 ** 20
const LINE_END = /\r\n?|\n/
const [NEWLINE, RETURN, BRACKET, BRACE] = [0x0a, 0x0d, 0x5b, 0x7b]

/** Tells of each record in a stream of bytes. It does not gather them, so the stream may be endless. */
export class LogParser {
  readonly #tell: Live
  readonly #entries: EntryGroups
  readonly #components = new ComponentGroups()
  #decoder: ReturnType<typeof decoderFor> | undefined
  /** What has come while there are too few bytes to tell the encoding. */
  #start = new Uint8Array()
  #unfinished = ''
  #endedInReturn = false
  #lines = 0
  #garbledLine: number | undefined
  #cutOffLine: number | undefined

  constructor(tell: Live) {
    this.#tell = tell
    this.#entries = new EntryGroups(tell)
  }

  /** What the user should know of the file, in sentences. */
  get notes(): string[] {
    const garbled = `Line ${this.#garbledLine} is the first with bytes that are not ${this.#decoder?.encoding.toUpperCase()}. They show as \ufffd.`
    const cutOff = `The log is cut off in line ${this.#cutOffLine}. What there is of that line is kept as text.`
    return [...(this.#garbledLine ? [garbled] : []), ...(this.#cutOffLine ? [cutOff] : [])]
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
    if (this.#readRecord(line) || line.trim() === '') return
    // A record may follow text that lacked its line end, or a record that a crash cut off.
    const start = startOfRecord(line.slice(1)) + 1
    const rest = start > 0 && parseObject(line.slice(start)) ? line.slice(start) : ''
    const text = line.slice(0, line.length - rest.length)
    const isCutOff = startOfRecord(text) === 0 || (isLast && /^\{("|$)/.test(text))
    if (isCutOff) this.#cutOffLine ??= this.#lines
    const head = isCutOff ? ({ level: 'warn', ty: 'CutOff' } as const) : ({ level: 'info', ty: 'Text' } as const)
    this.#tell('record', fromText(text, this.#lines, head), TOP)
    this.#readRecord(rest)
  }

  #readRecord(line: string): boolean {
    const json = parseObject(line)
    if (!json) return false
    if (isEntry(json)) {
      const record = fromEntry(json, line)
      if (json.kind === 'end') this.#entries.end(record, json.path, json.in)
      else this.#entries.add(record, json.path, json.in, json.id)
      return true
    }
    const isBunyan = json.v === 0
    const component = isBunyan && typeof json.component === 'string' ? json.component : undefined
    const groups = component === undefined ? undefined : this.#components.find(component)
    const record = fromObject(json, line, groups && 'component')
    if (isBunyan) this.#components.note({ record, groups: groups ?? TOP, component })
    this.#tell('record', record, groups ?? TOP)
    return true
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
