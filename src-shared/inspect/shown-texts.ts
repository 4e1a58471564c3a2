// Puts records into the words of a reason: with the texts that the boxes show, and within a length that gets read.
import type { Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { fillTemplate } from '../log/template.ts'
import { formatValue } from '../log/value.ts'
import { shorten } from '../shorten.ts'

export const MOST_WORDS = 50
const LONGEST_QUOTED = 40
/** What is left of a name or a label where a reason would otherwise be too long. */
const WORDS_IN_A_NAME = 3

const wordsIn = (text: string): string[] => text.match(/\S+/g) ?? []

function cut(text: string, most: number): string {
  const words = wordsIn(text)
  return words.length > most ? `${words.slice(0, most).join(' ')}…` : text
}

/**
 * Reasons speak of ids, as the description does, but the diagram may show other texts. A speaker quotes each such text
 * after the first mention of its box: `c (“PLC”) is below crew`.
 */
export class Speaker {
  /** The ids that it has spoken. */
  readonly named = new Set<Id>()
  readonly #labels: ReadonlyMap<Id, string>
  readonly #wordsInAName: number

  constructor(labels: ReadonlyMap<Id, string>, wordsInAName = Infinity) {
    this.#labels = labels
    this.#wordsInAName = wordsInAName
  }

  name(id: Id): string {
    const label = this.named.has(id) ? undefined : this.#labels.get(id)
    this.named.add(id)
    const name = cut(id, this.#wordsInAName)
    return label && label !== id ? `${name} (“${shorten(label, LONGEST_QUOTED)}”)` : name
  }

  /** A record's message. `naming` is its fields that hold ids. */
  say(record: Pick<LogRecord, 'template' | 'fields' | 'val'>, naming: readonly string[]): string {
    const { template, fields = {}, val } = record
    if (template === undefined) return typeof val === 'string' ? val : ''
    return template.replace(/\{(\w+)\}/g, (hole, field: string) => {
      const value = fields[field]
      if (typeof value === 'string' && naming.includes(field)) return this.name(value)
      if (!Array.isArray(value)) return fillTemplate(hole, fields)
      return value
        .map((label) => `“${cut(shorten(formatValue(label), LONGEST_QUOTED), this.#wordsInAName)}”`)
        .join(', ')
    })
  }
}

const NO_LABELS = new Map<Id, string>()

/**
 * The first of `wordings` that is short enough, the shown texts being the next thing to go, and then the ends of long
 * names.
 */
export function briefly(labels: ReadonlyMap<Id, string>, ...wordings: ((speaker: Speaker) => string)[]): string {
  let text = ''
  for (const newSpeaker of [
    () => new Speaker(labels),
    () => new Speaker(NO_LABELS),
    () => new Speaker(NO_LABELS, WORDS_IN_A_NAME),
  ])
    for (const wording of wordings) {
      text = wording(newSpeaker())
      if (wordsIn(text).length <= MOST_WORDS) return text
    }
  return cut(text, MOST_WORDS)
}
