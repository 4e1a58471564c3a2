// Within brackets, commas part a container's members: `shuttle [ main computer, brake unit, doors ]`.
// A name runs to the comma. A list states no order, unless it ends in a dash.
import type { Problems } from '../problems.ts'
import { arrowFormOf, partsOf, readName } from './arrows.ts'
import { beforeComment } from './chain.ts'
import { isDash, isWithinNumber, type Item, NOTHING, trimmed } from './items.ts'
import type { Body, Subject } from './syntax.ts'

const isComma = (item: Item, at: number, items: readonly Item[]): boolean =>
  item.kind === ',' && !isWithinNumber(items, at)

/** The commas of labels, texts and styles make no list. A list goes on from a line that ends in a comma. */
export function isList(items: readonly Item[], followsComma: boolean): boolean {
  const comma = followsComma ? 0 : items.findIndex(isComma)
  if (comma < 0 || items.some(({ kind }, at) => kind === ':' || (kind === '@' && at <= comma))) return false
  return arrowFormOf(items) === null
}

/** Brackets that follow no name go to `strays`. */
export function readList(items: readonly Item[], strays: Body[], problems: Problems): Subject {
  const names = beforeComment(items, strays, problems)
  const isSideways = names.length > 1 && isDash(names[names.length - 1])
  const members: Item[][] = [[]]
  for (const [at, item] of names.slice(0, isSideways ? -1 : undefined).entries()) {
    if (isComma(item, at, names)) members.push([])
    else members[members.length - 1].push(item)
  }
  const chain = members.flatMap(partsOf).flatMap((part) => readName(part, strays, problems) ?? [])
  return { chainName: null, shownText: null, chain: trimmed(chain), axis: isSideways ? 'h' : null, steps: NOTHING }
}
