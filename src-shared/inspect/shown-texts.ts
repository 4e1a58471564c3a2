import type { Id } from '../drawing.ts'
import { fillTemplate } from '../log/template.ts'
import type { Reason } from '../result.ts'
import { shorten } from '../shorten.ts'

const LONGEST_QUOTED = 40

/**
 * Reasons speak of ids, as the description does, but the diagram may show other texts. This quotes each such text
 * after the first mention of its box: `c (“PLC”) is below crew`.
 */
export function withShownTexts({ text, names, records }: Reason, labels: ReadonlyMap<Id, string>): string {
  const quotes = new Map<number, string>()
  for (const id of names) {
    const label = labels.get(id)
    const end = !label || label === id ? -1 : endOfFirstMention(text, id, records)
    if (end >= 0) quotes.set(end, ` (“${shorten(label!, LONGEST_QUOTED)}”)`)
  }
  for (const [at, quote] of [...quotes].sort(([a], [b]) => b - a)) text = text.slice(0, at) + quote + text.slice(at)
  return text
}

/** Found through the templates, since an id such as `a` or `row` may also be a word of the sentence. */
function endOfFirstMention(text: string, id: Id, records: Reason['records']): number {
  if (text.startsWith(`${id} `) && records[0]?.template?.startsWith('{')) return id.length
  for (const record of records) {
    if (record.kind !== 'string' || !text.includes(record.val)) continue
    const hole = [...(record.template ?? '').matchAll(/\{(\w+)\}/g)].find(([, field]) => record.fields?.[field] === id)
    if (hole)
      return (
        text.indexOf(record.val) + fillTemplate(record.template!.slice(0, hole.index), record.fields).length + id.length
      )
  }
  return -1
}
