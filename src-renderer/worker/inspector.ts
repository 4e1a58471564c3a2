import type { Id } from '../../src-shared/drawing.ts'
import { explain } from '../../src-shared/inspect/explain.ts'
import * as inspect from '../../src-shared/inspect/index.ts'
import { editing as depict } from '../../src-shared/notations/depict/editing.ts'
import type { Editing } from '../../src-shared/notations/notation.ts'
import { SourceMap } from '../../src-shared/notations/source-map.ts'
import type { Trace, TraceFormat } from '../../src-shared/trace/index.ts'
import { chainOf } from './chain.ts'
import { guidesOf } from './guides.ts'
import { Branch } from './outline.ts'
import { Hits, type Line, shorten, toRow, unfold } from './rows.ts'
import type {
  Findings,
  Guides,
  Key,
  Motion,
  Page,
  PictureLink,
  RecordDetails,
  TreeState,
  Why,
} from '../layout/views.ts'

const ROWS_PER_PAGE_KEY = 12

/** Answers the window's questions about one layout, reading no more of its log than each needs. */
export class Inspector {
  readonly #trace: Trace
  readonly #editing: Editing
  readonly #root: Branch
  #ids: Set<Id> | undefined
  #source: SourceMap | undefined
  #search: { query: string; hits: Hits } | undefined
  #unfolded: { signature: string; lines: Line[] } | undefined

  /** `editing` is that of the text's notation. */
  constructor(trace: Trace, editing = depict) {
    this.#editing = editing
    this.#trace = trace
    this.#root = Branch.root(trace.log)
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
    const { boxes, arrows } = this.#trace.drawing
    const ids = (this.#ids ??= new Set([...boxes, ...arrows].map(({ id }) => id)))
    const hits = this.#hits(state.query)
    const lines = this.#lines(state)
    const first = Math.max(0, Math.min(start, lines.length - count))
    const index = this.#selectedIndex(state)
    return {
      total: lines.length,
      start: first,
      rows: lines.slice(first, first + count).map((line) => toRow(line, hits, ids)),
      selected: index < 0 ? null : { index, row: toRow(lines[index], hits, ids) },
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
    return branch && !branch.isSection ? this.#index.elementsAt(this.#index.positionOf(branch.record)) : []
  }

  details(key: Key, query: string): RecordDetails | null {
    const branch = this.#root.at(key)
    if (!branch || branch.isSection) return null
    const { record } = branch
    const elements = this.elementsOf(key)
    const cited = inspect.linesOf(record)
    const home = cited.length === 0 && elements.length > 0 ? this.lineOf(elements[0]) : undefined
    return {
      key,
      level: record.level,
      ty: record.ty,
      fields: Object.entries(record.fields ?? {}).map(([name, value]) => [name, shorten(inspect.fieldText(value))]),
      elements,
      lines: home === undefined ? cited : [home],
      like: inspect.queryLike(this.#index, this.#index.positionOf(record)),
      hit: this.#hits(query)?.place(branch) ?? 0,
      picture: branch.depth === 0 ? picturesOf(branch).at(-1) : undefined,
    }
  }

  /** The stages' pictures, in the order in which the layout came about. */
  pictures(): PictureLink[] {
    return this.#root.children.filter(({ isSection }) => !isSection).flatMap(picturesOf)
  }

  svg(key: Key): string | null {
    const record = this.#root.at(key)?.record
    return record?.kind === 'svg' ? record.val : null
  }

  why(id: Id): Why {
    const reasons = explain(this.#trace, id).map((reason) => {
      const records = reason.records.map((record) => this.#branchAt(this.#index.positionOf(record)).key)
      return { ...reason, records, chain: chainOf(reason, records, this.#trace.drawing) }
    })
    return { id, line: this.lineOf(id), reasons }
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
    return inspect.indexLog(this.#trace)
  }

  get #sourceMap(): SourceMap {
    const { text } = this.#trace
    return (this.#source ??= new SourceMap(text, this.#editing.outline(text)))
  }

  #find(query: string): Hits {
    if (this.#search?.query !== query) this.#search = { query, hits: new Hits(this.#index, query) }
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
      this.#unfolded = { signature, lines: unfold(this.#root, state, this.#hits(state.query)) }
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

function picturesOf(stage: Branch): PictureLink[] {
  return stage.children
    .filter(({ record }) => record.kind === 'svg')
    .map(({ key, record }) => ({ key, name: `${stage.record.name ?? 'log'}: ${record.name ?? 'picture'}` }))
}
