// Where the links of a record belong: by the fields that their ports name.
import { portsIn } from '../../shapes/index.ts'
import type { Part } from '../parts/part.ts'

/** For each of a box's links that names a field, how far across the box that field's middle is, from 0 to 1. */
export function sharesOfFields(
  { model, contents, isTurned }: Part,
  box: number,
  links: readonly number[],
): Map<number, number> {
  const shares = new Map<number, number>()
  const { table, least } = contents[box]
  if (!table) return shares
  const middles = portsIn(table, least)
  for (const link of links) {
    const { from, fromPort, toPort } = model.links[link]
    const middle = middles.get((from === box ? fromPort : toPort) ?? '')
    if (middle) shares.set(link, isTurned ? middle.y / least.height : middle.x / least.width)
  }
  return shares
}
