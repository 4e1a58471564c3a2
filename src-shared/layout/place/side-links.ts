// Finds what each block brings along into the left-to-right order at its sides: loops, detours and the labels of
// level links.
import { append } from '../../arrays.ts'
import type { Ordering } from '../order/ordering.ts'
import type { Detour } from './detours.ts'

/** Lists of links by block, each from left to right. Most blocks have none. */
type ByBlock = ReadonlyMap<number, readonly number[]>

export interface SideLinks {
  /** To the left of a block, in this order. */
  readonly detoursIn: ByBlock
  readonly loopsLeft: ByBlock
  /** To its right, in this order. */
  readonly loopsRight: ByBlock
  readonly detoursOut: ByBlock
  readonly strokeLabels: ByBlock
  /** By box: the links that end on its left side, and on its right one, loops among them. */
  readonly atLeft: ByBlock
  readonly atRight: ByBlock
  /** By level link: which of its strokes carries its labels. */
  readonly labelledStroke: readonly number[]
}

export function sideLinksOf(
  { blocks, paths, position, rows }: Ordering,
  detours: readonly (Detour | null)[],
): SideLinks {
  const { nesting } = rows
  const none = (): Map<number, number[]> => new Map()
  const [detoursIn, loopsLeft, loopsRight, detoursOut] = [none(), none(), none(), none()]
  const [strokeLabels, atLeft, atRight] = [none(), none(), none()]

  // A level link's labels stand just outside the last container that it leaves.
  const blockBeforeLabels = (left: number, right: number): number => {
    if (nesting.holds(left, right)) return left
    if (nesting.holds(right, left)) return blocks.last[nesting.ancestorAt(left, nesting.depth[right] + 1)]
    return blocks.last[nesting.siblingsOver(left, right)[0]]
  }
  const level: { link: number; left: number; right: number }[] = []
  paths.forEach(({ kind, start, end }, link) => {
    const detour = detours[link]
    if (detour) level.push({ link, left: detour.left.box, right: detour.right.box })
    else if (kind === 'across') level.push({ link, left: start, right: end })
  })
  for (const { link, left, right } of level) {
    append(atRight, left, link)
    append(atLeft, right, link)
  }
  // Where several links fan out from one box and turn, each one's labels stand by its own target.
  const labelledStroke = paths.map(() => 0)
  for (const { link, left, right } of level) {
    const { stops } = paths[link]
    const fansOut = (atRight.get(left)?.length ?? 0) > (atLeft.get(right)?.length ?? 0)
    const isAfterTurn = !detours[link] && stops.length > 2 && fansOut
    if (isAfterTurn || detours[link]) labelledStroke[link] = 1
    append(strokeLabels, isAfterTurn ? stops[1] : blockBeforeLabels(left, right), link)
  }

  // The longest detour runs outermost, so that those from one side never cross each other there.
  const around: (Detour & { link: number })[] = []
  detours.forEach((detour, link) => detour && around.push({ link, ...detour }))
  for (const { left, link } of around.toSorted((a, b) => position[b.right.side] - position[a.right.side]))
    append(detoursOut, left.side, link)
  for (const { right, link } of around.toSorted((a, b) => position[b.left.side] - position[a.left.side]))
    append(detoursIn, right.side, link)

  // Loops go on a box's right, unless only its left side is free of arrows.
  const onlyLeftIsFree = new Set([...atRight.keys()].filter((box) => !atLeft.has(box)))
  paths.forEach(({ kind, start }, link) => {
    if (kind !== 'loop') return
    if (onlyLeftIsFree.has(start)) append(loopsLeft, start, link)
    else append(loopsRight, blocks.last[start], link)
    append(onlyLeftIsFree.has(start) ? atLeft : atRight, start, link)
  })
  return { detoursIn, loopsLeft, loopsRight, detoursOut, strokeLabels, atLeft, atRight, labelledStroke }
}
