import { linesOfStep } from '../../src-shared/inspect/row-chain.ts'
import { type ShownNames, Speaker } from '../../src-shared/inspect/shown-texts.ts'
import { RowSupport } from '../../src-shared/records/index.ts'
import type { Reason } from '../../src-shared/result.ts'
import type { Chain, Key } from '../layout/views.ts'

/** A row's reason is a chain if it was read from several records, which are then its steps. `keys` are theirs. */
export function chainOf({ records }: Reason, keys: Key[], names: ShownNames): Chain | undefined {
  const chain = records.filter(RowSupport.is)
  if (chain.length < 2) return undefined
  const speaker = new Speaker(names)
  const steps = chain.map((step, index) => ({
    text: speaker.say(step, RowSupport.naming),
    lines: linesOfStep(step),
    record: keys[index],
  }))
  return { row: chain[0].fields.row, steps, isCutShort: chain.at(-1)?.fields.other !== undefined }
}
