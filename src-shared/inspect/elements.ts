import { append } from '../arrays.ts'
import type { Arrow, Drawing, Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { fold } from './pattern.ts'

/** A name that stands for elements, as a named chain or a row's index does. */
export function aliasOf({ fields }: LogRecord): { alias: string; elements: unknown[] } | undefined {
  if (typeof fields?.alias !== 'string' || !Array.isArray(fields.elements)) return undefined
  return { alias: fields.alias, elements: fields.elements }
}

/** The names of a drawing's boxes and arrows, or of the elements in a log's pictures. The keys of its maps are folded. */
export class ElementNames {
  /** Every id, boxes first, in the drawing's order. */
  readonly ids = new Set<Id>()
  readonly arrows = new Map<Id, Arrow>()
  readonly byId = new Map<string, Id[]>()
  /** By a box's text or an arrow's label. */
  readonly byText = new Map<string, Id[]>()
  readonly byAlias = new Map<string, Id[]>()
  readonly #boxes: Drawing['boxes']
  #byEnds: Map<string, Id[]> | undefined
  /** The ids that some arrow has as a label. */
  readonly #alsoLabels = new Set<Id>()

  constructor(drawing: Drawing, records: readonly LogRecord[], pictured: Iterable<Id> = []) {
    this.#boxes = drawing.boxes
    for (const id of pictured) this.#add(id, [])
    for (const { id, label } of drawing.boxes) this.#add(id, [label])
    for (const arrow of drawing.arrows) {
      const labels = arrow.labels.map(({ text }) => text)
      this.arrows.set(arrow.id, arrow)
      this.#add(arrow.id, labels)
    }
    for (const { labels } of drawing.arrows)
      for (const { text } of labels) if (this.ids.has(text)) this.#alsoLabels.add(text)
    for (const record of records) {
      const alias = aliasOf(record)
      if (alias) for (const id of this.#known(alias.elements)) append(this.byAlias, fold(alias.alias), id)
    }
  }

  /** Arrows by `from → to`, with the ids of their ends and with their texts. Few searches need it. */
  get byEnds(): ReadonlyMap<string, Id[]> {
    if (!this.#byEnds) {
      this.#byEnds = new Map()
      const texts = new Map(this.#boxes.map(({ id, label }) => [id, label || id]))
      for (const { id, from, to } of this.arrows.values())
        for (const ends of new Set([`${from} → ${to}`, `${texts.get(from)} → ${texts.get(to)}`].map(fold)))
          append(this.#byEnds, ends, id)
    }
    return this.#byEnds
  }

  has(name: string): boolean {
    return this.#mapsFor(name).some((map) => map.has(name))
  }

  anyStartsWith(start: string): boolean {
    for (const map of this.#mapsFor(start)) for (const name of map.keys()) if (name.startsWith(start)) return true
    return false
  }

  /** All the elements that have this whole name. */
  named(name: string): Id[] {
    return [...new Set(this.#mapsFor(name).flatMap((map) => map.get(name) ?? []))]
  }

  /**
   * Adds the elements that a record's own names point to, and tells whether there are any. Texts count only where it
   * gives no id, as two boxes may show the same text.
   */
  collect(record: LogRecord, into: Set<Id>): boolean {
    let ids = this.idsIn(record)
    if (ids.length === 0) ids = record.names.flatMap((name) => this.byText.get(fold(name)) ?? [])
    for (const id of ids) into.add(id)
    return ids.length > 0
  }

  /** The ids that a record gives. A label among its names stands for its arrow, not for a box of that name. */
  idsIn(record: LogRecord): Id[] {
    const alias = aliasOf(record)
    const ids = this.#known(alias ? [...record.names, ...alias.elements] : record.names)
    if (!ids.some((id) => this.#alsoLabels.has(id))) return ids

    const arrows = ids.flatMap((id) => this.arrows.get(id) ?? [])
    const labels = new Set(arrows.flatMap(({ labels }) => labels.map(({ text }) => text)))
    // It may be about that box as well: as an end of the arrow, or as what a field names, such as an obstacle.
    const fields = Object.entries(record.fields ?? {}).flatMap(([key, value]) => (key === 'labels' ? [] : value))
    const meant = new Set([...arrows.flatMap(({ from, to }) => [from, to]), ...fields])
    return ids.filter((id) => !labels.has(id) || meant.has(id))
  }

  /** The elements behind the aliases among these names. */
  aliased(names: readonly string[]): Id[] {
    return names.flatMap((name) => this.byAlias.get(fold(name)) ?? [])
  }

  #mapsFor(name: string): ReadonlyMap<string, Id[]>[] {
    return [this.byId, this.byText, this.byAlias, ...(name.includes('→') ? [this.byEnds] : [])]
  }

  #known(names: readonly unknown[]): Id[] {
    return names.filter((name): name is Id => this.ids.has(name as Id))
  }

  #add(id: Id, texts: string[]): void {
    this.ids.add(id)
    append(this.byId, fold(id), id)
    for (const text of texts) if (text !== '') append(this.byText, fold(text), id)
  }
}
