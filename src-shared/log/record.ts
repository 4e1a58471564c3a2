import type { Level } from './levels.ts'

export type Fields = Readonly<Record<string, unknown>>

/** What a record says about itself, apart from its value. */
export interface Head {
  name?: string
  /** The type of the value, such as `SolvedLocs`. */
  ty?: string
  /** The search terms that the record answers to. */
  names?: readonly string[]
  /** The level of the enclosing group unless given; `debug` outside groups and directly in a stage. */
  level?: Level
  fields?: Fields
}

/** A plain string is short for `{ name }`. */
export type HeadLike = Head | string

export interface RecordHead {
  name?: string
  ty?: string
  names: readonly string[]
  level: Level
  /** The message before its `{field}` holes were filled. */
  template?: string
  fields?: Fields
}

export interface StringRecord extends RecordHead {
  kind: 'string'
  readonly val: string
}

export interface GroupRecord extends RecordHead {
  kind: 'group'
  /** May be computed on first use. */
  readonly val: LogRecord[]
}

export interface SvgRecord extends RecordHead {
  kind: 'svg'
  /** May be computed on first use. */
  readonly val: string
}

export type LogRecord = StringRecord | GroupRecord | SvgRecord

export const NO_NAMES: readonly string[] = Object.freeze([])

/** A record's value as text. A picture is only mentioned, and a group has none. */
export function textOf(record: LogRecord): string {
  return record.kind === 'string' ? record.val : record.kind === 'svg' ? '(picture)' : ''
}

export function toHead(head: HeadLike): Head {
  return typeof head === 'object' ? head : { name: head }
}

/** `val` is an own, enumerable getter, so that JSON.stringify, spreading and structuredClone all see it. */
class Lazy<Kind, Value> {
  declare kind: Kind
  declare readonly val: Value
  #compute: (() => Value) | undefined
  #value: Value | undefined

  constructor(kind: Kind, compute: () => Value) {
    this.kind = kind
    this.#compute = compute
    Object.defineProperty(this, 'val', Lazy.#val)
  }

  // One getter for all records lets them share a hidden class.
  static readonly #val: PropertyDescriptor = {
    enumerable: true,
    get(this: Lazy<unknown, unknown>): unknown {
      if (this.#compute) {
        this.#value = this.#compute()
        this.#compute = undefined
      }
      return this.#value
    },
  }
}

/** The kind and value of a record whose value is computed on first use. */
export function lazy<const Kind, Value>(kind: Kind, compute: () => Value): { kind: Kind; readonly val: Value } {
  return new Lazy(kind, compute)
}
