import type { Id } from '../../src-shared/drawing.ts'
import { explain } from '../../src-shared/inspect/explain.ts'
import * as inspect from '../../src-shared/inspect/index.ts'
import type { LogRecord } from '../../src-shared/log/index.ts'
import { editing as depict } from '../../src-shared/notations/depict/editing.ts'
import type { Editing } from '../../src-shared/notations/notation.ts'
import { SourceMap } from '../../src-shared/notations/source-map.ts'
import { Moved, type OldRect } from '../../src-shared/records/index.ts'
import type { Trace, TraceFormat } from '../../src-shared/trace/index.ts'
import { chainOf } from './chain.ts'
import { Gallery } from './gallery.ts'
import { guidesOf } from './guides.ts'
import { Branch } from './outline.ts'
import { overviewOf } from './overview.ts'
import { Hits, type Line, shorten, type Subject, toRow, unfold } from './rows.ts'
import { NO_DRAWING } from '../layout/views.ts'
import type {
  Exhibit,
  Findings,
  Guides,
  Key,
  LogSummary,
  Motion,
  Page,
  PictureLink,
  RecordDetails,
  TreeState,
  Why,
} from '../layout/views.ts'

const ROWS_PER_PAGE_KEY = 12
const LONGEST_EXAMPLE = 24
/** Enough for a stack trace. */
const LONGEST_FIELD = 4000

/** Answers the window's questions about one layout or one program's log, reading no more of the log than each needs. */
export class Inspector {
  readonly #trace: Trace
  readonly #searchable: inspect.Searchable
  readonly #isProgram: boolean
  readonly #editing: Editing
  #root: Branch
  /** The records that say what the last edit moved. */
  #movements: readonly LogRecord[] = []
  #shown: inspect.ShownNames | undefined
  #pictured: Gallery | undefined
  #source: SourceMap | undefined
  #search: { query: string; hits: Hits } | undefined
  #unfolded: { signature: string; lines: Line[] } | undefined

  /** A program's log comes with no text and no drawing. `editing` is that of the text's notation. */
  constructor(subject: Trace | Pick<Trace, 'log'>, editing = depict) {
    this.#editing = editing
    this.#searchable = subject
    this.#isProgram = !('drawing' in subject)
    this.#trace = 'drawing' in subject ? subject : { text: '', drawing: NO_DRAWING, diagnostics: [], log: subject.log }
    this.#root = Branch.root(this.#isProgram ? [] : overviewOf(subject.log), subject.log)
  }

  /** Shows what an edit moved as the first group. The log itself, and so a trace, stays as it is. */
  putFirst(moved: LogRecord): void {
    const { log } = this.#trace
    this.#root = Branch.root([{ ...moved, name: capitalized(moved.name ?? '') }, ...overviewOf(log)], log)
    this.#movements = moved.kind === 'group' ? moved.val : []
    this.#unfolded = undefined
  }

  /** Where the boxes of a record about an edit stood before it. */
  formerPlaces(key: Key): OldRect[] {
    const record = this.#root.at(key)?.record
    const told = record?.kind === 'group' && record.val === this.#movements ? this.#movements : [record]
    const places = this.#movements.flatMap((each) => (told.includes(each) && Moved.is(each) ? each.fields.was : []))
    return [...new Map(places.map((place) => [place.id, place])).values()]
  }

  /** Does ahead of time what would slow the first search. */
  prepare(): void {
    this.#index.positionOf(this.#root.record)
  }

  search(query: string): Findings {
    const { positions, matched, related, error, hint, suggestion } = this.#find(query).found
    return { query, count: positions.length, matched, related, error, hint, suggestion }
  }

  complete(query: string, cursor: number): inspect.Completions {
    return inspect.complete(this.#index, query, cursor)
  }

  /** Up to `count` rows from `start`, or the last ones if the tree has become shorter. */
  page(state: TreeState, start: number, count: number): Page {
    const subject = this.#subject
    const hits = this.#hits(state.query)
    const lines = this.#lines(state)
    const first = Math.max(0, Math.min(start, lines.length - count))
    const index = this.#selectedIndex(state)
    return {
      total: lines.length,
      start: first,
      rows: lines.slice(first, first + count).map((line) => toRow(line, hits, subject)),
      selected: index < 0 ? null : { index, row: toRow(lines[index], hits, subject) },
    }
  }

  /** The record that a key press leads to from the selected one. */
  move(state: TreeState, motion: Motion): Key | undefined {
    if (motion === 'nextHit' || motion === 'previousHit') return this.#neighbouringHit(state, motion === 'nextHit')
    const lines = this.#lines(state)
    const from = this.#selectedIndex(state)
    const to = {
      up: from - 1,
      down: from + 1,
      pageUp: from - ROWS_PER_PAGE_KEY,
      pageDown: from + ROWS_PER_PAGE_KEY,
      first: 0,
      last: Infinity,
    }[motion]
    return lines.at(Math.max(0, Math.min(to, lines.length - 1)))?.branch.key
  }

  elementsOf(key: Key): Id[] {
    const branch = this.#root.at(key)
    if (!branch) return []
    const position = this.#index.positionOf(branch.record)
    return position < 0 ? this.formerPlaces(key).map(({ id }) => id) : this.#index.elementsAt(position)
  }

  details(key: Key, query: string): RecordDetails | null {
    const branch = this.#root.at(key)
    if (!branch || branch.isSection) return null
    const { record } = branch
    const position = this.#index.positionOf(record)
    const elements = this.elementsOf(key)
    const cited = this.#isProgram ? [] : inspect.linesOf(record)
    const home = cited.length === 0 && elements.length > 0 ? this.lineOf(elements[0]) : undefined
    return {
      key,
      level: record.level,
      ty: record.ty,
      fields: Object.entries((position >= 0 && record.fields) || {}).map(([name, value]) => [
        name,
        shorten(inspect.fieldText(value), this.#isProgram ? LONGEST_FIELD : undefined),
      ]),
      elements: elements.map((id) => ({ id, name: this.#names.get(id) ?? id })),
      lines: home === undefined ? cited : [home],
      like: position < 0 ? undefined : inspect.queryLike(this.#index, position),
      hit: this.#hits(query)?.place(branch) ?? 0,
      picture: branch.depth === 0 && !this.#isProgram ? picturesOf(branch).at(-1) : undefined,
    }
  }

  /** The stages' pictures, in the order in which the layout came about. */
  pictures(): PictureLink[] {
    return this.#root.children.filter(({ isSection }) => !isSection).flatMap(picturesOf)
  }

  /** What the window says of a program's log as a whole. */
  survey(): Pick<LogSummary, 'pictures' | 'examples'> {
    const { records, elements, types } = this.#index
    const name = [...elements.ids].at(0) ?? records.find(({ names }) => names.length > 0)?.names[0]
    const examples = [
      name && inspect.termFor(name),
      types.length > 0 && `type:${inspect.termFor(types[0])}`,
      records.some(({ level }) => level === 'warn' || level === 'error') && 'level:warn',
    ]
    return {
      pictures: this.#gallery.positions.length,
      examples: examples.flatMap((example) => (example && example.length <= LONGEST_EXAMPLE ? [example] : [])),
    }
  }

  /** A program's picture, by its place among them. */
  exhibit(place: number): Exhibit | null {
    const position = this.#gallery.positions.at(place)
    if (position === undefined) return null
    const { key } = this.#branchAt(position)
    return { key, title: this.#gallery.titleAt(place), markup: this.svg(key) ?? '' }
  }

  /** The place of the picture that goes with a record. */
  exhibitNear(key: Key): number | undefined {
    const branch = this.#root.at(key)
    return branch && this.#gallery.placeNear(this.#index.positionOf(branch.record))
  }

  svg(key: Key): string | null {
    const record = this.#root.at(key)?.record
    return record?.kind === 'svg' ? record.val : null
  }

  why(id: Id): Why {
    const reasons = inspect.withoutObvious(explain(this.#trace, id)).map((reason) => {
      const records = reason.records.map((record) => this.#branchAt(this.#index.positionOf(record)).key)
      return { ...reason, records, chain: chainOf(reason, records, this.#names) }
    })
    return { id, name: this.#names.get(id) ?? id, line: this.lineOf(id), reasons }
  }

  lineOf(id: Id): number | undefined {
    return this.#sourceMap.lineOf(id) ?? undefined
  }

  elementsAtCursor(offset: number): Id[] {
    return this.#sourceMap.elementsAt(offset)
  }

  guides(): Guides {
    return guidesOf(this.#trace.log, this.#trace.drawing)
  }

  async encode(format: TraceFormat): Promise<Uint8Array> {
    const { writeTrace } = await import('../../src-shared/trace/index.ts')
    return writeTrace(this.#trace, format)
  }

  get #index(): inspect.LogIndex {
    return inspect.indexLog(this.#searchable)
  }

  get #names(): inspect.ShownNames {
    return (this.#shown ??= this.#isProgram
      ? new Map(Array.from(this.#index.elements.ids, (id) => [id, id]))
      : inspect.shownNames(this.#trace.drawing))
  }

  get #subject(): Subject {
    return { names: this.#names, isProgram: this.#isProgram }
  }

  get #gallery(): Gallery {
    return (this.#pictured ??= new Gallery(this.#index))
  }

  get #sourceMap(): SourceMap {
    const { text } = this.#trace
    return (this.#source ??= new SourceMap(text, this.#editing.outline(text)))
  }

  #find(query: string): Hits {
    if (this.#search?.query !== query) this.#search = { query, hits: new Hits(this.#index, query, this.#names) }
    return this.#search.hits
  }

  /** A blank or faulty query leaves the tree whole. */
  #hits(query: string): Hits | undefined {
    const hits = query.trim() === '' ? undefined : this.#find(query)
    return hits?.found.error ? undefined : hits
  }

  #lines(state: TreeState): Line[] {
    const signature = JSON.stringify({ ...state, toggled: [...state.toggled] })
    if (this.#unfolded?.signature !== signature) {
      this.#unfolded = { signature, lines: unfold(this.#root, state, this.#hits(state.query), this.#subject) }
    }
    return this.#unfolded.lines
  }

  #selectedIndex(state: TreeState): number {
    const selected = this.#root.at(state.selected)
    return selected ? this.#lines(state).findIndex(({ branch }) => branch === selected) : -1
  }

  #neighbouringHit({ query, selected }: TreeState, forward: boolean): Key | undefined {
    const positions = this.#hits(query)?.found.positions ?? []
    const branch = this.#root.at(selected)
    const from = branch ? this.#index.positionOf(branch.record) : -1
    const to = forward
      ? (positions.find((position) => position > from) ?? positions.at(0))
      : (positions.findLast((position) => position < from) ?? positions.at(-1))
    return to === undefined ? undefined : this.#branchAt(to).key
  }

  #branchAt(position: number): Branch {
    if (position < 0) return this.#root
    const { parent, records } = this.#index
    const group = this.#branchAt(parent[position])
    return group.children.find(({ record }) => record === records[position]) ?? group
  }
}

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

function picturesOf(stage: Branch): PictureLink[] {
  return stage.children
    .filter(({ record }) => record.kind === 'svg')
    .map(({ key, record }) => ({ key, name: `${stage.record.name ?? 'log'}: ${record.name ?? 'picture'}` }))
}
