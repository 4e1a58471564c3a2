// Makes a part narrower at the cost of height, where it is too wide for the screen. A crowded row is set in tiers, its
// boxes taking turns so that each one's arrows pass beside the next, and in a crowded gap the labels of feedback drop
// beneath those of actions. Neither changes the order, so neither adds a crossing or a bend.
import { boxesByRow } from '../rank/rows.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import { planWith } from './plan.ts'
import type { Coordinates, LabelPlace } from './terms.ts'

const MOST_TIERS = 4
/** A step must save this many pixels of width along its row or gap for each pixel of height that it adds. */
const LEAST_RETURN = 2

interface Step {
  readonly saves: number
  readonly adds: number
  readonly take: (tier: number[], labels: LabelPlace[]) => void
}

/**
 * The plan with the most rewarding steps taken, until they add `height`; null if none is worth taking. `isPressed` says
 * whether a variable lies on a chain of things that makes the part too wide.
 */
export function withMoreTiers(
  plan: Plan,
  x: Coordinates,
  isPressed: (variable: number) => boolean,
  height: number,
): Plan | null {
  const steps = [...rowSteps(plan, (box) => isPressed(x.left[box])), ...gapSteps(plan, x, isPressed)]
    .filter(({ saves, adds }) => saves > LEAST_RETURN * adds)
    .sort((a, b) => b.saves / b.adds - a.saves / a.adds)
  if (steps.length === 0) return null
  const [tier, labels] = [[...plan.tier], [...plan.labels]]
  let added = 0
  for (const { take, adds } of steps) {
    take(tier, labels)
    added += adds
    if (added >= height) break
  }
  return planWith(plan, labels, tier)
}

function rowSteps(plan: Plan, isPressed: (box: number) => boolean): Step[] {
  const { ordering, strips, sizes, limits } = plan
  const { rows, blocks, sequence } = ordering
  const mayDrop = dropTest(plan)
  const inOrder = boxesByRow(
    rows,
    sequence.filter((block) => blocks.isBox(block)),
  )
  return inOrder.flatMap((boxes, row): Step[] => {
    const tiers = strips.tiersIn(row) + 1
    if (tiers > MOST_TIERS) return []
    // A run is a stretch of neighbours that can all change tier. One pressed box draws in its run, which then looks even.
    const runs: number[][] = [[]]
    boxes.forEach((box, i) => {
      if (!mayDrop(box) || blocks.parent[box] !== blocks.parent[boxes[Math.max(0, i - 1)]]) runs.push([])
      if (mayDrop(box)) runs[runs.length - 1].push(box)
    })
    const crowded = runs.filter((run) => run.length >= tiers && run.some(isPressed))
    const members = crowded.flat()
    const width = members.filter(isPressed).reduce((sum, box) => sum + limits[box].least, 0)
    const adds = members.reduce((most, box) => Math.max(most, sizes[box].least.height), 0) + SPACE.betweenTiers
    const take = (tier: number[]): void => crowded.forEach((run) => run.forEach((box, i) => (tier[box] = i % tiers)))
    return [{ saves: width / (tiers - 1) - width / tiers, adds, take }]
  })
}

/** A box may leave the first tier unless it has to be level with something, or would gain nothing by it. */
function dropTest({ ordering, ports, fittings, columns, sizes }: Plan): (box: number) => boolean {
  const { nesting, leftOf, model } = ordering.rows
  const level = new Set([
    ...leftOf.precedences.flatMap(({ order }) => [order.before, order.after]),
    ...columns.flatMap(({ before, after }) => [before, after]),
    ...(model.chart?.ranks.flatMap(({ boxes }) => boxes) ?? []),
    ...fittings.atLeft.keys(),
    ...fittings.atRight.keys(),
  ])
  return (box) => {
    const count = Math.max(ports[box].arriving.length, ports[box].leaving.length)
    return !nesting.isContainer(box) && !level.has(box) && sizes[box].kind !== 'tray' && count > 0 && count <= 3
  }
}

function gapSteps(
  { ordering, pairs, detours, labels }: Plan,
  x: Coordinates,
  isPressed: (variable: number) => boolean,
): Step[] {
  const { courses, blocks } = ordering
  const gaps = new Map<number, { links: number[]; saves: number; adds: number }>()
  pairs.forEach(({ out, back }, link) => {
    const place = labels[link]
    if (courses[link].kind !== 'down' || detours[link] || !back?.beside || place.back === 'lower') return
    const { level } = blocks.wires[courses[link].wires[place.wire]]
    const gap = gaps.get(level) ?? { links: [], saves: 0, adds: 0 }
    gap.links.push(link)
    if (out?.beside && isPressed(x.stops[link][place.wire])) gap.saves += Math.min(out.beside, back.beside)
    gap.adds = Math.max(gap.adds, back.height + SPACE.aroundLabel)
    gaps.set(level, gap)
  })
  return [...gaps.values()].map(({ links, saves, adds }) => ({
    saves,
    adds,
    take: (_, labels) =>
      links.forEach((link) => (labels[link] = { wire: labels[link].wire, out: labels[link].out, back: 'lower' })),
  }))
}
