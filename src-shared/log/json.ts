import type { Drain } from './drains.ts'
import { toEntries } from './entries.ts'
import type { Write } from './output.ts'
import { printable } from './printable.ts'
import { READABLE } from './value.ts'

export function jsonLine(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`
}

/** Writes one entry a line. */
export function jsonLines(write: Write): Drain {
  return (record) => write(toEntries(record, READABLE).map(jsonLine).join(''))
}
