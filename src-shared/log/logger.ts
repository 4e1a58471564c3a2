import { type Drain, guard } from './drains.ts'
import { DETAIL, type Level, type Levels, parseLevels } from './levels.ts'
import type { Log } from './log.ts'
import { type Fields, type Head, type HeadLike, lazy, type LogRecord, type RecordHead, toHead } from './record.ts'
import { fillTemplate } from './template.ts'

/** A function in place of a value is called only if the value is needed. */
type OrLater<T> = T | (() => T)

type Body = (log: Logger) => void

/** What a child logger adds to each record that it writes. */
export type Context = Pick<Head, 'names' | 'fields'>

const NO_HEAD: Head = {}
const NO_NAMES: readonly string[] = Object.freeze([])

export interface LoggerOptions {
  /** Gets each top-level record once it is complete. */
  drain: Drain
  /** A setting such as `info,order=trace`; `debug` unless given. */
  levels?: Levels | string
  /** Told of the drain's first failure; `console.error` unless given. The program carries on. */
  onDrainError?: (error: unknown) => void
}

// eslint-disable-next-line no-console -- When the drain itself fails, there is nowhere else to say so.
export function createLogger({ drain, levels = 'debug', onDrainError = console.error }: LoggerOptions): Logger {
  const parsed = typeof levels === 'string' ? parseLevels(levels) : levels
  return new Logger(guard(drain, onDrainError), parsed, DETAIL[parsed.default], 'debug', NO_HEAD)
}

/**
 * Writes records into one group. Whatever is lazy (`later`, `svg` and the collections) reads its data on first use,
 * so that data must not change afterwards.
 */
export class Logger {
  readonly #write: Drain
  readonly #levels: Levels
  /** The most detail that is kept. */
  readonly #detail: number
  /** The level of a record that states none. */
  readonly #level: Level
  readonly #context: Context
  /** In a stage: what is still to be written at its end. */
  #deferred: Body[] | undefined

  /** Use `createLogger`. */
  constructor(write: Drain, levels: Levels, detail: number, level: Level, context: Context) {
    this.#write = write
    this.#levels = levels
    this.#detail = detail
    this.#level = level
    this.#context = context
  }

  enabled(level: Level): boolean {
    return DETAIL[level] <= this.#detail
  }

  /** A logger into the same group, whose records all carry these names and fields too. */
  child({ names, fields }: Context): Logger {
    const context = { names: joinNames(this.#context.names, names), fields: joinFields(this.#context.fields, fields) }
    return new Logger(this.#write, this.#levels, this.#detail, this.#level, context)
  }

  /** A group with its own level from the setting, and its time in the field `ms`. A failure is logged and rethrown. */
  stage<T>(name: string, body: (log: Logger) => T): T {
    const { log, end } = this.#beginStage(name)
    try {
      return body(log)
    } catch (error) {
      log.#logFailure(error)
      throw error
    } finally {
      end()
    }
  }

  async stageAsync<T>(name: string, body: (log: Logger) => Promise<T>): Promise<T> {
    const { log, end } = this.#beginStage(name)
    try {
      return await body(log)
    } catch (error) {
      log.#logFailure(error)
      throw error
    } finally {
      end()
    }
  }

  /** A group whose body runs now. If the group is filtered out, its warnings and errors go to the enclosing one. */
  group<T>(headLike: HeadLike, body: (log: Logger) => T): T {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (!this.enabled(level)) {
      return body(new Logger(this.#write, this.#levels, Math.min(this.#detail, DETAIL.warn), level, this.#context))
    }
    const val: LogRecord[] = []
    try {
      return body(this.#into(val, this.#detail, level))
    } finally {
      this.#write(this.#label({ kind: 'group', val }, head, level))
    }
  }

  /** A group whose body runs on the first use of its `val`, and never if it is filtered out. */
  later(headLike: HeadLike, body: Body): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (!this.enabled(level)) return
    const fill = (): LogRecord[] => {
      const val: LogRecord[] = []
      this.#into(val, this.#detail, level).#run(body)
      return val
    }
    this.#write(this.#label(lazy('group', fill), head, level))
  }

  /** Writes the last records of a stage on the first use of the stage's `val`. Anywhere else, `body` runs now. */
  defer(body: Body): void {
    if (this.#deferred) this.#deferred.push(body)
    else if (this.#detail > DETAIL.off) this.#run(body)
  }

  error(template: string, fields?: OrLater<Fields>, head?: HeadLike): void {
    this.#message('error', template, fields, head)
  }

  warn(template: string, fields?: OrLater<Fields>, head?: HeadLike): void {
    this.#message('warn', template, fields, head)
  }

  info(template: string, fields?: OrLater<Fields>, head?: HeadLike): void {
    this.#message('info', template, fields, head)
  }

  debug(template: string, fields?: OrLater<Fields>, head?: HeadLike): void {
    this.#message('debug', template, fields, head)
  }

  trace(template: string, fields?: OrLater<Fields>, head?: HeadLike): void {
    this.#message('trace', template, fields, head)
  }

  string(headLike: HeadLike, text: OrLater<string>): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (this.enabled(level)) this.#write(this.#label({ kind: 'string', val: now(text) }, head, level))
  }

  /** A picture, drawn on the first use of its `val`. */
  svg(headLike: HeadLike, draw: () => string): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (this.enabled(level)) this.#write(this.#label(lazy('svg', draw), head, level))
  }

  /** One member of a collection, kept in the field `value`. */
  element(headLike: HeadLike, value: unknown): void {
    const head = toHead(headLike)
    this.#message(head.level ?? this.#level, '{value}', { value }, head)
  }

  /** One entry of a map, kept in the fields `key` and `value`. It reads `key -> value`. */
  pair(headLike: HeadLike, key: unknown, value: unknown): void {
    const head = toHead(headLike)
    this.#message(head.level ?? this.#level, '{key} -> {value}', { key, value }, head)
  }

  /** A lazy group of pairs. `describe` gives each its head, and so its names. */
  map<K, V>(head: HeadLike, entries: OrLater<Iterable<readonly [K, V]>>, describe?: (key: K, value: V) => Head): void {
    this.later(head, (log) => {
      for (const [key, value] of now(entries)) log.pair(describe?.(key, value) ?? NO_HEAD, key, value)
    })
  }

  /** A lazy group of elements. */
  set<T>(head: HeadLike, items: OrLater<Iterable<T>>, describe?: (item: T) => Head): void {
    this.later(head, (log) => {
      for (const item of now(items)) log.element(describe?.(item) ?? NO_HEAD, item)
    })
  }

  /** A lazy group of elements, each with its place in the field `index`. */
  sequence<T>(head: HeadLike, items: OrLater<Iterable<T>>, describe?: (item: T, index: number) => Head): void {
    this.later(head, (log) => {
      let index = 0
      for (const item of now(items)) {
        const itemHead = describe?.(item, index) ?? NO_HEAD
        log.element({ ...itemHead, fields: { index: index++, ...itemHead.fields } }, item)
      }
    })
  }

  /** Logs a value in the way that `how` says, with a context such as a closure from indices to names. */
  value<T, Cx>(head: HeadLike, value: T, how: Log<T, Cx>, cx: Cx): void {
    if (this.#detail > DETAIL.off) how(this, toHead(head), value, cx)
  }

  #beginStage(name: string): { log: Logger; end: () => void } {
    const own = this.#levels.stages.get(name)
    const val: LogRecord[] = []
    const log = this.#into(val, own ? DETAIL[own] : this.#detail, 'debug')
    // Below `info` a stage is kept only if it has records, which must be known at its end.
    const deferred: Body[] = []
    if (log.enabled('info')) log.#deferred = deferred
    const fill = (): LogRecord[] => {
      for (const body of deferred) log.#run(body)
      return val
    }
    const start = performance.now()
    const end = (): void => {
      if (val.length === 0 && !log.enabled('info')) return
      const ms = Math.round((performance.now() - start) * 1000) / 1000
      const group = deferred.length > 0 ? lazy('group', fill) : { kind: 'group' as const, val }
      this.#write(this.#label(group, { name, fields: { ms } }, 'info'))
    }
    return { log, end }
  }

  /** A mistake in logging is logged, and never thrown at whoever reads the log. */
  #run(body: Body): void {
    try {
      body(this)
    } catch (error) {
      this.#logFailure(error)
    }
  }

  #logFailure(error: unknown): void {
    this.error('failed: {error}', { error })
  }

  #into(records: LogRecord[], detail: number, level: Level): Logger {
    return new Logger((record) => void records.push(record), this.#levels, detail, level, this.#context)
  }

  #message(level: Level, template: string, given: OrLater<Fields> | undefined, headLike: HeadLike = NO_HEAD): void {
    if (!this.enabled(level)) return
    const record = this.#label({ kind: 'string' as const, val: template, template }, toHead(headLike), level)
    const fields = joinFields(record.fields, now(given))
    if (fields) record.fields = fields
    record.val = fillTemplate(template, fields)
    this.#write(record)
  }

  /** Completes a new record in place: copying it would force a lazy value. */
  #label<const Value extends object>(value: Value, head: Head, level: Level): Mutable<Value> & RecordHead {
    const record = value as Value & RecordHead
    record.level = level
    record.names = joinNames(head.names, this.#context.names) ?? NO_NAMES
    if (head.name !== undefined) record.name = head.name
    if (head.ty !== undefined) record.ty = head.ty
    const fields = joinFields(this.#context.fields, head.fields)
    if (fields) record.fields = fields
    return record
  }
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

function now<T>(value: OrLater<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value
}

function joinNames(first: Head['names'], second: Head['names']): Head['names'] {
  return first && second ? [...new Set([...first, ...second])] : (first ?? second)
}

function joinFields(outer: Fields | undefined, inner: Fields | undefined): Fields | undefined {
  return outer && inner ? { ...outer, ...inner } : (inner ?? outer)
}
