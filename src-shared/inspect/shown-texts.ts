// Records hold ids, which a reader may never have seen. This replaces them with the texts that the diagram shows.
import type { Arrow, Drawing, Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { fillTemplate } from '../log/template.ts'
import { withRecords } from '../log/time.ts'
import { formatValue } from '../log/value.ts'
import * as records from '../records/index.ts'
import { shorten } from '../shorten.ts'
import { fieldText } from './fields.ts'

/** What a sentence calls each box and arrow. */
export type ShownNames = ReadonlyMap<Id, string>

const MOST_WORDS = 50
const LONGEST_QUOTED = 40
const HOLE = /\{(\w+)\}/

const quoted = (text: string): string => `“${shorten(text, LONGEST_QUOTED)}”`

/**
 * A box goes by its text, in quotes unless that is its id too, and an arrow by its ends: `crew → “Feed pump”`. Where two
 * would be called alike, an arrow's label or else the id tells them apart: `“Check” (D)`.
 */
export function shownNames({ boxes, arrows }: Drawing): ShownNames {
  const names = new Map<Id, string>()
  const isTextShared = repeated(boxes.map(({ id, label }) => quoted(label || id)))
  for (const { id, label } of boxes) {
    const text = quoted(label)
    names.set(id, label === id || label.trim() === '' ? id : isTextShared(text) ? `${text} (${id})` : text)
  }

  const ends = ({ from, to }: Arrow): string => `${names.get(from) ?? from} → ${names.get(to) ?? to}`
  const labelled = (arrow: Arrow): string => `${ends(arrow)} (${quoted(arrow.labels.at(0)?.text ?? '')})`
  const [areEndsShared, isLabelShared] = [repeated(arrows.map(ends)), repeated(arrows.map(labelled))]
  for (const arrow of arrows) {
    if (!areEndsShared(ends(arrow))) names.set(arrow.id, ends(arrow))
    else if (arrow.labels.length > 0 && !isLabelShared(labelled(arrow))) names.set(arrow.id, labelled(arrow))
    else names.set(arrow.id, `${ends(arrow)} (${arrow.id})`)
  }
  return names
}

/** Tells whether a text is among these more than once. */
function repeated(texts: readonly string[]): (text: string) => boolean {
  const counts = new Map<string, number>()
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1)
  return (text) => (counts.get(text) ?? 0) > 1
}

/** A stretch of a sentence: the template's own words, or a value that fills one of its holes. */
export interface Piece {
  readonly text: string
  readonly isValue: boolean
  /** The element that it names. */
  readonly id?: Id
}

/** The fields that hold ids, by type of record. A `Box` record tells what an id shows, so it keeps its own. */
const NAMING = new Map<string | undefined, readonly string[]>([
  ['Box', ['container']],
  ...Object.values(records).flatMap((kind) =>
    typeof kind === 'object' && 'naming' in kind ? [[kind.ty, kind.naming] as const] : [],
  ),
])

/** In a record of any other type, these fields quote the author, and the rest may hold ids. */
const QUOTING = ['source', 'text', 'label', 'labels', 'message']

/** The engine's constraints are between sides, as in `top of pump`. */
const SIDE = /^(?:top|bottom|left|right) of /

/** A record's message, with its elements under their shown names. */
export function sentenceOf(record: LogRecord, names: ShownNames): Piece[] {
  if (record.kind !== 'string') return []
  const { template, fields = {}, val, ty } = record
  const parts = template?.split(HOLE) ?? []
  // Only a damaged or a foreign record says anything but its template, filled.
  if (parts.map((part, at) => (at % 2 === 0 ? part : fieldText(fields[part]))).join('') !== val)
    return [{ text: val, isValue: true }]

  const isElement = (value: unknown): value is Id => names.has(value as Id) && record.names.includes(value as Id)
  const named = (value: unknown): Piece[] => {
    if (isElement(value)) return [{ text: names.get(value) ?? value, isValue: true, id: value }]
    if (Array.isArray(value) && value.every(isElement))
      return value.flatMap((id) => [{ text: ', ', isValue: false }, ...named(id)]).slice(1)
    const side = typeof value === 'string' && SIDE.exec(value)
    const box = side && value.slice(side[0].length)
    return side && isElement(box)
      ? [{ text: side[0], isValue: false }, ...named(box)]
      : [{ text: fieldText(value), isValue: true }]
  }
  return parts.flatMap((part, at) => {
    if (at % 2 === 0) return [{ text: part, isValue: false }]
    const mayName = NAMING.get(ty)?.includes(part) ?? !QUOTING.includes(part)
    return mayName ? named(fields[part]) : [{ text: fieldText(fields[part]), isValue: true }]
  })
}

export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('')

/** A copy of a log for people to read. */
export function withShownNames(log: readonly LogRecord[], names: ShownNames): LogRecord[] {
  return log.map((record) => {
    if (record.kind === 'group') return withRecords(record, withShownNames(record.val, names))
    return record.kind === 'string' ? { ...record, val: textOf(sentenceOf(record, names)) } : record
  })
}

/** Puts reasons into words. A terse one keeps only the first three words of each name and label. */
export class Speaker {
  readonly #names: ShownNames
  readonly #isTerse: boolean

  constructor(names: ShownNames, isTerse = false) {
    this.#names = names
    this.#isTerse = isTerse
  }

  name(id: Id): string {
    return this.#cut(this.#names.get(id) ?? id)
  }

  /** A record's message. `naming` is its fields that hold ids. */
  say(record: Pick<LogRecord, 'template' | 'fields' | 'val'>, naming: readonly string[]): string {
    const { template, fields = {}, val } = record
    if (template === undefined) return typeof val === 'string' ? val : ''
    return template.replace(new RegExp(HOLE, 'g'), (hole, field: string) => {
      const value = fields[field]
      if (value !== undefined && naming.includes(field))
        return [value]
          .flat()
          .map((id) => this.name(formatValue(id)))
          .join(', ')
      if (!Array.isArray(value)) return fillTemplate(hole, fields)
      return value.map((label) => this.#cut(quoted(formatValue(label)))).join(', ')
    })
  }

  #cut(name: string): string {
    return this.#isTerse ? name.replace(/((?:[^\s“”→]+\s+){2}[^\s“”→]+)(?:\s+[^\s“”→]+)+/g, '$1…') : name
  }
}

/** The first of `wordings` that is short enough to get read, if need be with its names cut. */
export function briefly(names: ShownNames, ...wordings: ((speaker: Speaker) => string)[]): string {
  let words: string[] = []
  for (const isTerse of [false, true])
    for (const wording of wordings) {
      const text = wording(new Speaker(names, isTerse))
      words = text.match(/\S+/g) ?? []
      if (words.length <= MOST_WORDS) return text
    }
  return `${words.slice(0, MOST_WORDS).join(' ')}…`
}
