import type { Diagnostic } from '../../../diagnostic.ts'

/** In the order of the text. A slip that has caused a mistake lends it its fix, and is not listed beside it. */
export function withSlips(mistakes: readonly Diagnostic[], slips: readonly Diagnostic[]): Diagnostic[] {
  const all = [...mistakes]
  for (const slip of slips) {
    const caused = mistakes.findIndex(({ from }) => slip.from <= from && from < slip.to)
    if (caused < 0) all.push(slip)
    else if (slip.fix) all[caused] = { ...all[caused], fix: slip.fix }
  }
  return all.sort((a, b) => a.from - b.from)
}
