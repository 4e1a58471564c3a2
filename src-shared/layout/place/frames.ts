// The wishes for containers: that each fits its contents, and that stacked ones line up.
import { axisOf } from '../chart/direct.ts'
import { exactly } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { leftOf, rightOf } from './constraints.ts'
import type { Line, Plan } from './places.ts'
import type { Wishes } from './wishes.ts'

/** Stacked frames get one width if that makes neither more than this many times as wide as it has to be. */
const FRAMES_DIFFER = 1.6
/** The widest may grow by this factor, for arrows between them to stay straight. */
const FRAMES_GROW = 1.25
const LOOSEST_FRAME = { factor: 1.3, pixels: 60 }
/** A frame may grow by so many pixels to be as wide right of an arrow as its title makes it on the left. */
const ROOM_FOR_TITLE = 60

/** A frame may grow only so far for the sake of what is outside it. */
export function fitFrames({ ordering }: Plan, wishes: Wishes): void {
  const { nesting, lanes } = ordering.rows
  for (const box of nesting.outsideIn.toReversed()) {
    if (!nesting.isContainer(box) || lanes.has(box) || !wishes.hasWork()) continue
    const widest =
      LOOSEST_FRAME.factor * wishes.solver.leastDistance(leftOf(box), rightOf(box), 0) + LOOSEST_FRAME.pixels
    wishes.grant({ cause: 'frame fit', box }, [[rightOf(box), leftOf(box), -Math.ceil(widest)]])
  }
}

/** A lone arrow that ends on a frame is in line with the one that goes on from it: inward, or else from the far side. */
export function continueThroughFrames({ ordering: { paths, rows }, legs }: Plan, wishes: Wishes): void {
  const { nesting } = rows
  /** By container: the lines above its top, beneath that, above its bottom, and beneath that. */
  const meeting = new Map<number, Line[][]>()
  const meet = (box: number, where: number, line: Line): void => {
    if (!nesting.isContainer(box)) return
    const lines = meeting.get(box) ?? [[], [], [], []]
    meeting.set(box, lines)
    lines[where].push(line)
  }
  paths.forEach(({ start, end }, link) => {
    if (legs[link].length === 0) return
    meet(start, nesting.holds(start, end) ? 1 : 3, legs[link][0].upper)
    meet(end, nesting.holds(end, start) ? 2 : 0, legs[link][legs[link].length - 1].lower)
  })
  const align = (upper: readonly Line[], lower: readonly Line[]): boolean =>
    upper.length === 1 &&
    lower.length === 1 &&
    wishes.grant({ cause: 'straight' }, exactly(upper[0].variable, lower[0].variable, 0))
  for (const [entering, inward, outward, leaving] of meeting.values()) {
    align(entering, inward)
    if (!align(outward, leaving)) align(entering, leaving)
  }
}

/** A lone arrow that passes a title stays in the middle of the frame, unless the title is long. */
export function balanceTitles({ ordering, component, sizes }: Plan, passing: readonly Line[][], wishes: Wishes): void {
  for (const box of ordering.rows.nesting.outsideIn.toReversed()) {
    if (passing[box]?.length !== 1 || component.isTurned || !wishes.hasWork()) continue
    const [{ variable }] = passing[box]
    const left = wishes.solver.leastDistance(leftOf(box), variable, 0)
    const isForTitle = left <= sizes[box].title.width + SPACE.padding + SPACE.besideTitle + SPACE.withinPair
    if (isForTitle && left - wishes.solver.leastDistance(variable, rightOf(box), 0) <= ROOM_FOR_TITLE)
      wishes.grant({ cause: 'title room', box }, [[variable, rightOf(box), left]])
  }
}

/** Stacked frames share their width, or at least their axis.  */
export function alignFrames(stacks: readonly number[][], wishes: Wishes): void {
  for (const stack of stacks) {
    if (!wishes.hasWork()) return
    const widths = stack.map((box) => wishes.solver.leastDistance(leftOf(box), rightOf(box), 0))
    const widest = Math.max(...widths)
    const leader = stack[widths.indexOf(widest)]
    stack.forEach((box, at) => {
      if (box === leader) return
      const inset = FRAMES_DIFFER * widths[at] >= widest ? 0 : (widest - widths[at]) >> 1
      wishes.grant({ cause: inset === 0 ? 'frame' : 'axis', box, others: [leader] }, [
        ...exactly(leftOf(leader), leftOf(box), inset),
        ...exactly(rightOf(box), rightOf(leader), inset),
        [rightOf(leader), leftOf(leader), -Math.ceil(FRAMES_GROW * widest)],
      ])
    })
  }
}

/**
 * Chains of sibling containers, in which links join each to no container beneath it but the next, and the reverse. Where
 * contents run `across` the flow, straight arrows from frame to frame would make a staircase, so those are aligned first.
 */
export function stacksOf({ ordering: { rows, paths } }: Plan): Record<'along' | 'across', number[][]> {
  const { nesting, top, bottom } = rows
  const [next, previous] = [new Map<number, Set<number>>(), new Map<number, Set<number>>()]
  for (const { kind, start, end } of paths) {
    if (kind !== 'down' || nesting.holds(start, end) || nesting.holds(end, start)) continue
    const [upper, lower] = nesting.siblingsOver(start, end)
    if (!nesting.isContainer(upper) || !nesting.isContainer(lower) || bottom[upper] + 1 !== top[lower]) continue
    next.set(upper, (next.get(upper) ?? new Set<number>()).add(lower))
    previous.set(lower, (previous.get(lower) ?? new Set<number>()).add(upper))
  }
  const stackOf = new Map<number, number[]>()
  for (const upper of [...next.keys()].sort((a, b) => top[a] - top[b])) {
    const [lower, ...others] = next.get(upper) ?? []
    if (others.length > 0 || previous.get(lower)?.size !== 1) continue
    const stack = stackOf.get(upper) ?? [upper]
    stack.push(lower)
    stackOf.set(lower, stack)
  }
  const stacks = [...new Set(stackOf.values())]
  const runsAcross = (stack: readonly number[]): boolean =>
    stack.some((box) => axisOf(rows.model.boxes[box].direction ?? 'down') === 'h')
  return { along: stacks.filter((stack) => !runsAcross(stack)), across: stacks.filter(runsAcross) }
}
