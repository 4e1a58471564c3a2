// A slip reads without a mistake, but draws what can hardly be meant. It changes no meaning, and has a fix.
import type { Diagnostic } from '../../../diagnostic.ts'
import { Problems } from '../../problems.ts'
import { withSoundFix } from '../parser.ts'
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
  return slips.list().map((slip) => withSoundFix(text, slip))
}
