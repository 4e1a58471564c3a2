// Place (coordinate assignment): gives every box, line and label of a component its x coordinates.
//
// It builds one system of difference constraints, each with its reason: first what is required, and then wishes, from
// the strongest to the weakest. Costs decide whatever those leave open.
//
// Guarantees: things that share a strip keep apart, in the order given; each accepted left-of order holds; each arrow
// meets its boxes within their width; in each gap, no bend comes down along the line that a lower one starts from.
import { mapped } from '../../arrays.ts'
import { shareOfWork } from '../budget.ts'
import type { Component } from '../components/component.ts'
import { ringsFor } from '../fields/rings.ts'
import type { Ordering } from '../order/ordering.ts'
import { columnsOf } from '../rank/columns.ts'
import { GOOD_ZOOM, screenFor } from '../screen.ts'
import { type BoxSize, measurePair } from '../sizes.ts'
import { exactly } from '../solver/system.ts'
import { centreJunctions, centreParents } from './balance.ts'
import { Constraints, FAR_SIDE, leftOf, ORIGIN, rightOf } from './constraints.ts'
import { findDetours } from './detours.ts'
import { alignFrames, balanceTitles, continueThroughFrames, fitFrames, stacksOf } from './frames.ts'
import { importanceOf } from './importance.ts'
import { placeLabels } from './labels.ts'
import type { Given, Leg, Places, Plan } from './places.ts'
import { separate } from './separate.ts'
import { sideLinksOf } from './side-links.ts'
import { solve } from './solve.ts'
import { Straightener } from './straighten.ts'
import { Strips } from './strips.ts'
import { chooseTiers } from './tiers.ts'
import { bundleLongLinks } from './trunks.ts'
import { limitsOf } from './widths.ts'
import { wire } from './wiring.ts'
import { Wishes } from './wishes.ts'

/** For the largest description. */
const WORK_ON_WISHES = 6e7
/** Once the screen is full, straightness and balance may make a component this many times as wide as it has to be. */
const WIDEST = 1.25
const FEW_CROSSINGS = 2

export function place(
  component: Component,
  ordering: Ordering,
  sizes: readonly BoxSize[],
  isFree = component.lines !== 'square',
): Places {
  const constraints = new Constraints(sizes.length, ordering.blocks.segments.length)
  const wiring = wire(givenBy(component, ordering, sizes, isFree), constraints)
  const { tier, counts, dropped, unfitted, height } = chooseTiers(wiring)
  const plan: Plan = Object.assign(wiring, {
    labels: placeLabels(wiring, dropped, constraints),
    limits: limitsOf(wiring, counts),
    tier,
    strips: new Strips(ordering.rows, tier),
    unfitted: counts.size + dropped.size > 0 ? unfitted : null,
  })
  const bundles = plan.isFree ? [] : bundleLongLinks(plan)
  const passing = separate(plan, constraints)

  const wishes = new Wishes(constraints, shareOfWork(component.model) * WORK_ON_WISHES)
  const straightener = new Straightener(plan, wishes)
  const { bentFor } = straightener
  const screen = screenFor(component)
  const hasContainers = sizes.some((_, box) => ordering.rows.nesting.isContainer(box))
  const stacks = stacksOf(plan)
  const isInOneContainer = ({ link }: Leg): boolean =>
    ordering.blocks.parent[ordering.paths[link].start] === ordering.blocks.parent[ordering.paths[link].end]

  keepSizes(plan, wishes)
  straightener.centrePorts()
  straightener.bundle(bundles)
  limitWidth(wishes, screen.width * Math.max(1 / GOOD_ZOOM, height / screen.height), WIDEST)
  alignFrames(stacks.across, wishes)
  // Curves that cross are best left as short as they can be. Held vertical, they would push rows past one another.
  const isTangled = plan.isFree && (ordering.outcome.crossings ?? Infinity) > FEW_CROSSINGS && !hasContainers
  if (component.model.chart) {
    if (!isTangled) straightener.straightenAxes(isInOneContainer)
    fitFrames(plan, wishes)
    continueThroughFrames(plan, wishes)
  }
  straightener.straightenAxes(({ link }) => !isTangled || (component.model.links[link].weight ?? 1) > 1)
  straightener.centreParallels()
  if (!isTangled) centreJunctions(plan, wishes, bentFor)
  if (!plan.isFree) straightener.straightenBranches()
  balanceTitles(plan, passing, wishes)
  alignFrames(stacks.along, wishes)
  straightener.spreadPorts()
  limitWidth(wishes, screen.width, 1)
  centreParents(plan, wishes, bentFor)

  return Object.assign(plan, { constraints, bentFor }, solve(plan, constraints, wishes))
}

function givenBy(component: Component, ordering: Ordering, sizes: readonly BoxSize[], isFree: boolean): Given {
  const { rows, paths } = ordering
  const detours = findDetours(ordering)
  const isLevel = (link: number): boolean => paths[link].kind !== 'down' || detours[link] !== null
  const rings = ringsFor(ordering, ordering.fields, isLevel, sizes)
  return {
    component,
    ordering,
    sizes: rings.sizes,
    pairs: mapped(rows.model.links, (link, i) =>
      measurePair(link, detours[i]?.left.box ?? paths[i].start, component.isTurned, !isLevel(i)),
    ),
    detours,
    importance: importanceOf(ordering),
    sideLinks: sideLinksOf(ordering, detours),
    columns: columnsOf(rows),
    rings,
    isFree,
  }
}

/** Boxes stay within their limits, and those of a stated column share a centre line. */
function keepSizes({ limits, columns }: Plan, wishes: Wishes): void {
  limits.forEach(({ least, most }, box) => {
    if (most === least) wishes.grant({ cause: 'size', box }, exactly(leftOf(box), rightOf(box), most))
    else if (most < Infinity) wishes.grant({ cause: 'size', box }, [[rightOf(box), leftOf(box), -most]])
  })
  for (const { before, after } of columns) {
    const offset = (limits[before].least - limits[after].least) / 2
    wishes.grant({ cause: 'column', box: after }, exactly(leftOf(before), leftOf(after), offset))
  }
}

/** Weaker wishes and the costs may use a width that is `free`, or `factor` times what is needed by now. */
function limitWidth(wishes: Wishes, free: number, factor: number): void {
  const widest = Math.max(free, factor * wishes.solver.leastDistance(ORIGIN, FAR_SIDE, Math.floor(free / factor)))
  wishes.grant({ cause: 'width' }, [[FAR_SIDE, ORIGIN, -Math.ceil(widest)]])
}
