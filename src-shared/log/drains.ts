import type { LogRecord } from './record.ts'

/** Where records go. It gets each top-level record, a whole stage for example, once that is complete. */
export type Drain = (record: LogRecord) => void

/** Appends to an array, leaving lazy values as they are. */
export function memory(records: LogRecord[]): Drain {
  return (record) => void records.push(record)
}

export const discard: Drain = () => {}
