// When a record was made. The time is a private field, so a record still compares, copies and prints as plain data.
import type { GroupRecord, LogRecord } from './record.ts'

/** A constructor that returns its argument makes a subclass put its fields on that object. */
class Given {
  constructor(object: object) {
    return object
  }
}

class Timed extends Given {
  readonly #time: number

  constructor(record: LogRecord, time: number) {
    super(record)
    this.#time = time
  }

  static timeOf(record: object): number | undefined {
    return #time in record ? record.#time : undefined
  }
}

/** Milliseconds since 1970. What a lazy group holds has no time of its own, and nor has a record from a trace. */
export const timeOf: (record: LogRecord) => number | undefined = Timed.timeOf

export function setTime(record: LogRecord, time: number | undefined): void {
  if (time !== undefined) new Timed(record, time)
}

/** A copy of a group that holds other records. */
export function withRecords(group: GroupRecord, val: LogRecord[]): GroupRecord {
  const copy = { ...group, val }
  setTime(copy, timeOf(group))
  return copy
}
