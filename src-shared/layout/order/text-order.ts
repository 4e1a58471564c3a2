// Among equally good orders the one nearest to the text wins. That is what keeps the picture from jumping as it grows.
import type { Blocks } from './blocks.ts'
import type { Tangle } from './tangle.ts'

/**
 * Mirrors the tangle if that is allowed and agrees better with the text. Returns how many pairs of boxes that
 * start in one row then stand against the order of their first mention.
 */
export function faceTheText(tangle: Tangle): number {
  const last = tangle.sequence.length - 1
  const { agreeing, against } = compareWithText(tangle, 0, last)
  return against > agreeing && tangle.mirror(0, last) ? agreeing : against
}

/** Mirrors a container's contents if that saves a crossing, or costs nothing and agrees better with the text. */
export function turnContents(tangle: Tangle, container: number): void {
  const low = tangle.position[container] + 1
  const high = tangle.position[tangle.blocks.last[container]] - 1
  if (high <= low) return
  const { agreeing, against } = compareWithText(tangle, low, high)
  const before = tangle.costAround(container)
  if ((before === 0 && against <= agreeing) || !tangle.mirror(low, high)) return
  const after = tangle.costAround(container)
  if (after > before || (after === before && against <= agreeing)) tangle.mirror(low, high)
}

/** Returns a function that lists the siblings, among `boxes`, that share a row with a box. */
export function rivalFinder({ parent, top, bottom }: Blocks, boxes: readonly number[]): (box: number) => number[] {
  const inRow: number[][] = []
  for (const box of boxes) for (let row = top[box]; row <= bottom[box]; row++) (inRow[row] ??= []).push(box)
  return (box) => {
    const rivals: number[] = []
    for (let row = top[box]; row <= bottom[box]; row++)
      for (const other of inRow[row])
        if (other !== box && parent[other] === parent[box] && row === Math.max(top[box], top[other])) rivals.push(other)
    return rivals
  }
}

function compareWithText(tangle: Tangle, low: number, high: number): { agreeing: number; against: number } {
  const { blocks, sequence, position } = tangle
  const inRow: number[][] = []
  let agreeing = 0
  let against = 0
  for (let p = low; p <= high; p++) {
    const box = sequence[p]
    if (!blocks.isBox(box)) continue
    const toTheLeft = (inRow[blocks.top[box]] ??= [])
    for (const other of toTheLeft) {
      if (position[blocks.last[other]] > p) continue
      if (other < box) agreeing++
      else against++
    }
    tangle.work += toTheLeft.push(box)
  }
  return { agreeing, against }
}
