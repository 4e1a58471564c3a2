// A slip reads without a mistake, but draws what can hardly be meant. It changes no meaning, and has a fix.
import type { Diagnostic } from '../../../diagnostic.ts'
import { Problems } from '../../problems.ts'
import type { Reading } from '../reading.ts'
import { warnOfLostWords } from './lost-words.ts'
import { warnOfNames } from './names.ts'

/** Those that need the whole reading. The parser finds the others. */
export function slipsOf(text: string, reading: Reading): Diagnostic[] {
  const slips = new Problems()
  warnOfNames(text, reading, slips)
  for (const { forward, reverse } of reading.links.drawn) {
    for (const arrow of [forward, reverse]) if (arrow) warnOfLostWords(arrow, slips)
  }
  return slips.list()
}

/** In the order of the text. A slip that has caused a mistake lends it its fix, and is not listed beside it. */
export function withSlips(mistakes: readonly Diagnostic[], slips: readonly Diagnostic[]): Diagnostic[] {
  const all = [...mistakes]
  for (const slip of slips) {
    const caused = mistakes.findIndex(({ from }) => slip.from <= from && from < slip.to)
    if (caused < 0) all.push(slip)
    else if (slip.fix) all[caused] = { fix: slip.fix, ...all[caused] }
  }
  return all.sort((a, b) => a.from - b.from)
}
