// What one term of a query finds, and which elements it names.
import type { Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { DETAIL } from '../log/levels.ts'
import { fieldTest } from './fields.ts'
import { linesOf, type LogIndex } from './log-index.ts'
import { fits, fold, type Pattern } from './pattern.ts'
import type { Test } from './query.ts'

export interface Finding {
  /** 1 at the position of each record found. */
  readonly mask: Uint8Array
  readonly named: ReadonlySet<Id>
}

export const ROW_INDEX = /^\d+v$/
export const POSITION_INDEX = /^\d+[hs]$/

export function evaluate(test: Test, index: LogIndex): Finding {
  return test.kind === 'name' ? findName(test.pattern, index) : { mask: filter(test, index), named: new Set() }
}

function filter(test: Exclude<Test, { kind: 'name' }>, index: LogIndex): Uint8Array {
  const mask = new Uint8Array(index.records.length)
  const where = (holds: (record: LogRecord, at: number) => boolean): Uint8Array => {
    for (let at = 0; at < mask.length; at++) if (holds(index.records[at], at)) mask[at] = 1
    return mask
  }
  switch (test.kind) {
    case 'level':
      return where(({ level }) => DETAIL[level] <= DETAIL[test.level])
    case 'field':
      return where(fieldTest(test, index.fields))
    case 'template': {
      const templates = new Set<string | undefined>(index.templates.filter((text) => fits(test.pattern, fold(text))))
      return where(({ template }) => templates.has(template))
    }
    case 'line':
      where((record) => linesOf(record).includes(test.line))
      break
    case 'stage':
      where(({ name }, at) => index.parent[at] < 0 && name !== undefined && fits(test.pattern, fold(name)))
      break
    case 'type':
      for (const at of lookUp(index.byType, test.pattern)) mask[at] = 1
  }
  return inherit(mask, index)
}

function findName(typed: Pattern, index: LogIndex): Finding {
  const isPartial = typed.length === 1 && !isWholeName(typed, index)
  const pattern = isPartial ? ['', ...typed, ''] : typed
  const named = elementsFitting(pattern, index)

  const mask = new Uint8Array(index.records.length)
  const mark = (positions: readonly number[]): void => positions.forEach((at) => (mask[at] = 1))
  mark(lookUp(index.byName, pattern))
  for (const id of new Set([...lookUp(index.elements.byText, pattern), ...arrowsFitting(pattern, index)])) {
    if (fits(pattern, fold(id))) continue
    mark(index.byName.get(fold(id))?.filter((at) => index.elements.idsIn(index.records[at]).includes(id)) ?? [])
  }
  // A box called `order` is not the stage of that name.
  if (named.size === 0 || !index.isLayout) mark(lookUp(index.byTitle, pattern))
  if (named.size === 0 && isPartial) mark(lookUp(index.byType, pattern))
  inherit(mask, index)
  if (isPartial) index.texts.forEach((text, at) => (mask[at] ||= Number(text.includes(typed[0]))))
  return { mask, named }
}

/** Next to a box called `check valve`, `check` is the start of its name rather than the stage. */
export function isWholeName([word, ...rest]: Pattern, index: LogIndex): boolean {
  if (rest.length > 0) return false
  const { byName, byTitle, elements } = index
  return (
    byName.has(word) || elements.has(word) || (byTitle.has(word) && elementsFitting(['', word, ''], index).size === 0)
  )
}

/** An arrow's id holds the ids of its ends, and a row's index a "v": neither is meant by a part of a box's name. */
function elementsFitting(pattern: Pattern, index: LogIndex): Set<Id> {
  const { elements } = index
  const meansArrows = pattern.some((part) => part.includes('>'))
  const meansRows = pattern[0] !== ''
  return new Set([
    ...lookUp(elements.byId, pattern).filter((id) => meansArrows || !elements.arrows.has(id)),
    ...lookUp(elements.byText, pattern),
    ...arrowsFitting(pattern, index),
    ...lookUp(elements.byAlias, pattern, (alias) => meansRows || !ROW_INDEX.test(alias)),
  ])
}

function arrowsFitting(pattern: Pattern, { elements }: LogIndex): Id[] {
  return pattern.some((part) => part.includes('→')) ? lookUp(elements.byEnds, pattern) : []
}

function lookUp<T>(map: ReadonlyMap<string, T[]>, pattern: Pattern, allows = (_key: string): boolean => true): T[] {
  const keys = pattern.length === 1 ? pattern : [...map.keys()].filter((key) => fits(pattern, key))
  return keys.filter(allows).flatMap((key) => map.get(key) ?? [])
}

/** Extends a mask from groups to all that they hold. */
function inherit(mask: Uint8Array, { parent }: LogIndex): Uint8Array {
  for (let at = 0; at < mask.length; at++) if (parent[at] >= 0) mask[at] |= mask[parent[at]]
  return mask
}
