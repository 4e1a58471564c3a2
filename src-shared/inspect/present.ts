// What a view needs to show the outcome of a search.
import type { Drawing, Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { withRecords } from '../log/time.ts'
import type { Reason } from '../result.ts'
import { ElementNames } from './elements.ts'
import type { LogIndex } from './log-index.ts'
import { fold } from './pattern.ts'
import { phraseFor } from './phrases.ts'
import { termFor } from './tokens.ts'

/** By position, how many found records each record is or holds. The narrowed tree is where that is above 0. */
export function countFound({ records, parent }: LogIndex, positions: readonly number[]): Int32Array {
  const counts = new Int32Array(records.length)
  for (const at of positions) counts[at] = 1
  for (let at = records.length - 1; at >= 0; at--) if (parent[at] >= 0) counts[parent[at]] += counts[at]
  return counts
}

/** The log cut down to the found records and their groups. */
export function narrow(index: LogIndex, positions: readonly number[]): LogRecord[] {
  const counts = countFound(index, positions)
  const between = (start: number, end: number): LogRecord[] => {
    const kept: LogRecord[] = []
    for (let at = start; at < end; at = index.end[at]) {
      const record = index.records[at]
      if (counts[at] === 0) continue
      kept.push(record.kind === 'group' ? withRecords(record, between(at + 1, index.end[at])) : record)
    }
    return kept
  }
  return between(0, index.records.length)
}

/** The reasons that say more than the picture does, or all of them if none does. */
export function withoutObvious(reasons: Reason[]): Reason[] {
  const telling = reasons.filter(({ obvious }) => !obvious)
  return telling.length > 0 ? telling : reasons
}

const LONGEST_QUERY = 80

/** The query for one element: what the diagram shows of it, unless that is long or would match another too. */
export function queryFor(drawing: Drawing, id: Id): string {
  const names = new ElementNames(drawing, [])
  const textOf = (id: Id): string => drawing.boxes.find((box) => box.id === id)?.label || id
  const arrow = names.arrows.get(id)
  const texts = arrow
    ? [`${textOf(arrow.from)} → ${textOf(arrow.to)}`, ...arrow.labels.map(({ text }) => text)]
    : [textOf(id)]
  return phraseFor(texts.find((text) => text.length <= LONGEST_QUERY && names.named(fold(text)).length === 1) ?? id)
}

/** Templates that many kinds of record share, so that their type has to tell them apart. */
const ONLY_HOLES = /^\{\w+\}( -> \{\w+\})?$/

/** The query for "show all like this": the same message template, or else the same type or name. */
export function queryLike({ records, parent }: LogIndex, position: number): string | undefined {
  const { template, ty, name } = records[position]
  if (name && parent[position] < 0) return `stage:${termFor(name)}`
  if (!template) return ty ? `type:${termFor(ty)}` : name && termFor(name)
  const byTemplate = `template:${termFor(template)}`
  if (!ONLY_HOLES.test(template)) return byTemplate
  for (let at = position; at >= 0; at = parent[at]) {
    const type = records[at].ty
    if (type) return `type:${termFor(type)} ${byTemplate}`
  }
  return byTemplate
}
