// Some needs show only in a solution: room for titles, room for bends to pass each other, and bends too short to look
// meant. This solves again with them, at most twice.
import { assume } from '../solver/assume.ts'
import { type Constraint, exactly } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { bendsOf, isJammed, roomForBends } from './bends.ts'
import { type Feasible, feasibleFor } from './granter.ts'
import type { Problem, Wish } from './problem.ts'
import { type Centred, solveCentred } from './solve.ts'
import { reserveTitles, type TitleSlot } from './titles.ts'
import type { GapBends } from './terms.ts'

export function solveAndRepair(problem: Problem, feasible: Feasible): { solution: Centred; slots: TitleSlot[] } {
  const { plan, variables, passing } = problem
  const solveWith = (room: readonly Constraint[], wishes: readonly Wish[]): Centred => {
    const repaired = feasibleFor(problem, room, wishes)
    assume(repaired, 'repairs keep everything in the order that it has')
    return solveCentred(plan, repaired)
  }
  const bendsIn = ({ value }: Centred): GapBends[] => bendsOf(plan, variables, value)

  let solution = solveCentred(plan, feasible)
  const { slots, room } = reserveTitles(plan, variables, passing, solution)
  let bends = bendsIn(solution)
  const wishes = [...problem.wishes, ...wishesForShortBends(problem, bends)]
  const isCramped = room.some(([tail, head, length]) => solution.value[head] - solution.value[tail] < length)
  // Where bends jam already, one solution mends all three.
  if ((isCramped || wishes.length > problem.wishes.length) && !bends.some(isJammed)) {
    solution = solveWith(room, wishes)
    bends = bendsIn(solution)
  }
  if (bends.some(isJammed))
    solution = solveWith([...room, ...roomForBends(bends, variables)], [...keepStraight(problem, solution), ...wishes])
  return { solution, slots }
}

/** Each short bend should be straight, or else longer. The second wish is refused where the first is granted. */
function wishesForShortBends({ variables: { stops } }: Problem, gaps: readonly GapBends[]): Wish[] {
  const wishes: Wish[] = []
  const lengthen = (left: number, right: number): number =>
    wishes.push(
      { constraints: exactly(left, right, 0), reason: null },
      { constraints: [[left, right, SPACE.leastBend]], reason: null },
    )
  for (const { rightwards, leftwards } of gaps) {
    for (const { link, stop, from, to } of rightwards)
      if (to - from < SPACE.leastBend) lengthen(stops[link][stop], stops[link][stop + 1])
    for (const { link, stop, from, to } of leftwards)
      if (from - to < SPACE.leastBend) lengthen(stops[link][stop + 1], stops[link][stop])
  }
  return wishes
}

/** Wires that are free to bend, and happen not to, must stay so, or they might jam in their turn. */
function keepStraight({ plan, variables: { stops } }: Problem, { value }: Centred): Wish[] {
  const constraints = plan.upright.flatMap(({ link, stop }) => {
    const [upper, lower] = [stops[link][stop], stops[link][stop + 1]]
    return upper !== lower && value[upper] === value[lower] ? exactly(upper, lower, 0) : []
  })
  return [{ constraints, reason: null }]
}
