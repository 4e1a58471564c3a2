import type { LogRecord } from './record.ts'

/** Where records go. It gets each top-level record, a whole stage for example, once that is complete. */
export type Drain = (record: LogRecord) => void

/** Appends to an array, leaving lazy values as they are. */
export function memory(records: LogRecord[]): Drain {
  return (record) => void records.push(record)
}

export const discard: Drain = () => {}

/** Passes on the records that `keep` accepts, at any depth, within their groups. `groups` starts at the top. */
export function filter(keep: (record: LogRecord, groups: readonly LogRecord[]) => boolean, drain: Drain): Drain {
  const prune = (record: LogRecord, groups: readonly LogRecord[]): LogRecord[] => {
    if (record.kind !== 'group') return keep(record, groups) ? [record] : []
    const path = [...groups, record]
    const val = record.val.flatMap((inner) => prune(inner, path))
    return val.length > 0 || keep(record, groups) ? [{ ...record, val }] : []
  }
  return (record) => prune(record, []).forEach((kept) => drain(kept))
}

/** Gives each record to every drain. If some fail, the others still get it, and the first error is then rethrown. */
export function duplicate(...drains: Drain[]): Drain {
  return (record) => {
    const errors: unknown[] = []
    for (const drain of drains) guard(drain, (error) => errors.push(error))(record)
    if (errors.length > 0) throw errors[0]
  }
}

/** Uses `primary` until it fails, and `fallback` from that record on. */
export function failover(primary: Drain, fallback: Drain, onFailure?: (error: unknown) => void): Drain {
  let failed = false
  const attempt = guard(primary, (error) => {
    failed = true
    onFailure?.(error)
  })
  return (record) => {
    if (!failed) attempt(record)
    if (failed) fallback(record)
  }
}

/** Never throws, and reports only the first failure. */
export function guard(drain: Drain, report: (error: unknown) => void): Drain {
  let reported = false
  return (record) => {
    try {
      drain(record)
    } catch (error) {
      if (reported) return
      reported = true
      report(error)
    }
  }
}
