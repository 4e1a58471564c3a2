import type { Drawing } from '../../src-shared/drawing.ts'
import { linesOf } from '../../src-shared/inspect/index.ts'
import { withShownTexts } from '../../src-shared/inspect/shown-texts.ts'
import type { Reason } from '../../src-shared/result.ts'
import type { Chain, Key } from '../layout/views.ts'

/** A row's reason is a chain if it was read from several records, which are then its steps. `keys` are theirs. */
export function chainOf(reason: Reason, keys: Key[], { boxes }: Drawing): Chain | undefined {
  const { about, records } = reason
  const row = records[0]?.fields?.row
  if (about !== 'row' || records.length < 2 || typeof row !== 'number') return undefined
  const unquoted = new Map(boxes.map(({ id, label }) => [id, label]))
  const steps = records.map((record, index) => {
    const said = record.kind === 'string' ? record.val : ''
    const text = withShownTexts({ ...reason, text: said, records: [record] }, unquoted)
    for (const id of [record.fields?.box, record.fields?.other]) unquoted.delete(String(id))
    // No statement puts a box in the top row.
    return { text, lines: record.fields?.cause === 'page' ? [] : linesOf(record), record: keys[index] }
  })
  return { row, steps, isCutShort: records.at(-1)?.fields?.other !== undefined }
}
