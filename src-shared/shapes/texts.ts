import type { Align, Run } from '../drawing.ts'
import type { TextField } from '../model/model.ts'
import { respacedRuns } from '../model/runs.ts'
import {
  fontOf,
  measure,
  type Measured,
  measureListing,
  type Role,
  scaleOf,
  spansOf,
  widthOfSpans,
} from '../text/index.ts'

/** How much of the spare width lies to the left of a text. */
export const SHARE_BEFORE: Readonly<Record<Align, number>> = { left: 0, center: 0.5, right: 1 }

/** Its runs count within its lines. */
export interface Wrapped extends Readonly<Measured> {
  readonly runs?: readonly Run[]
}

/** Text that is set against a side is a listing. Any other is wrapped, at `limit` if that is given. */
export function textOf({ text, runs, align, styles = [] }: TextField, role: Role, limit?: number): Wrapped {
  const [bold, scale] = [styles.includes('bold'), scaleOf(styles)]
  const usual =
    align === 'left' || align === 'right' ? measureListing(text, role, bold) : measure(text, role, bold, limit)
  if (scale === 1 && !runs) return usual
  const { lines } = usual
  const inLines = runs && respacedRuns(runs, text, lines.join('\n'))
  const spans = inLines ? spansOf(lines, inLines) : []
  const width = spans.reduce((most, line) => Math.max(most, widthOfSpans(line, fontOf(role, bold))), usual.width)
  return { lines, runs: inLines, width: Math.ceil(scale * width), height: Math.ceil(scale * usual.height) }
}

export const copyOfRuns = (runs: readonly Run[]): Run[] => runs.map((run) => ({ ...run, styles: [...run.styles] }))
