import { LEVELS } from '../log/levels.ts'
import type { ElementNames } from './elements.ts'
import type { LogIndex } from './log-index.ts'
import { fold } from './pattern.ts'
import { phraseFor, phrasesIn } from './phrases.ts'
import { FILTERS, KEYED } from './query.ts'
import { readPattern, termFor } from './tokens.ts'

export interface Completion {
  label: string
  kind: 'box' | 'label' | 'name' | 'filter' | 'stage' | 'type' | 'level' | 'template' | 'field'
  /** What replaces the query from `from` to `to`. After a filter or a field, there is more to type. */
  insert: string
}

export interface Completions {
  from: number
  to: number
  options: Completion[]
}

type Candidates = [Completion['kind'], Iterable<string>][]

const MAX_OPTIONS = 30
const LONGEST_VALUE = 80

/** Ways to finish the term at the cursor. Those that start with what is typed come before those that only hold it. */
export function complete(index: LogIndex, query: string, cursor: number = query.length): Completions {
  const { elements } = index
  const token = phrasesIn(query, elements).find(({ from, to, raw }) => raw !== ';' && from <= cursor && cursor <= to)
  let from = startOfTerm(query.slice(0, cursor), elements)
  const term = query.slice(from, cursor)
  // `Step: lo` starts a box's text, and no filter.
  const keyed = /\s/.test(term) && elements.anyStartsWith(fold(term)) ? null : KEYED.exec(term)
  if (keyed) from += keyed[0].length
  const typed = readPattern(query.slice(from, cursor)).join('*')
  const candidates = keyed ? valuesOf(keyed[1].toLowerCase() + keyed[2], index) : termsOf(index)

  const starting: Completion[] = []
  const holding: Completion[] = []
  const seen = new Set<string>()
  for (const [kind, labels] of candidates) {
    for (const label of labels) {
      if (starting.length >= MAX_OPTIONS) break
      const folded = fold(label)
      if (label === '' || !folded.includes(typed)) continue
      const insert = insertFor(kind, label, !keyed && elements.has(folded))
      if (seen.has(fold(insert))) continue
      seen.add(fold(insert))
      ;(folded.startsWith(typed) ? starting : holding).push({ label, kind, insert })
    }
  }
  return { from, to: token?.to ?? cursor, options: [...starting, ...holding].slice(0, MAX_OPTIONS) }
}

function insertFor(kind: Completion['kind'], label: string, isElement: boolean): string {
  if (kind === 'filter') return label
  if (kind === 'field') return `${label}=`
  return isElement ? phraseFor(label) : termFor(label)
}

/** Where the last term starts, after any minus. A space at the end belongs to it if a name goes on from there. */
function startOfTerm(typed: string, elements: ElementNames): number {
  const last = phrasesIn(typed, elements).at(-1)
  if (!last || last.raw === ';') return typed.length
  const from = typed[last.from] === '-' ? last.from + 1 : last.from
  return last.to === typed.length || elements.anyStartsWith(fold(typed.slice(from))) ? from : typed.length
}

function termsOf(index: LogIndex): Candidates {
  const { drawing, elements } = index
  return [
    ['box', drawing.boxes.map(({ label }) => label)],
    ['label', drawing.arrows.flatMap(({ labels }) => labels.map(({ text }) => text))],
    ['filter', FILTERS.map((filter) => `${filter}:`)],
    ['box', drawing.boxes.map(({ id }) => id)],
    ['name', index.isLayout ? elements.byAlias.keys() : elements.ids],
    ['field', [...index.fields.values()].flat().filter((field) => KEYED.exec(`${field}=`)?.[1] === field)],
    ['name', index.names()],
  ]
}

function valuesOf(filter: string, index: LogIndex): Candidates {
  if (filter === 'stage:') return [['stage', index.stages]]
  if (filter === 'type:') return [['type', index.types]]
  if (filter === 'level:') return [['level', LEVELS]]
  if (filter === 'template:') return [['template', index.templates]]
  const keys = filter.endsWith('=') && !index.isLayout && index.fields.get(filter.replace(/!?=$/, ''))
  return keys ? [['name', fieldValues(keys, index)]] : []
}

/** The different short values that a field has. */
function fieldValues(keys: readonly string[], { records }: LogIndex): Set<string> {
  const values = new Set<string>()
  for (const { fields } of records) {
    for (const value of keys.map((key) => fields?.[key])) {
      const text = typeof value === 'object' || value === undefined ? '' : String(value)
      if (text.length <= LONGEST_VALUE) values.add(text)
    }
  }
  return values
}
