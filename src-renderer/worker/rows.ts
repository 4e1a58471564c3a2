import { fieldText, ORIGIN } from '../../src-shared/inspect/fields.ts'
import {
  countFound,
  find,
  type Found,
  type HitFinder,
  hitFinder,
  type LogIndex,
  type Piece,
  sentenceOf,
  type ShownNames,
  textOf,
} from '../../src-shared/inspect/index.ts'
import type { LogRecord } from '../../src-shared/log/index.ts'
import { timeOf } from '../../src-shared/log/time.ts'
import { MOVED } from '../../src-shared/records/index.ts'
import type { Branch } from './outline.ts'
import { isUrgent, opensByItself } from './overview.ts'
import type { Marked, Row, TreeState } from '../layout/views.ts'

const LONGEST_TEXT = 600
const LONGEST_FIELDS = 240
const MOST_NAMES = 4
const MOST_ELEMENTS_SURVEYED = 150

/** The outcome of one query, in the terms of the tree. */
export class Hits {
  readonly found: Found
  readonly spansIn: HitFinder
  readonly #index: LogIndex
  readonly #counts: Int32Array
  readonly #places: Int32Array

  constructor(index: LogIndex, query: string, names: ShownNames) {
    this.#index = index
    this.found = find(index, query)
    this.spansIn = hitFinder(index, this.found.query, names)
    this.#counts = countFound(index, this.found.positions)
    this.#places = new Int32Array(index.records.length)
    this.found.positions.forEach((position, place) => (this.#places[position] = place + 1))
  }

  /** How many found records this one is or holds. */
  count({ record }: Branch): number {
    return this.#counts[this.#index.positionOf(record)]
  }

  /** Its place among the found records, from 1; 0 if it is not one. */
  place({ record }: Branch): number {
    return this.#places[this.#index.positionOf(record)]
  }
}

export interface Line {
  branch: Branch
  place: number
  siblings: number
  open: boolean | undefined
  caption: string | undefined
}

/** The tree as it shows, from top to bottom. The selected record stays even where a search would hide it. */
export function unfold(root: Branch, state: TreeState, hits: Hits | undefined, subject: Subject): Line[] {
  const selected = root.at(state.selected)
  const isShown = (branch: Branch): boolean => !hits || hits.count(branch) > 0 || branch.holds(selected)
  // A search goes through the stages, which hold every record once.
  const hasOverview = !hits && root.children.some(({ isSection }) => isSection)
  const tops = root.children.filter((branch) => !branch.isSection || (hasOverview && tallyOf(branch, subject) !== 0))
  const opensAtFirst = ({ record, depth, isSection }: Branch): boolean => {
    if (isSection) return (record.ty === MOVED || isUrgent(record.name)) && opensByItself(record)
    return hits && state.narrow ? true : depth === 0 && !hasOverview
  }
  const isOpen = (branch: Branch): boolean | undefined => {
    if (branch.record.kind === 'string') return undefined
    return state.toggled.get(branch.key) ?? (branch.record.kind === 'group' && opensAtFirst(branch))
  }

  const lines: Line[] = []
  const add = (group: Branch): void => {
    const all = group === root ? tops : group.children
    const kept = state.narrow ? all.filter(isShown) : all
    // A group that is found by itself, as by its time, would otherwise open on nothing.
    const shown = kept.length === 0 && group !== root ? group.children : kept
    shown.forEach((branch, index) => {
      const open = isOpen(branch)
      lines.push({
        branch,
        place: index + 1,
        siblings: shown.length,
        open,
        caption: captionOf(branch, shown[index - 1]),
      })
      if (open) add(branch)
    })
  }
  add(root)
  return lines
}

function captionOf(branch: Branch, before: Branch | undefined): string | undefined {
  if (branch.depth > 0) return undefined
  if (!branch.isSection) return before?.isSection ? 'The engine’s stages and tables' : undefined
  return isDecision(branch) && !(before && isDecision(before)) ? 'Decisions' : undefined
}

const isDecision = ({ record }: Branch): boolean => record.ty !== MOVED && !isUrgent(record.name)

/** In a large drawing the decisions are too costly to gather after every key. */
function isGathered(section: Branch, { names }: Subject): boolean {
  return !isDecision(section) || names.size <= MOST_ELEMENTS_SURVEYED
}

function tallyOf(branch: Branch, subject: Subject): number | undefined {
  const { isSection, record } = branch
  return isSection && record.ty !== MOVED && isGathered(branch, subject) ? record.val.length : undefined
}

function gistOf(branch: Branch, subject: Subject): string | undefined {
  if (branch.isSection && !isGathered(branch, subject)) return undefined
  const first = branch.children.find(
    ({ record }) => record.kind === 'string' && (branch.isSection || record.level === 'info'),
  )
  return first && shorten(textOf(sentenceOf(first.record, subject.names)))
}

/** What the log is of. */
export interface Subject {
  names: ShownNames
  /** Whether another program wrote it. */
  isProgram: boolean
}

export function toRow({ branch, place, siblings, open, caption }: Line, hits: Hits | undefined, subject: Subject): Row {
  const { record, key, depth } = branch
  const { names, isProgram } = subject
  const isHeading = depth === 0 && !isProgram && !hits
  const sentence = isProgram && record.kind === 'string' ? plain(record.val) : sentenceOf(record, names)
  const found = !!hits?.place(branch)
  const ms = record.fields?.ms
  return {
    key,
    kind: record.kind,
    level: record.level,
    depth,
    place,
    siblings,
    open,
    name: mark(plain(record.name ?? ''), hits),
    text: mark(sentence, hits),
    names: unspokenNames(record, sentence, names, hits),
    ty: branch.isSection ? undefined : record.ty,
    caption,
    tally: tallyOf(branch, subject),
    gist: isHeading && !open ? gistOf(branch, subject) : undefined,
    ...(isProgram && fieldsOf(record, depth, hits)),
    ms: typeof ms === 'number' && (isProgram ? depth === 0 : isHeading && open) ? ms : undefined,
    found,
    foundWithin: (hits?.count(branch) ?? 0) - Number(found),
  }
}

/** Other programs say much in fields alone, so their rows show those that the text does not. */
function fieldsOf(record: LogRecord, depth: number, hits: Hits | undefined): Pick<Row, 'fields' | 'time'> {
  const isSaid = (name: string): boolean =>
    ORIGIN.has(name) ||
    record.template?.includes(`{${name}}`) ||
    (name === 'ms' && depth === 0) ||
    (name === 'line' && (record.ty === 'Text' || record.ty === 'CutOff'))
  const fields = Object.entries(record.fields ?? {}).filter(([name]) => !isSaid(name))
  const text = fields.map(([name, value]) => `${name}=${fieldText(value)}`).join('  ')
  const time = timeOf(record)
  return {
    fields: mark(plain(shorten(text, LONGEST_FIELDS)), hits),
    time: time === undefined ? undefined : new Date(time).toISOString(),
  }
}

/** Shows why a record was found if its text does not, and what a record of bare indices is about. */
function unspokenNames(record: LogRecord, sentence: Piece[], names: ShownNames, hits: Hits | undefined): Marked[] {
  const isHit = (pieces: Piece[]): boolean => hits !== undefined && hits.spansIn(pieces).length > 0
  const isSpoken = (name: string): boolean =>
    sentence.some(({ text, isValue, id }) => (id === undefined ? isValue && hasWord(text, name) : id === name))
  const tagOf = (name: string): Piece[] =>
    names.has(name) ? [{ text: names.get(name) ?? name, isValue: true, id: name }] : plain(name)

  const unspoken = [...new Set(record.names)].filter((name) => !isSpoken(name))
  const speaksOfElement = record.names.some((name) => names.has(name) && isSpoken(name))
  // An arrow's tag names its ends too.
  const ends = unspoken.flatMap((name) => (names.get(name)?.includes(' → ') ? names.get(name)?.split(' → ') : []))
  const subjects = speaksOfElement ? [] : unspoken.filter((name) => names.has(name) && !ends.includes(names.get(name)))
  // An element's text is among the names too, and would only repeat its tag.
  const found = isHit(sentence) ? [] : unspoken.filter((name) => isHit(tagOf(name)))
  const reasons = found.some((name) => names.has(name)) ? found.filter((name) => names.has(name)) : found
  const shown = new Set([...new Set([...reasons, ...subjects])].slice(0, MOST_NAMES))
  // In the record's own order, which is that of the indices in its text.
  return unspoken.filter((name) => shown.has(name)).map((name) => mark(tagOf(name), hits))
}

/** Whether a text has a name by itself: `a` is not in `lane`, nor `1` in `1v`. */
function hasWord(text: string, name: string): boolean {
  const isLetter = (at: number): boolean => /[\p{L}\p{N}]/u.test(text.charAt(at))
  if (name === '') return true
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (!isLetter(at - 1) && !isLetter(at + name.length)) return true
  }
  return false
}

export function shorten(text: string, longest = LONGEST_TEXT): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text
}

const plain = (text: string): Piece[] => [{ text, isValue: true }]

function mark(pieces: Piece[], hits: Hits | undefined): Marked {
  const text = shorten(textOf(pieces))
  const spans = hits?.spansIn(pieces).filter(({ from }) => from < text.length) ?? []
  const cuts = [0, ...spans.flatMap(({ from, to }) => [from, to]), text.length]
  return cuts.slice(1).map((to, index) => text.slice(cuts[index], to))
}
