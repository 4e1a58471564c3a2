// Trades width for height where a component is too wide for the screen. A crowded row is set in tiers, its boxes taking
// turns so that each one's arrows pass beside the next, and in a crowded gap the labels of feedback drop beneath those
// of actions. Neither adds a crossing or a bend. Both are chosen before solving, from what each row and gap has to hold.
import { mapped, tabulated } from '../../arrays.ts'
import type { Size } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { boxesByRow } from '../rank/rows.ts'
import { GOOD_ZOOM, screenFor } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import type { Wiring } from './places.ts'

export interface Tiers {
  /** By box, from 0 at the top. */
  readonly tier: number[]
  /** How many tiers each row has, if several. */
  readonly counts: ReadonlyMap<number, number>
  /** The rows beneath which the labels of feedback drop. */
  readonly dropped: ReadonlySet<number>
  /** About how large the component would be with none of this, and how tall it is with it. */
  readonly unfitted: Size
  readonly height: number
}

const MOST_TIERS = 4
/** Straight arrows make a picture about this much wider than its boxes need. */
const SPREAD = 1.5
/** A tier must save this many pixels of width for each pixel of height that it adds. */
const LEAST_RETURN = 2

/** What a row and the gap beneath it hold. */
interface Load {
  /** The runs of neighbours that could change tier, their width, and that of everything else. */
  runs: number[][]
  movable: number
  fixed: number
  height: number
  /** The width of the gap's lines and labels, and how much of it dropping would save. */
  gap: number
  droppable: number
  labelHeight: number
}

export function chooseTiers(wiring: Wiring): Tiers {
  const loads = loadsOf(wiring)
  const screen = screenFor(wiring.component)
  const rowWidth = ({ fixed, movable }: Load, tiers: number): number => fixed + movable / tiers
  const fullest = loads.reduce((most, load) => Math.max(most, rowWidth(load, 1), load.gap), 0)
  let height = loads.reduce((sum, load) => sum + load.height + load.labelHeight + SPACE.leastArrow, 0)
  const width = Math.max(fullest, widthWithFrames(wiring))
  const unfitted = { width: Math.round(width), height }
  const [tier, counts, dropped] = [mapped(wiring.sizes, () => 0), new Map<number, number>(), new Set<number>()]
  if (GOOD_ZOOM * width <= screen.width) return { tier, counts, dropped, unfitted, height }

  // Tiers keep the area about the same, so aim for that area in the shape of the screen.
  const spread = ((loads.length > 2 ? SPREAD : 1) * width) / fullest
  const scale = Math.max(1, Math.sqrt((spread * fullest * height) / (screen.width * screen.height)))
  const aim = (scale * screen.width) / spread
  const stepOf = (load: Load): number => load.height + SPACE.betweenTiers
  const tiersFor = (load: Load, width: number): number => {
    const pays = (tiers: number): boolean =>
      rowWidth(load, tiers) - rowWidth(load, tiers + 1) > LEAST_RETURN * stepOf(load)
    let tiers = 1
    while (tiers < MOST_TIERS && rowWidth(load, tiers) > width && pays(tiers)) tiers++
    return tiers
  }
  // No row is made narrower than another has to stay.
  const reachable = loads.reduce(
    (most, load) => Math.max(most, rowWidth(load, tiersFor(load, 0)), load.gap - load.droppable),
    aim,
  )
  loads.forEach((load, row) => {
    if (load.gap > reachable && load.droppable > LEAST_RETURN * load.labelHeight) {
      dropped.add(row)
      height += load.labelHeight
    }
    const tiers = tiersFor(load, reachable)
    if (tiers === 1) return
    counts.set(row, tiers)
    height += (tiers - 1) * stepOf(load)
    for (const run of load.runs) run.forEach((box, at) => (tier[box] = at % tiers))
  })
  return { tier, counts, dropped, unfitted, height }
}

/** The width of the boxes pushed together, each as wide as its labels, when no box may enter another's container. */
function widthWithFrames({ ordering: { blocks, sequence, rows }, sizes, fans, pairs }: Wiring): number {
  const reach = new Array<number>(rows.count).fill(0)
  for (const block of sequence) {
    let width: number = blocks.link[block] === NONE ? SPACE.padding : SPACE.besideLine
    if (blocks.isBox(block) && !rows.nesting.isContainer(block)) {
      const labelled = sizes[block].stretches ? fans[block].bottom.ends : []
      const labels = labelled.reduce(
        (sum, { link }) => sum + (pairs[link].out?.beside ?? 0) + (pairs[link].back?.beside ?? 0),
        0,
      )
      width = Math.max(sizes[block].least.width, labels) + SPACE.betweenBoxes
    }
    let start = 0
    for (let row = blocks.top[block]; row <= blocks.bottom[block]; row++) start = Math.max(start, reach[row])
    reach.fill(start + width, blocks.top[block], blocks.bottom[block] + 1)
  }
  return reach.reduce((most, own) => Math.max(most, own))
}

function loadsOf(wiring: Wiring): Load[] {
  const { ordering, sizes, legs, pairs } = wiring
  const { rows, blocks, sequence, paths } = ordering
  const loads = tabulated(rows.count, (): Load => ({
    runs: [],
    movable: 0,
    fixed: 0,
    height: 0,
    gap: 0,
    droppable: 0,
    labelHeight: 0,
  }))
  legs.forEach((own, link) => {
    own.forEach(({ row }, at) => {
      loads[row].gap += SPACE.besideLine
      if (at > 0) loads[row].fixed += SPACE.besideLine
    })
    if (own.length === 0) return
    const load = loads[own[paths[link].labelled].row]
    const { out, back } = pairs[link]
    load.gap += (out?.beside ?? 0) + (back?.beside ?? 0)
    load.droppable += Math.min(out?.beside ?? 0, back?.beside ?? 0)
    load.labelHeight = Math.max(load.labelHeight, out?.height ?? 0, back?.height ?? 0)
  })

  const mayDrop = dropTest(wiring)
  boxesByRow(
    rows,
    sequence.filter((block) => blocks.isBox(block)),
  ).forEach((boxes, row) => {
    const load = loads[row]
    const runs: number[][] = []
    boxes.forEach((box, at) => {
      if (rows.nesting.isContainer(box)) {
        for (let own = row; own <= rows.bottom[box]; own++) loads[own].fixed += 2 * SPACE.padding + SPACE.betweenBoxes
        return
      }
      load.fixed += sizes[box].least.width + SPACE.betweenBoxes
      load.height = Math.max(load.height, sizes[box].least.height)
      if (!mayDrop(box)) return
      const run = runs.at(-1)
      if (run?.at(-1) === boxes[at - 1] && blocks.parent[box] === blocks.parent[boxes[at - 1]]) run?.push(box)
      else runs.push([box])
    })
    load.runs = runs.filter((run) => run.length > 1)
    for (const box of load.runs.flat()) load.movable += sizes[box].least.width
    load.fixed -= load.movable
  })
  return loads
}

/** A box may leave the first tier unless it has to be level with something, or would gain nothing by it. */
function dropTest({ ordering, fans, sideLinks, columns, sizes }: Wiring): (box: number) => boolean {
  const { leftOf, model } = ordering.rows
  const level = new Set([
    ...leftOf.precedences.flatMap(({ order }) => [order.before, order.after]),
    ...columns.flatMap(({ before, after }) => [before, after]),
    ...(model.chart?.ranks.flatMap(({ boxes }) => boxes) ?? []),
    ...sideLinks.atLeft.keys(),
    ...sideLinks.atRight.keys(),
  ])
  return (box) => {
    const count = Math.max(fans[box].top.ports.length, fans[box].bottom.ports.length)
    return !level.has(box) && sizes[box].kind !== 'bin' && count > 0 && count <= 3
  }
}
