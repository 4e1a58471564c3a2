// Finds what each block brings along into the left-to-right order, besides itself.
import type { Plan } from './plan.ts'

/** The end of an upright link: which link, and which of its stops. */
export interface Stop {
  readonly link: number
  readonly stop: number
}

/** Lists of links by block, each from left to right. Most blocks have none. */
type ByBlock<T> = (T[] | undefined)[]

export interface Fittings {
  /** On the top and the bottom of a box that holds nothing. */
  readonly arriving: ByBlock<Stop>
  readonly leaving: ByBlock<Stop>
  /** To the right of a block, in this order. */
  readonly loopsRight: ByBlock<number>
  readonly detoursOut: ByBlock<number>
  readonly strokeLabels: ByBlock<number>
  /** To its left, in this order. */
  readonly detoursIn: ByBlock<number>
  readonly loopsLeft: ByBlock<number>
}

export function fittingsOf({ ordering, detours, loopsOnLeft }: Plan): Fittings {
  const { blocks, courses, position } = ordering
  const { nesting } = ordering.rows
  const none = <T>(): ByBlock<T> => new Array<T[] | undefined>(blocks.count)
  const fittings: Fittings = {
    arriving: none(),
    leaving: none(),
    loopsRight: none(),
    detoursOut: none(),
    strokeLabels: none(),
    detoursIn: none(),
    loopsLeft: none(),
  }

  // A level link's labels stand just outside the last container that it leaves.
  const addStrokeLabels = (link: number, left: number, right: number): void => {
    const after = nesting.holds(left, right)
      ? left
      : blocks.last[
          nesting.holds(right, left)
            ? nesting.ancestorAt(left, nesting.depth[right] + 1)
            : nesting.siblingsOver(left, right)[0]
        ]
    ;(fittings.strokeLabels[after] ??= []).push(link)
  }

  courses.forEach(({ kind, start, end, stops }, link) => {
    const detour = detours[link]
    if (detour) {
      ;(fittings.detoursOut[detour.left.side] ??= []).push(link)
      ;(fittings.detoursIn[detour.right.side] ??= []).push(link)
      addStrokeLabels(link, detour.left.box, detour.right.box)
    } else if (kind === 'loop' && loopsOnLeft.has(start)) (fittings.loopsLeft[start] ??= []).push(link)
    else if (kind === 'loop') (fittings.loopsRight[blocks.last[start]] ??= []).push(link)
    else if (kind === 'across') addStrokeLabels(link, start, end)
    else {
      if (stops[0] === start) (fittings.leaving[start] ??= []).push({ link, stop: 0 })
      if (stops.at(-1) === end) (fittings.arriving[end] ??= []).push({ link, stop: stops.length - 1 })
    }
  })

  // Arrows that share a box are sorted by where they go, so that they never cross each other there.
  const neighbour = ({ link, stop }: Stop): number => position[courses[link].stops[stop === 0 ? 1 : stop - 1]]
  const byNeighbour = (a: Stop, b: Stop): number => neighbour(a) - neighbour(b)
  for (let block = 0; block < blocks.count; block++) {
    fittings.arriving[block]?.sort(byNeighbour)
    fittings.leaving[block]?.sort(byNeighbour)
    fittings.detoursOut[block]?.sort((a, b) => position[detours[b]!.right.side] - position[detours[a]!.right.side])
    fittings.detoursIn[block]?.sort((a, b) => position[detours[b]!.left.side] - position[detours[a]!.left.side])
  }
  return fittings
}
