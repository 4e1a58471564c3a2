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

const NOTHING: ReadonlySet<Id> = new Set()
const ROW_INDEX = /^\d+v$/

export function evaluate(test: Test, index: LogIndex): Finding {
  return test.kind === 'name' ? findName(test.pattern, index) : { mask: filter(test, index), named: NOTHING }
}

function filter(test: Test, index: LogIndex): Uint8Array {
  const own = (holds: (record: LogRecord, at: number) => boolean): Uint8Array => {
    const mask = new Uint8Array(index.records.length)
    index.records.forEach((record, at) => (mask[at] = Number(holds(record, at))))
    return mask
  }
  switch (test.kind) {
    case 'level':
      return own(({ level }) => DETAIL[level] <= DETAIL[test.level])
    case 'field':
      return own(fieldTest(test, index.fields))
    case 'line':
      return inherit(
        own((record) => linesOf(record).includes(test.line)),
        index,
      )
  }
  const fitting = remembered((text) => fits(test.pattern, fold(text)))
  if (test.kind === 'template') return own(({ template }) => fitting(template))
  if (test.kind === 'type')
    return inherit(
      own(({ ty }) => fitting(ty)),
      index,
    )
  return inherit(
    own(({ name }, at) => index.parent[at] < 0 && fitting(name)),
    index,
  )
}

/** Many records share few types and templates. */
function remembered(test: (text: string) => boolean): (text: string | undefined) => boolean {
  const answers = new Map<string, boolean>()
  return (text) => {
    if (text === undefined) return false
    if (!answers.has(text)) answers.set(text, test(text))
    return answers.get(text) === true
  }
}

function findName(pattern: Pattern, index: LogIndex): Finding {
  const { elements } = index
  const word = pattern.length === 1 ? pattern[0] : undefined
  const whole = word !== undefined && index.hasName(word)
  const partial = word !== undefined && !whole
  const lookUp = <T>(map: ReadonlyMap<string, T[]>, allowed: (key: string) => boolean = () => true): T[] => {
    if (whole) return map.get(word) ?? []
    const keys = [...map.keys()].filter((key) => (partial ? key.includes(word) : fits(pattern, key)) && allowed(key))
    return keys.flatMap((key) => map.get(key) ?? [])
  }

  // An arrow's id holds the ids of its ends, and a row's index a "v": neither is meant by a part of a box's name.
  const meansArrows = whole || pattern.some((part) => part.includes('>'))
  const byId = lookUp(elements.byId).filter((id) => meansArrows || !elements.arrowIds.has(id))
  const byText = lookUp(elements.byText)
  const byAlias = lookUp(elements.byAlias, (alias) => !partial || !ROW_INDEX.test(alias))
  const named = new Set([...byId, ...byText, ...byAlias])

  const mask = new Uint8Array(index.records.length)
  for (const at of lookUp(index.byName)) mask[at] = 1
  for (const id of new Set(byText)) for (const at of index.byName.get(fold(id)) ?? []) mask[at] = 1
  // A box called `order` is not the stage of that name.
  if (named.size === 0) for (const at of lookUp(index.byTitle)) mask[at] = 1
  inherit(mask, index)
  if (partial) index.texts.forEach((text, at) => (mask[at] ||= Number(text.includes(word))))
  return { mask, named }
}

/** Extends a mask from groups to all that they hold. */
function inherit(mask: Uint8Array, { parent }: LogIndex): Uint8Array {
  for (let at = 0; at < mask.length; at++) if (parent[at] >= 0) mask[at] |= mask[parent[at]]
  return mask
}
