// Writes what must hold: the least widths, and the separations that keep everything apart, found by walking the order
// from left to right. With them go the costs, each a charge on a constraint's slack, so that none pulls without bound.
// Guarantees: every constraint points rightward in that walk, so they form no cycle.
import { NONE } from '../../model/model.ts'
import { SPACE } from '../spacing.ts'
import { APART, type Constraints, FAR_SIDE, leftOf, ORIGIN, rightOf } from './constraints.ts'
import { labelBeside, reachOf, roomOf } from './labels.ts'
import type { Line, Plan, Port, Side, Zone } from './places.ts'
import { edge, Skyline } from './skyline.ts'

/** What a pixel more of each costs. */
export const WEIGHT = { box: 6, container: 4, component: 1, stroke: 3, bend: 1, order: 1 }

/** Returns, by container, the lines that pass its title. */
export function separate(plan: Plan, constraints: Constraints): Line[][] {
  const separator = new Separator(plan, constraints)
  for (const block of plan.ordering.sequence) separator.stand(block)
  separator.skyline.close()

  const { rows } = plan.ordering
  constraints.require(ORIGIN, FAR_SIDE, 0, APART, WEIGHT.component)
  plan.limits.forEach(({ least, leastFor }, box) =>
    constraints.require(
      leftOf(box),
      rightOf(box),
      least,
      leastFor,
      rows.nesting.isContainer(box) ? WEIGHT.container : WEIGHT.box,
    ),
  )
  plan.levelLinks.forEach((level, link) => {
    const stops = level?.stops ?? []
    for (let i = 1; i < stops.length; i++) {
      const isAround = stops.length === 4 && i === 2
      // An arrow that turns beside a box needs room for its head.
      const least = stops.length === 2 || isAround ? 0 : SPACE.sideStub + plan.pairs[link].spread
      constraints.require(stops[i - 1], stops[i], least, APART, isAround ? WEIGHT.bend : WEIGHT.stroke)
    }
  })
  // "Left of" holds even between boxes that share no strip.
  for (const { left, right } of rows.leftOf.precedences) {
    const gap = Math.min(gapBeside(plan, left), gapBeside(plan, right))
    constraints.require(rightOf(left), leftOf(right), gap, { cause: 'left of' }, WEIGHT.order)
  }
  // Boxes that are only ordered have no arrow to line them up, so narrow the span that covers both.
  for (const { before, after } of rows.bareOrders) {
    const [from, to] = [constraints.variable(), constraints.variable()]
    constraints.require(ORIGIN, from, 0, APART)
    constraints.require(to, FAR_SIDE, 0, APART)
    constraints.require(from, to, 0, APART, WEIGHT.order)
    for (const box of [before, after]) {
      constraints.require(from, leftOf(box), 0, APART)
      constraints.require(rightOf(box), to, 0, APART)
    }
  }
  return separator.passing
}

const gapBeside = ({ ordering }: Plan, box: number): number =>
  ordering.rows.lanes.has(box) ? SPACE.betweenLanes : SPACE.betweenBoxes

class Separator {
  readonly passing: Line[][] = []
  readonly skyline: Skyline
  /** The containers around the place that the walk has reached. */
  private readonly open: number[] = []
  /** By row: the last box that the walk has passed in it. */
  private readonly lastBox: number[]
  private readonly constraints: Constraints
  private readonly plan: Plan

  constructor(plan: Plan, constraints: Constraints) {
    this.constraints = constraints
    this.plan = plan
    this.skyline = new Skyline(constraints, plan.strips.count)
    this.lastBox = new Array<number>(plan.ordering.rows.count).fill(NONE)
  }

  stand(block: number): void {
    const { sideLinks, ordering } = this.plan
    const { blocks, rows } = ordering
    sideLinks.detoursIn.get(block)?.forEach((link) => this.detourLine(link, 'right'))
    this.loops(sideLinks.loopsLeft.get(block), leftOf)
    if (blocks.link[block] !== NONE) this.dummy(block)
    else if (!blocks.isBox(block)) this.rightWall(blocks.parent[block])
    else if (rows.nesting.isContainer(block)) this.leftWall(block)
    else this.box(block)
    this.loops(sideLinks.loopsRight.get(block), rightOf)
    sideLinks.detoursOut.get(block)?.forEach((link) => this.detourLine(link, 'left'))
    sideLinks.strokeLabels.get(block)?.forEach((link) => this.strokeLabels(link))
  }

  private box(box: number): void {
    const { strips, limits, fans, tier, ordering } = this.plan
    const row = ordering.rows.top[box]
    const strip = strips.row(row) + tier[box]
    const { top, bottom } = fans[box]
    const [above, below] = [strips.approach(row - 1), strips.labels(row)]

    if (top.left) this.corner(box, top.left, 'left', above, strip)
    if (bottom.left) this.corner(box, bottom.left, 'left', strip, below)
    this.skyline.stand(
      edge(leftOf(box), 0, SPACE.betweenBoxes),
      edge(rightOf(box), 0, SPACE.betweenBoxes),
      strip,
      strip,
    )
    for (const { line } of top.ports) this.line(line, above, strip - 1)
    for (const { line, shoulders } of bottom.ports) {
      this.line(line, strip + 1, shoulders ? below - 1 : below)
      if (shoulders) for (const shoulder of shoulders) this.line(shoulder, below, below)
    }
    // Only the lines that have a track in a record's ring may meet that.
    const ring = this.plan.rings.margins.get(box)
    if (ring)
      for (const { line, ends } of [...top.ports, ...bottom.ports])
        if (ends[0].field === undefined || ends[0].leeway) this.keepWithin(box, line, line, ring + SPACE.aroundPair)
    this.keepWithin(box, top.ports.at(0)?.line, top.ports.at(-1)?.line, limits[box].inset.top)
    this.keepWithin(box, bottom.ports.at(0)?.line, bottom.ports.at(-1)?.line, limits[box].inset.bottom)
    if (top.right) this.corner(box, top.right, 'right', above, strip)
    if (bottom.right) this.corner(box, bottom.right, 'right', strip, below)

    // Boxes in different tiers may overlap sideways, but still follow one another.
    const previous = this.lastBox[row]
    this.lastBox[row] = box
    if (previous === NONE || tier[previous] === tier[box]) return
    for (const sideOf of [leftOf, rightOf])
      this.constraints.require(sideOf(previous), sideOf(box), SPACE.besideLine, APART)
  }

  /** A line that turns into the side of a box. */
  private corner(box: number, { line }: Port, side: Side, firstStrip: number, lastStrip: number): void {
    this.line(line, firstStrip, lastStrip)
    const label = labelBeside(line, 'stub', side)
    const stub = Math.max(SPACE.sideStub + line.spread, label ? label.width + 2 * SPACE.aboveText : 0)
    const [left, right] = side === 'left' ? [line.variable, leftOf(box)] : [rightOf(box), line.variable]
    this.constraints.require(left, right, stub, label ? { cause: 'apart', labels: [label] } : APART)
  }

  private keepWithin(box: number, first: Line | undefined, last: Line | undefined, inset: number): void {
    if (!first || !last) return
    this.constraints.require(leftOf(box), first.variable, inset + roomOf(first), APART)
    this.constraints.require(last.variable, rightOf(box), inset + roomOf(last), APART)
  }

  /** A title stands in the corner that a reader sees at the top left. In a turned component it runs along this wall. */
  private leftWall(container: number): void {
    const { strips, sizes, component } = this.plan
    const { width } = sizes[container].title
    const [wall, header] = [leftOf(container), strips.header(container)]
    const inside =
      component.isTurned && width > 0
        ? edge(wall, width + SPACE.aboveText, SPACE.aboveText, container)
        : edge(wall, 0, SPACE.padding)
    this.skyline.stand(edge(wall, 0, gapBeside(this.plan, container)), inside, header, strips.floor(container))
    if (!component.isTurned && width > 0)
      this.skyline.stand(inside, edge(wall, SPACE.padding + width, SPACE.besideTitle, container), header, header)
    this.passing[container] = []
    this.open.push(container)
  }

  private rightWall(container: number): void {
    const { strips } = this.plan
    const wall = rightOf(container)
    this.open.pop()
    const [inside, outside] = [edge(wall, 0, SPACE.padding), edge(wall, 0, gapBeside(this.plan, container))]
    this.skyline.stand(inside, outside, strips.header(container), strips.floor(container))
  }

  /** A link's stretch through some rows, or the place where it meets a container. */
  private dummy(block: number): void {
    const { strips, detours, ordering, lineAt } = this.plan
    const { blocks, paths } = ordering
    const link = blocks.link[block]
    if (detours[link]) return
    const { kind, stops } = paths[link]
    const [top, bottom, container] = [blocks.top[block], blocks.bottom[block], blocks.parent[block]]
    if (kind === 'across') return this.turn(link, 1, strips.row(top), strips.row(bottom))

    const line = lineAt[block]
    const isFirst = block === stops[0]
    if (blocks.weight[block] > 0) {
      const firstStrip = isFirst ? strips.header(container) : strips.approach(top - 1)
      return this.line(line, firstStrip, block === stops.at(-1) ? strips.floor(container) : strips.labels(bottom))
    }
    if (isFirst) this.line(line, strips.floor(container) + 1, strips.labels(bottom))
    else this.line(line, strips.approach(top - 1), strips.header(container) - 1)
    this.keepWithin(container, line, line, SPACE.padding)
  }

  /** Labels stand in a line's first strip or its last. */
  private line(line: Line, firstStrip: number, lastStrip: number): void {
    for (const container of this.open) {
      const header = this.plan.strips.header(container)
      if (firstStrip <= header && header <= lastStrip) this.passing[container].push(line)
    }
    const from = this.labelsAt(line, 'lower', firstStrip) ? firstStrip + 1 : firstStrip
    const to = this.labelsAt(line, 'upper', lastStrip) ? lastStrip - 1 : lastStrip
    const side = edge(line.variable, roomOf(line), SPACE.besideLine, undefined, line.trunk)
    this.skyline.stand(side, side, from, to)
  }

  /** Stands a line's labels of one zone, and says whether it has any. */
  private labelsAt(line: Line, zone: Zone, strip: number): boolean {
    const left = labelBeside(line, zone, 'left')
    const right = labelBeside(line, zone, 'right')
    if (!left && !right) return false
    const [near, far] = [left, right].map((label) => edge(line.variable, reachOf(line, label), SPACE.besideLine, label))
    this.skyline.stand(near, far, strip, strip)
    return true
  }

  /** The vertical piece between two strokes of a level link. */
  private turn(link: number, stop: number, strip: number, otherStrip: number): void {
    const { levelLinks, pairs } = this.plan
    const line = { variable: levelLinks[link]?.stops[stop] ?? NONE, spread: pairs[link].spread, labels: [] }
    this.line(line, Math.min(strip, otherStrip), Math.max(strip, otherStrip))
  }

  private detourLine(link: number, end: Side): void {
    const { detours, strips } = this.plan
    const detour = detours[link]
    if (detour) this.turn(link, end === 'left' ? 1 : 2, strips.row(detour[end].row), strips.channelOf(detour))
  }

  private strokeLabels(link: number): void {
    const { pairs, detours, strips, ordering, sideLinks, levelLinks } = this.plan
    const { out, back } = pairs[link]
    const widest = (out?.width ?? 0) >= (back?.width ?? 0) ? out : back
    const detour = detours[link]
    const segment = ordering.paths[link].segments[sideLinks.labelledStroke[link]]
    const strip = detour ? strips.channelOf(detour) : strips.row(ordering.blocks.segments[segment].level >> 1)
    const variable = levelLinks[link]?.labels ?? NONE
    const far = edge(variable, widest?.width ?? 0, SPACE.besideLabel, widest?.beside ? widest : undefined)
    this.skyline.stand(edge(variable, 0, SPACE.besideLabel), far, strip, strip)
  }

  private loops(links: readonly number[] | undefined, sideOf: (box: number) => number): void {
    if (!links) return
    const { pairs, strips, ordering } = this.plan
    const box = ordering.paths[links[0]].start
    const reaches = links.map((link) => Math.max(pairs[link].out?.beside ?? 0, pairs[link].back?.beside ?? 0))
    const outer = edge(sideOf(box), SPACE.loopWidth + Math.max(...reaches), SPACE.betweenBoxes)
    const strip = strips.row(ordering.rows.top[box])
    this.skyline.stand(outer, outer, strip, strip)
  }
}
