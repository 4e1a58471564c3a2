import type { Settings } from '../../src-shared/desktop/settings.ts'

/** The first pane's share of each split, in per cent. */
const USUAL = {
  /** The editor and the log, beside the diagram. */
  columns: 38,
  /** The editor, beside the diagram. */
  presenting: 32,
  /** The editor, above the log. */
  rows: 48,
}
export const LIMITS = { minSize: 12, maxSize: 80 }

export type Split = keyof typeof USUAL

/** `working` is from when the log had a column of its own. The editor keeps its width, and the diagram takes the rest. */
export function sizesOf(split: Split, stored: Settings['panes']): [number, number] {
  const sizes = (stored[split] ?? (split === 'columns' ? stored.working : undefined)) as number[] | undefined
  const first = Math.max(LIMITS.minSize, Math.min(sizes?.at(0) ?? USUAL[split], LIMITS.maxSize))
  return [first, 100 - first]
}
