import { withRecords } from './time.ts'
import type { GroupRecord, LogRecord } from './record.ts'

/** Where records go. It gets each top-level record, a whole stage for example, once that is complete. */
export type Drain = (record: LogRecord) => void

/**
 * Hears of each record as it is made, with the groups that it is in. A group whose body is running has a `begin`, and a
 * stage an `end` too. What comes as a `record` is complete. A group may be among `groups` without having had a `begin`.
 */
export type Live = (event: 'begin' | 'record' | 'end', record: LogRecord, groups: readonly GroupRecord[]) => void

/** The ways in which a drain wants its records: one by one as they are made, whole, or both. */
export interface Outlet {
  readonly live?: Live
  /** Gets complete top-level records. */
  readonly whole?: Drain
  /** Whether it keeps the records themselves, and so sees what is added to a group later. */
  readonly holds?: boolean
}

export interface LiveOption {
  /** Whether to write each record as it is made, and not once its outermost group has ended; false unless given. */
  live?: boolean
}

// Not a WeakMap: V8's quick collector cannot free its values, so every short-lived log would be copied and kept.
const OUTLET = Symbol('outlet')

export function outletOf(drain: Drain & { [OUTLET]?: Outlet }): Outlet {
  return drain[OUTLET] ?? { whole: drain }
}

/** Tells loggers to feed a drain in another way than by calling it. */
export function fedBy(outlet: Outlet, drain: Drain): Drain {
  return Object.assign(drain, { [OUTLET]: outlet })
}

/** Appends to an array, leaving lazy values as they are. */
export function memory(records: LogRecord[]): Drain {
  const drain: Drain = (record) => void records.push(record)
  return fedBy({ whole: drain, holds: true }, drain)
}

export const discard: Drain = () => {}

/** Passes on the records that `keep` accepts, at any depth, within their groups. `groups` starts at the top. */
export function filter(keep: (record: LogRecord, groups: readonly LogRecord[]) => boolean, drain: Drain): Drain {
  const prune = (record: LogRecord, groups: readonly LogRecord[]): LogRecord[] => {
    if (record.kind !== 'group') return keep(record, groups) ? [record] : []
    const path = [...groups, record]
    const val = record.val.flatMap((inner) => prune(inner, path))
    return val.length > 0 || keep(record, groups) ? [withRecords(record, val)] : []
  }
  const before = (next: Drain): Drain => {
    return (record) => prune(record, []).forEach((kept) => next(kept))
  }
  const { live, whole } = outletOf(drain)
  if (!live) return before(drain)
  const filtered: Live = (event, record, groups) => {
    if (event === 'record') for (const kept of prune(record, groups)) live(event, kept, groups)
    else if (event === 'end' || keep(record, groups)) live(event, record, groups)
  }
  return fedBy({ live: filtered, whole: whole && before(whole) }, before(drain))
}

/** Gives each record to every drain. If some fail, the others still get it, and the first error is then rethrown. */
export function duplicate(...drains: Drain[]): Drain {
  const all = drains.map(outletOf)
  const lives = all.flatMap(({ live }) => live ?? [])
  const wholes = all.flatMap(({ whole }) => whole ?? [])
  const outlet = {
    live: lives.length > 0 ? toEach(lives) : undefined,
    whole: wholes.length > 0 ? toEach(wholes) : undefined,
    holds: all.every(({ holds }) => holds),
  }
  return fedBy(outlet, toEach(drains))
}

function toEach<Args extends unknown[]>(calls: ((...args: Args) => void)[]): (...args: Args) => void {
  return (...args) => {
    const errors: unknown[] = []
    for (const call of calls) {
      try {
        call(...args)
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 0) throw errors[0]
  }
}

/** Uses `primary` until it fails, and `fallback` from that record on. */
export function failover(primary: Drain, fallback: Drain, onFailure?: (error: unknown) => void): Drain {
  let failed = false
  const either =
    <Args extends unknown[]>(first?: (...args: Args) => void, second?: (...args: Args) => void) =>
    (...args: Args): void => {
      try {
        if (!failed) first?.(...args)
      } catch (error) {
        failed = true
        onFailure?.(error)
      }
      if (failed) second?.(...args)
    }
  const [first, second] = [outletOf(primary), outletOf(fallback)]
  if (!first.live) return either(primary, fallback)
  const whole = first.whole || second.whole ? either(first.whole, second.whole) : undefined
  return fedBy({ live: either(first.live, second.live), whole }, either(primary, fallback))
}

/** The drain's outlet, which never throws and reports only the first failure. */
export function guard(drain: Drain, report: (error: unknown) => void): Outlet {
  let reported = false
  const guarded =
    <Args extends unknown[]>(call: (...args: Args) => void) =>
    (...args: Args): void => {
      try {
        call(...args)
      } catch (error) {
        if (reported) return
        reported = true
        report(error)
      }
    }
  const { live, whole, holds } = outletOf(drain)
  return { live: live && guarded(live), whole: whole && guarded(whole), holds }
}
