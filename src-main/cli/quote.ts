// Lines of a description, as a terminal shows them.
import { printable } from '../../src-shared/log/printable.ts'

/** A quoted line is cut to this many characters. */
const LONGEST_QUOTE = 200

export const margin = (line?: number): string => `${String(line ?? '').padStart(9)} │`

export function quoted(line: string): string {
  const whole = line.trim().replaceAll('\t', ' ')
  return printable(whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole)
}
