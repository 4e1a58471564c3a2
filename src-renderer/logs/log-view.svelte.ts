import type { Id } from '../../src-shared/drawing.ts'
import type { Completions } from '../../src-shared/inspect/index.ts'
import type { OldRect } from '../../src-shared/records/index.ts'
import type { Highlight } from '../../src-shared/svg/index.ts'
import { emphasesOf } from '../diagram/scene.ts'
import { type Findings, groupsOf, type Key, type Motion, type Page, type Row, type TreeState } from '../layout/views.ts'
import type { PictureLink, RecordDetails } from '../layout/views.ts'
import type { HeldLog, Watched } from '../layout/watch.svelte.ts'

/** The window holds three blocks of rows: the one in view, and one on either side. */
const BLOCK = 80
const NO_PAGE: Page = { total: 0, start: 0, rows: [], selected: null }

/** What the user is looking at in the log: the search, the open groups and the selected record. */
export class LogView {
  narrow = $state(true)
  hovered = $state<Key | null>(null)
  /** The elements of the reason under the pointer. */
  spokenOf = $state.raw<readonly Id[]>([])
  hasFocus = $state(false)
  /** Whether the user has turned to the tree, by a click or a key in it, since the search changed. */
  isBrowsing = $state(false)
  enlarged = $state.raw<PictureLink | null>(null)
  /** A record that the tree is to scroll to, once its row has arrived. */
  destination = $state<Key | null>(null)

  readonly #held: HeldLog
  readonly #onNewQuery: () => void
  #query = $state('')
  #selected = $state<Key | null>(null)
  #block = $state(0)
  // A search has its own open groups, so that clearing it brings back the tree as it was.
  #toggledUnsearched = $state.raw<ReadonlyMap<Key, boolean>>(new Map())
  #toggledInSearch = $state.raw<ReadonlyMap<Key, boolean>>(new Map())
  #presses: Promise<void> = Promise.resolve()

  readonly #page
  readonly #findings
  readonly #details
  readonly #pointedAt
  readonly #formerPlaces
  readonly #pictures

  constructor(held: HeldLog, onNewQuery: () => void) {
    this.#onNewQuery = onNewQuery
    this.#held = held
    this.#findings = held.watch<Findings | null>(null, () => {
      const query = this.#query
      return this.isSearching ? () => held.ask('search', query) : null
    })
    this.#page = held.watch(NO_PAGE, () => {
      const [state, start] = [this.#state, (this.#block - 1) * BLOCK]
      return () => held.ask('page', state, start, 3 * BLOCK)
    })
    this.#details = held.watch<RecordDetails | null>(null, () => {
      const [key, query] = [this.#selected, this.#query]
      return key === null ? null : () => held.ask('details', key, query)
    })
    this.#pointedAt = held.watch<Id[]>([], () => {
      const key = this.#pointed
      return key === null ? null : () => held.ask('elementsOf', key)
    })
    this.#formerPlaces = held.watch<OldRect[]>([], () => {
      const key = this.#pointed
      return key === null ? null : () => held.ask('formerPlaces', key)
    })
    this.#pictures = held.watch<PictureLink[]>([], () => this.enlarged && (() => held.ask('pictures')))
  }

  get query(): string {
    return this.#query
  }

  set query(query: string) {
    if (query === this.#query) return
    this.#query = query
    this.#toggledInSearch = new Map()
    this.#selected = this.hovered = this.destination = null
    this.spokenOf = []
    this.isBrowsing = false
    this.#onNewQuery()
  }

  readonly isSearching = $derived(this.#query.trim() !== '')

  get page(): Page {
    return this.#page.current
  }

  get findings(): Findings | null {
    return this.#findings.current
  }

  get details(): RecordDetails | null {
    return this.#details.current
  }

  /** Known only while one of them is enlarged. */
  get pictures(): PictureLink[] {
    return this.#pictures.current
  }

  /** Where the boxes stood that the record under the pointer or the keyboard says were moved. */
  get formerPlaces(): OldRect[] {
    return this.#formerPlaces.current
  }

  get selected(): Key | null {
    return this.#selected
  }

  /** The search's highlight, and what the record under the pointer or the keyboard names. */
  readonly highlight: Highlight = $derived.by(() => ({
    matched: [...(this.findings?.matched ?? []), ...this.#pointedAt.current, ...this.spokenOf],
    related: this.findings?.related ?? [],
  }))

  readonly emphases = $derived(emphasesOf(this.highlight))

  watchSvg(picture: () => Key | undefined): Watched<string | null> {
    return this.#held.watch<string | null>(null, () => {
      const key = picture()
      return key === undefined ? null : () => this.#held.ask('svg', key)
    })
  }

  watchCompletions(cursor: () => number | null): Watched<(Completions & { query: string }) | null> {
    return this.#held.watch<(Completions & { query: string }) | null>(null, () => {
      const [query, at] = [this.#query, cursor()]
      return at === null ? null : async () => ({ query, ...(await this.#held.ask('complete', query, at)) })
    })
  }

  rowAt(index: number): Row | undefined {
    const { rows, start, selected } = this.page
    return rows[index - start] ?? (selected?.index === index ? selected.row : undefined)
  }

  scrolledTo(index: number): void {
    this.#block = Math.floor(index / BLOCK)
  }

  /** The tree is no longer on show, and will come back scrolled to its top. */
  putAway(): void {
    this.#block = 0
    this.hovered = this.enlarged = null
    this.hasFocus = false
  }

  select(key: Key | null): void {
    this.#selected = key
  }

  setOpen(keys: Key[], open: boolean): void {
    const toggled = new Map([...this.#state.toggled, ...keys.map((key) => [key, open] as const)])
    if (this.isSearching) this.#toggledInSearch = toggled
    else this.#toggledUnsearched = toggled
  }

  /** Selects a record, opens its groups and scrolls to it. */
  reveal(key: Key): void {
    this.setOpen(groupsOf(key), true)
    this.#selected = this.destination = key
    this.hovered = null
  }

  move(motion: Motion): void {
    this.#inTurn(() => this.#move(motion))
  }

  /** Opens the selected record, or steps into it if it is open. */
  stepIn(): void {
    this.#withSelectedRow(async ({ key, kind, open }) => {
      if (open === false) this.setOpen([key], true)
      else if (open && kind === 'group') await this.#move('down')
    })
  }

  /** Closes the selected record, or steps out to its group. */
  stepOut(): void {
    this.#withSelectedRow(({ key, open }) => {
      if (open) this.setOpen([key], false)
      else this.reveal(groupsOf(key).at(-1) ?? key)
    })
  }

  toggle(): void {
    this.#withSelectedRow(({ key, open }) => {
      if (open !== undefined) this.setOpen([key], !open)
    })
  }

  /** Like `toggle`, but it enlarges a picture. */
  activate(): void {
    this.#withSelectedRow(({ key, kind, name, open }) => {
      if (kind === 'svg') this.enlarged = { key, name: name.join('') }
      else if (open !== undefined) this.setOpen([key], !open)
    })
  }

  get #pointed(): Key | null {
    return this.hovered ?? (this.hasFocus ? this.#selected : null)
  }

  get #state(): TreeState {
    const toggled = this.isSearching ? this.#toggledInSearch : this.#toggledUnsearched
    return { query: this.#query, narrow: this.narrow, toggled, selected: this.#selected }
  }

  async #move(motion: Motion): Promise<void> {
    const state = this.#state
    const key = await this.#held.ask('move', state, motion)
    if (key !== undefined && state.query === this.#query) this.reveal(key)
  }

  #withSelectedRow(act: (row: Row) => void | Promise<void>): void {
    this.#inTurn(async () => {
      const { selected } = await this.#held.ask('page', this.#state, 0, 0)
      if (selected) await act(selected.row)
    })
  }

  /** Keys can come faster than the worker answers, and each starts from where the last one led. */
  #inTurn(press: () => Promise<void>): void {
    this.#presses = this.#presses.then(press).catch(this.#held.report)
  }
}
