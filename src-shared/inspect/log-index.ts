import { append } from '../arrays.ts'
import type { Drawing, Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { aliasOf, ElementNames } from './elements.ts'
import { wordsOf } from './fields.ts'
import { fold } from './pattern.ts'
import { idsInPicture } from './pictures.ts'
import type { Vocabulary } from './query.ts'

/** As much of a result or a trace as a search reads. */
export interface Searchable {
  /** Another program's log has none. Its elements are those of its pictures that have a `data-id`. */
  readonly drawing?: Drawing
  readonly log: readonly LogRecord[]
}

const NO_DRAWING: Drawing = { version: 1, width: 0, height: 0, boxes: [], arrows: [] }

const indexes = new WeakMap<Searchable, LogIndex>()

/** The index of a result, built on first use. That computes the lazy groups, but draws no picture of a layout's. */
export function indexLog(result: Searchable): LogIndex {
  let index = indexes.get(result)
  if (!index) indexes.set(result, (index = new LogIndex(result)))
  return index
}

/** A log laid flat in reading order, where a record is known by its position. */
export class LogIndex implements Vocabulary {
  readonly drawing: Drawing
  readonly isLayout: boolean
  readonly records: LogRecord[] = []
  /** The position of each record's group; -1 at the top. */
  readonly parent: number[] = []
  /** The position after each record and all that it holds. */
  readonly end: number[] = []
  /** Positions by each folded entry of `names`. */
  readonly byName = new Map<string, number[]>()
  /** Positions by the folded `name`. */
  readonly byTitle = new Map<string, number[]>()
  /** Positions by the folded `ty`. */
  readonly byType = new Map<string, number[]>()
  /** How a folded name or title was first written, where that differs. */
  readonly spellings = new Map<string, string>()
  readonly elements: ElementNames
  readonly #pictured = new Set<Id>()
  readonly #aliases: LogRecord[] = []
  #fields: Map<string, string[]> | undefined
  #texts: string[] | undefined
  #positions: Map<LogRecord, number> | undefined

  constructor({ drawing, log }: Searchable) {
    this.drawing = drawing ?? NO_DRAWING
    this.isLayout = drawing !== undefined
    this.#add(log, -1)
    for (const map of [this.byName, this.byTitle]) foldKeys(map, this.spellings)
    foldKeys(this.byType)
    this.elements = new ElementNames(this.drawing, this.#aliases, this.#pictured)
  }

  hasName(name: string): boolean {
    return this.byName.has(name) || this.byTitle.has(name) || this.elements.has(name)
  }

  hasField(field: string): boolean {
    return this.fields.has(field)
  }

  /** The spellings of each folded field name. */
  get fields(): ReadonlyMap<string, string[]> {
    if (!this.#fields) {
      const keys = new Set<string>()
      for (const { fields } of this.records) for (const key in fields) keys.add(key)
      this.#fields = new Map()
      for (const key of keys) append(this.#fields, fold(key), key)
    }
    return this.#fields
  }

  /**
   * Each record's folded message. A picture's markup is not text to search. Other programs say much in fields alone, so
   * there the values count too.
   */
  get texts(): readonly string[] {
    return (this.#texts ??= this.records.map((record) => {
      const text = record.kind === 'string' ? record.val : ''
      return fold(this.isLayout ? text : text + wordsOf(record.fields))
    }))
  }

  get stages(): string[] {
    return [...new Set(this.records.flatMap(({ name }, at) => (name && this.parent[at] < 0 ? [name] : [])))]
  }

  get types(): string[] {
    return this.#distinct('ty')
  }

  get templates(): string[] {
    return this.#distinct('template')
  }

  /** Every name and title of a record, as it was written. */
  *names(): Generator<string> {
    for (const map of [this.byTitle, this.byName]) {
      for (const name of map.keys()) if (!this.elements.byId.has(name)) yield this.spellings.get(name) ?? name
    }
  }

  /** -1 for a record that is not in this log. */
  positionOf(record: LogRecord): number {
    this.#positions ??= new Map(this.records.map((each, at) => [each, at]))
    return this.#positions.get(record) ?? -1
  }

  elementsAt(position: number): Id[] {
    const mask = new Uint8Array(this.records.length)
    mask[position] = 1
    return [...this.elementsIn(mask)]
  }

  /**
   * The elements that some records name, themselves or through their groups. Only where a record names none does an
   * alias count: a record about one box in `2v` does not name the whole row.
   */
  elementsIn(mask: Uint8Array): Set<Id> {
    const ids = new Set<Id>()
    const namesAny = new Array<boolean | undefined>(mask.length)
    const read = (at: number): boolean => {
      if (at < 0) return false
      if (namesAny[at] !== undefined) return namesAny[at]
      const hasOwn = this.elements.collect(this.records[at], ids)
      return (namesAny[at] = read(this.parent[at]) || hasOwn)
    }
    const others = new Set<string>()
    for (let at = 0; at < mask.length; at++) {
      if (mask[at] && !read(at)) for (const name of this.records[at].names) others.add(name)
    }
    for (const id of this.elements.aliased([...others])) ids.add(id)
    return ids
  }

  #distinct(key: 'ty' | 'template'): string[] {
    return [...new Set(this.records.map((record) => record[key]))].filter((value) => value !== undefined)
  }

  #addPicture(svg: string, at: number): void {
    for (const id of idsInPicture(svg)) {
      this.#pictured.add(id)
      append(this.byName, id, at)
    }
  }

  #add(records: readonly LogRecord[], parent: number): void {
    for (const record of records) {
      const at = this.records.push(record) - 1
      this.parent.push(parent)
      this.end.push(at + 1)
      const { kind, names, name, ty } = record
      for (const each of names) append(this.byName, each, at)
      if (name) append(this.byTitle, name, at)
      if (ty) append(this.byType, ty, at)
      const alias = aliasOf(record)
      if (alias) {
        append(this.byName, alias.alias, at)
        this.#aliases.push(record)
      }
      if (kind === 'svg' && !this.isLayout) this.#addPicture(record.val, at)
      if (kind !== 'group') continue
      this.#add(record.val, at)
      this.end[at] = this.records.length
    }
  }
}

/** Folding afterwards does it once for each name, rather than once for each mention. */
function foldKeys(map: Map<string, number[]>, spellings?: Map<string, string>): void {
  for (const [key, positions] of [...map]) {
    const folded = fold(key)
    if (folded === key) continue
    if (!map.has(folded)) spellings?.set(folded, key)
    map.delete(key)
    map.set(folded, map.get(folded)?.concat(positions) ?? positions)
  }
}

/** The source lines that a record cites. */
export function linesOf({ fields }: LogRecord): number[] {
  if (fields?.lines === undefined) return Number.isInteger(fields?.line) ? [fields?.line as number] : []
  return [...new Set([fields.line, fields.lines].flat().filter((line): line is number => Number.isInteger(line)))]
}
