// Turns the lines of a log into records within their groups, and notes what it could not make out.
import type { Live } from '../log/drains.ts'
import { setTime } from '../log/time.ts'
import { formatValue } from '../log/value.ts'
import { headingOf, isDockerLine } from './formats.ts'
import { ComponentGroups, EntryGroups, SpanGroups } from './groups.ts'
import { fieldsFrom, fromEntry, fromObject, fromSpan, fromText, isEntry, liftTracing } from './records.ts'
import { logTooLarge, MAX_LOG_BYTES, startOfRecord } from './sniff.ts'
import { type Members, parseJson, parseLogfmt } from './syntax.ts'

/** Docker cuts a long line into pieces of 16 kB, and a UTF-16 unit stands for at most three bytes. */
const SHORTEST_DOCKER_PIECE = Math.floor(16_384 / 3)
const MOST_LEVELS_NOTED = 5

/** What Docker adds to a line: its stream, its time and the container's labels. */
type Wrapper = Members

export class LineReader {
  /** Whether a line has been a record, rather than plain text. */
  hasRecord = false
  readonly #tell: Live
  readonly #entries: EntryGroups
  readonly #spans: SpanGroups
  readonly #components = new ComponentGroups()
  /** By stream, the start of a line that Docker has cut into pieces. */
  readonly #pieces = new Map<unknown, { text: string; wrapper: Wrapper }>()
  /** By what they are about, so that each fault is noted where it first occurs. */
  readonly #notes = new Map<string, string>()
  #unknownLevels = 0
  #hasText = false
  #line = 0

  constructor(tell: Live) {
    this.#tell = tell
    this.#entries = new EntryGroups(tell)
    this.#spans = new SpanGroups(tell)
  }

  get notes(): string[] {
    const allText = 'No line is in a known format, so each is kept as text, at the level info.'
    return [...(this.#hasText && !this.hasRecord ? [allText] : []), ...this.#notes.values()]
  }

  /** `isLast` means that the file ends within this line. */
  read(text: string, line: number, isLast: boolean): void {
    this.#line = line
    this.#read(text, isLast, undefined)
  }

  /** Reads what is left of lines whose last piece never came. */
  end(): void {
    for (const { text, wrapper } of this.#pieces.values()) this.#read(text, true, wrapper)
    this.#pieces.clear()
  }

  #read(line: string, isLast: boolean, wrapper: Wrapper | undefined): void {
    if (this.#readRecord(line, wrapper) || line.trim() === '') return
    // A record may follow text that lacked its line end, or a record that a crash cut off.
    const start = startOfRecord(line.slice(1)) + 1
    const rest = start > 0 && parseJson(line.slice(start)) ? line.slice(start) : ''
    const text = line.slice(0, line.length - rest.length)
    const isCutOff = isLast ? /^\{("|$)/.test(text) : startOfRecord(text) === 0
    if (isCutOff)
      this.#note('cut off', `The log is cut off in line ${this.#line}. What there is of that line is kept as text.`)
    else this.#hasText = true
    const fields = { ...wrapper, line: this.#line }
    const record = fromText(
      text,
      isCutOff ? { level: 'warn', ty: 'CutOff', fields } : { level: 'info', ty: 'Text', fields },
    )
    if (wrapper) setTime(record, headingOf(wrapper).time?.value.ms)
    this.#tell('record', record, this.#spans.find([]))
    this.#readRecord(rest, wrapper)
  }

  #readRecord(line: string, wrapper: Wrapper | undefined): boolean {
    const members = parseJson(line) ?? parseLogfmt(line)
    if (!members) return false
    if (!wrapper && isDockerLine(members)) {
      this.#unwrap(members, line)
      return true
    }
    this.hasRecord = true
    if (!isEntry(members)) this.#readObject(members, line, wrapper)
    else if (members.kind === 'end') this.#entries.end(fromEntry(members, line), members.path, members.in)
    else this.#entries.add(fromEntry(members, line), members.path, members.in, members.id)
    return true
  }

  #unwrap({ log, ...rest }: Members & { log: string }, line: string): void {
    const wrapper = fieldsFrom(rest, undefined, line)
    const text = (this.#pieces.get(rest.stream)?.text ?? '') + log
    this.#pieces.delete(rest.stream)
    if (text.length > MAX_LOG_BYTES) throw logTooLarge()
    if (log.length >= SHORTEST_DOCKER_PIECE && !log.endsWith('\n')) this.#pieces.set(rest.stream, { text, wrapper })
    else this.#read(text.replace(/\r?\n$/, ''), false, wrapper)
  }

  #readObject(members: Members, line: string, wrapper: Wrapper | undefined): void {
    const { event, spans } = liftTracing(members) ?? { event: members, spans: [] }
    const heading = headingOf(event)
    const { level } = heading
    if (!level) {
      this.#note(
        'format',
        `Line ${this.#line} is the first in no known format. It has no level that can be found, and counts as info.`,
      )
    } else if (!level.value && this.#unknownLevels < MOST_LEVELS_NOTED) {
      const word = formatValue(event[level.key]).slice(0, 40)
      if (!this.#notes.has(`level ${word}`)) this.#unknownLevels++
      this.#note(
        `level ${word}`,
        `Line ${this.#line} is the first with the level "${word}", which is not known. It counts as info.`,
      )
    }

    const isBunyan = event.v === 0
    const component = isBunyan && typeof event.component === 'string' ? event.component : undefined
    const named = component === undefined ? undefined : this.#components.find(component)
    const record = fromObject(event, heading, line, named && 'component')
    if (wrapper) {
      record.fields = { ...wrapper, ...record.fields }
      if (!heading.time) setTime(record, headingOf(wrapper).time?.value.ms)
    }
    const groups = named ?? this.#spans.find(spans.map((span) => fromSpan(span, line)))
    if (isBunyan) this.#components.note({ record, groups, component })
    this.#tell('record', record, groups)
  }

  #note(about: string, note: string): void {
    if (!this.#notes.has(about)) this.#notes.set(about, note)
  }
}
