// Among equally good orders the one nearest to the text wins. That is what keeps the picture from jumping as it grows.
import type { Tangle } from './tangle.ts'

/**
 * Mirrors the tangle if that is allowed and agrees better with the text. Returns how many pairs of boxes that
 * start in one row then stand against the order of their first mention.
 */
export function faceTheText(tangle: Tangle): number {
  const { blocks, sequence, position } = tangle
  const inRow: number[][] = []
  let agreeing = 0
  let against = 0
  for (const box of sequence) {
    if (!blocks.isBox(box)) continue
    const toTheLeft = (inRow[blocks.top[box]] ??= [])
    for (const other of toTheLeft) {
      if (position[blocks.last[other]] > position[box]) continue
      if (other < box) agreeing++
      else against++
    }
    tangle.work += toTheLeft.push(box)
  }
  if (against <= agreeing || tangle.precedences.length > 0) return against
  tangle.arrange(
    sequence.map((block) => (blocks.isRightWall(block) ? blocks.parent[block] : blocks.last[block])).reverse(),
  )
  return agreeing
}
