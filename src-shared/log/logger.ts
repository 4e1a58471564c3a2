import { evaluated, fieldsFirst, joinNames, type OrLater, toFields, toNames } from './arguments.ts'
import { type Drain, guard } from './drains.ts'
import { DETAIL, type Level, type Levels, parseLevels } from './levels.ts'
import {
  type Fields,
  type GroupRecord,
  type Head,
  type HeadLike,
  lazy,
  type LogRecord,
  NO_NAMES,
  type RecordHead,
  toHead,
} from './record.ts'
import { Scope } from './scope.ts'
import { detach } from './snapshot.ts'
import { fillTemplate } from './template.ts'
import { withFinally } from './finally.ts'
import { setTime, timeOf } from './time.ts'
import { formatValue, MAX_VALUE_DEPTH } from './value.ts'

type Body = (log: Logger) => void

/**
 * Logs a `T`, given what the value itself does not know: often a closure from its indices to names. `index` is its
 * place in the collection that holds it.
 */
export type Log<T, Cx = void> = (log: Logger, head: Head, value: T, cx: Cx, index?: number) => void

/** What a child logger adds to each record that it writes. */
export type Context = Pick<Head, 'names' | 'fields'>

/** A message's first argument: its template, or fields or an error, as with pino. `unknown`, since a `catch` gives that. */
type Said = unknown
/** Its second: fields, a function that gives them, an error, or the template that follows fields or an error. */
type Given = unknown

/** What a logger inherits from its parent. */
interface Settings {
  readonly levels: Levels
  readonly context: Context
  /** Whether what would be lazy is computed at once. */
  readonly isEager: boolean
}

const { error: ERROR, warn: WARN, info: INFO, debug: DEBUG, trace: TRACE } = DETAIL
const NO_HEAD: Head = {}

export interface LoggerOptions {
  drain: Drain
  /** A setting such as `info,order=trace`; `debug` unless given. */
  levels?: Levels | string
  /** Told of the drain's first failure; `console.error` unless given. The program carries on. */
  onDrainError?: (error: unknown) => void
}

// eslint-disable-next-line no-console -- When the drain itself fails, there is nowhere else to say so.
export function createLogger({ drain, levels = 'debug', onDrainError = console.error }: LoggerOptions): Logger {
  const parsed = typeof levels === 'string' ? parseLevels(levels) : levels
  const settings = { levels: parsed, context: NO_HEAD, isEager: false }
  return new Logger(Scope.top(guard(drain, onDrainError)), settings, DETAIL[parsed.default], 'debug')
}

/**
 * Writes records into one group. Whatever is lazy (`later`, `svg` and the collections) reads its data on first use,
 * so log data that goes on changing through `now`.
 */
export class Logger {
  readonly #scope: Scope
  readonly #settings: Settings
  /** The most detail that is kept. */
  readonly #detail: number
  /** The level of a record that states none. */
  readonly #level: Level
  /** In a stage: what is still to be written at its end. */
  #deferred: Body[] | undefined

  /** Use `createLogger`. */
  constructor(scope: Scope, settings: Settings, detail: number, level: Level) {
    this.#scope = scope
    this.#settings = settings
    this.#detail = detail
    this.#level = level
  }

  enabled(level: Level): boolean {
    return DETAIL[level] <= this.#detail
  }

  /** A logger into the same group with which nothing is lazy: collections and pictures are recorded as they are now. */
  get now(): Logger {
    return new Logger(this.#scope, { ...this.#settings, isEager: true }, this.#detail, this.#level)
  }

  /** A logger into the same group, whose records all carry these names and fields too. Any other key is a field. */
  child(given: Context | (Context & Fields)): Logger {
    const { names, fields, ...others }: Context = toFields(given) ?? {}
    const outer = this.#settings.context
    const own = Object.keys(others).length > 0 ? { ...others, ...toFields(fields) } : toFields(fields)
    const context = {
      names: joinNames(outer.names, toNames(names)),
      fields: own ? { ...outer.fields, ...own } : outer.fields,
    }
    return new Logger(this.#scope, { ...this.#settings, context }, this.#detail, this.#level)
  }

  /**
   * A group with its own level from the setting, and its time in the field `ms`. A failure is logged and rethrown.
   * If `body` returns a promise, the stage lasts until that settles.
   */
  stage<T>(name: string, body: (log: Logger) => T): T {
    const own = this.#settings.levels.stages.get(name)
    const group = this.#newGroup({ name }, 'info')
    const log = new Logger(this.#scope.inner(group), this.#settings, own ? DETAIL[own] : this.#detail, 'debug')
    // If `info` is off, a stage without records is dropped at its end, so nothing may be deferred past that.
    if (log.enabled('info')) {
      this.#scope.tell('begin', group)
      log.#deferred = []
    }
    const start = performance.now()
    const end = (): void => this.#endStage(group, log, Math.round((performance.now() - start) * 1000) / 1000)
    return withFinally(
      () => body(log),
      end,
      (error) => log.#logFailure(error),
    )
  }

  async stageAsync<T>(name: string, body: (log: Logger) => Promise<T>): Promise<T> {
    return this.stage(name, async (log) => body(log))
  }

  /**
   * A group whose body runs now, and lasts until a promise that it returns settles. If the group is filtered out, its
   * warnings and errors go to the enclosing one.
   */
  group<T>(headLike: HeadLike, body: (log: Logger) => T): T {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (!this.enabled(level)) return body(new Logger(this.#scope, this.#settings, Math.min(this.#detail, WARN), level))
    const group = this.#newGroup(head, level)
    const scope = this.#scope.inner(group)
    this.#scope.tell('begin', group)
    const log = new Logger(scope, this.#settings, this.#detail, level)
    // The body may have added to the head's fields.
    return withFinally(
      () => body(log),
      () => scope.close(this.#label(group, head, level)),
    )
  }

  /** A group whose body runs on the first use of its `val`, and never if it is filtered out. */
  later(headLike: HeadLike, body: Body): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (!this.enabled(level)) return
    const fill = (): LogRecord[] => {
      const group = this.#label({ kind: 'group', val: [] as LogRecord[] }, head, level)
      const scope = this.#scope.inner(group, true)
      scope.fill(() => new Logger(scope, this.#settings, this.#detail, level).#run(body))
      return group.val
    }
    this.#add(this.#label(this.#settings.isEager ? { kind: 'group', val: fill() } : lazy('group', fill), head, level))
  }

  /** Writes the last records of a stage on the first use of the stage's `val`. Anywhere else, `body` runs now. */
  defer(body: Body): void {
    if (this.#deferred && !this.#settings.isEager) this.#deferred.push(body)
    else if (this.#detail > DETAIL.off) this.#run(body)
  }

  error(template: Said, fields?: Given, head?: HeadLike): void {
    if (this.#detail >= ERROR) this.#say('error', template, fields, head)
  }

  warn(template: Said, fields?: Given, head?: HeadLike): void {
    if (this.#detail >= WARN) this.#say('warn', template, fields, head)
  }

  info(template: Said, fields?: Given, head?: HeadLike): void {
    if (this.#detail >= INFO) this.#say('info', template, fields, head)
  }

  debug(template: Said, fields?: Given, head?: HeadLike): void {
    if (this.#detail >= DEBUG) this.#say('debug', template, fields, head)
  }

  trace(template: Said, fields?: Given, head?: HeadLike): void {
    if (this.#detail >= TRACE) this.#say('trace', template, fields, head)
  }

  string(headLike: HeadLike, text: OrLater<string>): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (this.enabled(level)) this.#add(this.#label({ kind: 'string', val: formatValue(evaluated(text)) }, head, level))
  }

  /** A picture, drawn on the first use of its `val`. If `draw` throws, the picture shows the error. */
  svg(headLike: HeadLike, draw: () => string): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (!this.enabled(level)) return
    const picture = this.#settings.isEager ? { kind: 'svg' as const, val: drawn(draw) } : lazy('svg', () => drawn(draw))
    this.#add(this.#label(picture, head, level))
  }

  /** One member of a collection, kept in the field `value`. */
  element(headLike: HeadLike, value: unknown): void {
    const head = toHead(headLike)
    const level = head.level ?? this.#level
    if (this.enabled(level)) this.#message(level, '{value}', { value }, head)
  }

  /** One entry of a map, kept in the fields `key` and `value`. It reads `key -> value`, or is a group if that is a Map. */
  pair(headLike: HeadLike, key: unknown, value: unknown): void {
    this.#pair(toHead(headLike), key, value, [])
  }

  /** A lazy group of pairs. `describe` gives each its head, and so its names. */
  map<K, V>(head: HeadLike, entries: OrLater<Iterable<readonly [K, V]>>, describe?: (key: K, value: V) => Head): void {
    this.later(head, (log) => {
      for (const [key, value] of evaluated(entries)) log.pair(describe?.(key, value) ?? NO_HEAD, key, value)
    })
  }

  /** A lazy group of elements. */
  set<T>(head: HeadLike, items: OrLater<Iterable<T>>, describe?: (item: T) => Head): void {
    this.later(head, (log) => {
      for (const item of evaluated(items)) log.element(describe?.(item) ?? NO_HEAD, item)
    })
  }

  /** A lazy group of elements, each with its place in the field `index`. */
  sequence<T>(head: HeadLike, items: OrLater<Iterable<T>>, describe?: (item: T, index: number) => Head): void {
    this.later(head, (log) => {
      let index = 0
      for (const item of evaluated(items)) {
        const itemHead = describe?.(item, index) ?? NO_HEAD
        log.element({ ...itemHead, fields: { index: index++, ...itemHead.fields } }, item)
      }
    })
  }

  /** Logs a value in the way that `how` says, with a context such as a closure from indices to names. */
  value<T, Cx>(head: HeadLike, value: T, how: Log<T, Cx>, cx: Cx): void {
    if (this.#detail > DETAIL.off) how(this, toHead(head), value, cx)
  }

  #pair(head: Head, key: unknown, value: unknown, within: readonly unknown[]): void {
    const level = head.level ?? this.#level
    if (!this.enabled(level)) return
    if (!(value instanceof Map) || value.size === 0 || within.includes(value) || within.length >= MAX_VALUE_DEPTH) {
      return this.#message(level, '{key} -> {value}', { key, value }, head)
    }
    const name = [head.name, formatValue(key)].filter(Boolean).join(': ')
    this.group({ ...head, name }, (log) => {
      for (const [innerKey, item] of value) log.#pair(NO_HEAD, innerKey, item, [...within, value])
    })
  }

  #endStage(group: GroupRecord, log: Logger, ms: number): void {
    const scope = log.#scope
    const deferred = log.#deferred ?? []
    const runDeferred = (): void => {
      // A deferred body may defer another.
      for (const body of deferred) log.#run(body)
      log.#deferred = undefined
    }
    const head = { name: group.name, fields: { ms } }
    const isLazy = deferred.length > 0 && !scope.isLive
    if (!isLazy) runDeferred()
    this.#scope.tell('end', this.#label(group, head, 'info'))
    if (!isLazy) return scope.close(group.val.length > 0 || log.enabled('info') ? group : undefined)

    const fill = (): LogRecord[] => {
      scope.fill(runDeferred)
      return group.val
    }
    const stage = this.#label(lazy('group', fill), head, 'info')
    setTime(stage, timeOf(group))
    scope.close(stage)
  }

  /** A mistake in logging is logged, and never thrown at whoever reads the log. */
  #run(body: Body): void {
    try {
      const result: unknown = body(this)
      if (result instanceof Promise) result.catch((error) => this.#logFailure(error))
    } catch (error) {
      this.#logFailure(error)
    }
  }

  #logFailure(error: unknown): void {
    this.error('failed: {error}', { error })
  }

  #say(level: Level, first: Said, second: Given | undefined, headLike: HeadLike | undefined): void {
    const head = headLike ? toHead(headLike) : NO_HEAD
    if (typeof first === 'string') return this.#message(level, first, toFields(evaluated(second)), head)
    const [template, fields] = fieldsFirst(first, second)
    this.#message(level, template, fields, head)
  }

  #message(level: Level, template: string, own: Fields | undefined, head: Head): void {
    const { ty, name } = head
    const names = this.#namesOf(head)
    const fields = this.#fieldsOf(head, own)
    const val = fillTemplate(template, fields)
    // Most records are messages, and an object that is made whole is smaller and quicker than one that grows.
    const record: LogRecord = !fields
      ? { kind: 'string', val, template, level, names }
      : ty === undefined
        ? { kind: 'string', val, template, level, names, fields }
        : { kind: 'string', val, template, level, names, ty, fields }
    if (ty !== undefined && !fields) record.ty = ty
    if (name !== undefined) record.name = formatValue(name)
    this.#add(record)
  }

  #add(record: LogRecord): void {
    if (!this.#scope.isLazy) setTime(record, Date.now())
    this.#scope.add(record)
  }

  #newGroup(head: Head, level: Level): GroupRecord {
    const group = this.#label({ kind: 'group', val: [] as LogRecord[] }, head, level)
    if (!this.#scope.isLazy) setTime(group, Date.now())
    return group
  }

  /** Completes a new record in place: copying it would force a lazy value. */
  #label<const Value extends object>(value: Value, head: Head, level: Level): Mutable<Value> & RecordHead {
    const record = value as Value & RecordHead
    record.level = level
    record.names = this.#namesOf(head)
    if (head.name !== undefined) record.name = formatValue(head.name)
    if (head.ty !== undefined) record.ty = head.ty
    const fields = this.#fieldsOf(head, undefined)
    if (fields) record.fields = fields
    return record
  }

  #namesOf({ names }: Head): readonly string[] {
    return joinNames(toNames(names), this.#settings.context.names) ?? NO_NAMES
  }

  #fieldsOf({ fields }: Head, own: Fields | undefined): Fields | undefined {
    const outer = this.#settings.context.fields
    return outer || fields ? detach({ ...outer, ...toFields(fields), ...own }) : own && detach({ ...own })
  }
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

/** A picture that fails must not take the rest of the log with it. */
function drawn(draw: () => string): string {
  try {
    return formatValue(evaluated(draw))
  } catch (error) {
    const text = formatValue(error).replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 40"><text x="8" y="24" fill="red">failed: ${text}</text></svg>`
  }
}
