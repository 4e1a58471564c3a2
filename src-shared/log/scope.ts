import type { Outlet } from './drains.ts'
import type { GroupRecord, LogRecord } from './record.ts'
import { withRecords } from './time.ts'

/** Where a logger's records go: the top of the log, or one group. */
export class Scope {
  readonly #outlet: Outlet
  readonly #within: { readonly parent: Scope; readonly group: GroupRecord } | undefined
  /** The groups from the top down to this one, for a live drain. Undefined without one, and within a lazy group. */
  readonly #groups: readonly GroupRecord[] | undefined
  /** `closed`: its body has ended. `filled`: its lazy part has run too. `dropped`: it was left out for having no records. */
  #state: 'open' | 'closed' | 'filled' | 'dropped' = 'open'
  /** Whether a lazy group is being filled. Its records get no time, since it would be that of the reading. */
  isLazy: boolean

  private constructor(outlet: Outlet, within?: { parent: Scope; group: GroupRecord }, isLazy = false) {
    this.#outlet = outlet
    this.#within = within
    this.isLazy = isLazy
    if (!outlet.live || isLazy) this.#groups = undefined
    else this.#groups = within ? [...(within.parent.#groups ?? []), within.group] : []
  }

  static top(outlet: Outlet): Scope {
    return new Scope(outlet)
  }

  get isLive(): boolean {
    return this.#groups !== undefined
  }

  /** The scope that writes into `group.val`. */
  inner(group: GroupRecord, isLazy = this.isLazy): Scope {
    return new Scope(this.#outlet, { parent: this, group }, isLazy)
  }

  add(record: LogRecord): void {
    this.tell('record', record)
    this.#keep(record)
  }

  tell(event: 'begin' | 'record' | 'end', record: LogRecord): void {
    if (this.#groups) this.#outlet.live?.(event, record, this.#groups)
  }

  /** Hands the complete group to the scope around it. Without one, the group is left out unless a record comes late. */
  close(complete: GroupRecord | undefined): void {
    this.#state = complete ? 'closed' : 'dropped'
    if (complete && this.#within) this.#within.parent.#keep(complete)
  }

  /** Runs the lazy part of a group. `write` must not throw. */
  fill(write: () => void): void {
    const wasLazy = this.isLazy
    this.#state = 'open'
    this.isLazy = true
    write()
    this.#state = 'filled'
    this.isLazy = wasLazy
  }

  #keep(record: LogRecord): void {
    if (!this.#within) return this.#outlet.whole?.(record)
    // A stage may run for as long as the program, so what only a live drain wants is not gathered.
    if (this.isLive && !this.#outlet.whole) return
    const { parent, group } = this.#within
    if (!this.#isGone()) return void group.val.push(record)
    // A timer or a callback has outlived its group, so the group is written again around this record.
    const again = withRecords(group, [record])
    if (this.isLive) parent.#keep(again)
    else parent.add(again)
  }

  /** Whether the drain would never see a record that was added to the group now. */
  #isGone(): boolean {
    if (this.#state === 'dropped') return true
    if (this.#state === 'open' || this.#outlet.holds) return false
    const parent = this.#within?.parent
    return this.#state === 'filled' || !parent || !parent.#within || parent.#isGone()
  }
}
