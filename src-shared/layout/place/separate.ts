// Writes the separation constraints that keep everything apart, by walking the order from left to right.
// Guarantees: while no two stops share a variable, every constraint points rightward in that walk, so they form no cycle.
import { NONE } from '../../model/model.ts'
import type { System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { roomOf, sidesWithLabels } from './labels.ts'
import type { Plan } from './places.ts'
import { edge, Skyline } from './skyline.ts'
import { FAR_SIDE, ORIGIN } from './variables.ts'
import type { Coordinates, Passing, Stop } from './terms.ts'

/** Returns, by container, the lines that pass through its band, for its title to be fitted between. */
export function separate(system: System, plan: Plan, variables: Coordinates): Passing[][] {
  const separator = new Separator(system, plan, variables)
  separator.run()
  return separator.passing
}

class Separator {
  readonly passing: Passing[][] = []
  /** The containers around the place that the walk has reached. */
  private readonly open: number[] = []
  /** By row: the last box that the walk has passed in it. */
  private readonly lastBox: number[]
  private readonly system: System
  private readonly plan: Plan
  private readonly x: Coordinates
  private readonly skyline: Skyline

  constructor(system: System, plan: Plan, variables: Coordinates) {
    this.system = system
    this.plan = plan
    this.x = variables
    this.skyline = new Skyline(system, plan.strips.count, ORIGIN)
    this.lastBox = new Array<number>(plan.ordering.rows.count).fill(NONE)
  }

  run(): void {
    const { plan, x, system } = this
    const { sequence, courses } = plan.ordering
    for (const block of sequence) this.stand(block)
    this.skyline.close(FAR_SIDE)

    // An arrow that turns beside a box needs room for its head.
    x.stops.forEach((stops, link) => {
      if (stops.length < 3 || (courses[link].kind === 'down' && !plan.detours[link])) return
      for (const i of [0, stops.length - 2])
        system.require(stops[i], stops[i + 1], SPACE.sideStub + plan.pairs[link].spread)
    })
  }

  private stand(block: number): void {
    const { fittings, ordering } = this.plan
    const { blocks, rows } = ordering
    fittings.detoursIn.get(block)?.forEach((link) => this.detourLine(link, 'right'))
    this.loops(fittings.loopsLeft.get(block), 'left')
    if (blocks.link[block] !== NONE) this.upright(block)
    else if (!blocks.isBox(block)) this.rightWall(blocks.parent[block])
    else if (rows.nesting.isContainer(block)) this.leftWall(block)
    else this.box(block)
    this.loops(fittings.loopsRight.get(block), 'right')
    fittings.detoursOut.get(block)?.forEach((link) => this.detourLine(link, 'left'))
    fittings.strokeLabels.get(block)?.forEach((link) => this.strokeLabels(link))
  }

  private box(box: number): void {
    const { x, system } = this
    const { strips, limits, ports, tier, ordering } = this.plan
    const row = ordering.rows.top[box]
    const strip = strips.row(row) + tier[box]
    const { arriving, leaving, left, right } = ports[box]

    if (left) system.require(this.corner(left, row, strip), x.left[box], this.stubOf(left))
    this.skyline.stand(
      edge(x.left[box], 0, SPACE.betweenBoxes),
      edge(x.right[box], 0, SPACE.betweenBoxes),
      strip,
      strip,
    )
    for (const port of arriving) this.line(port, strips.approach(row - 1), strip - 1)
    for (const port of leaving) this.line(port, strip + 1, strips.labels(row))
    this.keepWithin(box, arriving, limits[box].arrivingInset)
    this.keepWithin(box, leaving, limits[box].leavingInset)
    if (right) system.require(x.right[box], this.corner(right, row, strip), this.stubOf(right))

    // Boxes in different tiers may overlap sideways, but still follow one another.
    const previous = this.lastBox[row]
    this.lastBox[row] = box
    if (previous === NONE || tier[previous] === tier[box]) return
    for (const side of [x.left, x.right]) system.require(side[previous], side[box], SPACE.besideLine)
  }

  /** Stands a line that turns into the side of a box, and returns its variable. */
  private corner(port: Stop, row: number, strip: number): number {
    const { strips } = this.plan
    if (port.stop === 0) this.line(port, strip, strips.labels(row))
    else this.line(port, strips.approach(row - 1), strip)
    return this.x.stops[port.link][port.stop]
  }

  private stubOf({ link }: Stop): number {
    return SPACE.stub + this.plan.pairs[link].spread
  }

  private keepWithin(box: number, ports: readonly Stop[], inset: number): void {
    if (ports.length === 0) return
    const { x, system } = this
    const { pairs } = this.plan
    const first = ports[0]
    const last = ports[ports.length - 1]
    system.require(x.left[box], x.stops[first.link][first.stop], inset + roomOf(pairs[first.link].spread))
    system.require(x.stops[last.link][last.stop], x.right[box], inset + roomOf(pairs[last.link].spread))
  }

  /** In a turned part this wall is the container's top, so its title runs along it. */
  private leftWall(container: number): void {
    const { strips, sizes, part } = this.plan
    const { title } = sizes[container]
    const wall = this.x.left[container]
    const inside =
      part.isTurned && title.width > 0
        ? edge(wall, title.width + SPACE.aboveText, SPACE.aboveText)
        : edge(wall, 0, SPACE.padding)
    this.skyline.stand(edge(wall, 0, SPACE.betweenBoxes), inside, strips.band(container), strips.floor(container))
    this.passing[container] = []
    this.open.push(container)
  }

  private rightWall(container: number): void {
    const { strips } = this.plan
    const wall = this.x.right[container]
    this.open.pop()
    const [inside, outside] = [edge(wall, 0, SPACE.padding), edge(wall, 0, SPACE.betweenBoxes)]
    this.skyline.stand(inside, outside, strips.band(container), strips.floor(container))
  }

  /** A link's stretch through some rows, or the place where it meets a container. */
  private upright(block: number): void {
    const { strips, detours, ordering } = this.plan
    const { blocks, courses } = ordering
    const link = blocks.link[block]
    if (detours[link]) return
    const { kind, stops } = courses[link]
    const stop = { link, stop: stops.indexOf(block) }
    const top = blocks.top[block]
    const bottom = blocks.bottom[block]
    if (kind === 'across') return this.line(stop, strips.row(top), strips.row(bottom))

    const container = blocks.parent[block]
    const isFirst = stop.stop === 0
    const isLast = stop.stop === stops.length - 1
    if (blocks.weight[block] > 0) {
      const firstStrip = isFirst ? strips.band(container) : strips.approach(top - 1)
      return this.line(stop, firstStrip, isLast ? strips.floor(container) : strips.labels(bottom))
    }
    if (isFirst) this.line(stop, strips.floor(container) + 1, strips.labels(bottom))
    else this.line(stop, strips.approach(top - 1), strips.band(container) - 1)
    this.keepWithin(container, [stop], SPACE.padding)
  }

  /** Labels stand in a line's first strip or its last. */
  private line(stop: Stop, firstStrip: number, lastStrip: number): void {
    const { plan, skyline } = this
    const { pairs, ordering, detours, strips, labels } = plan
    const { link } = stop
    const variable = this.x.stops[link][stop.stop]
    for (const container of this.open)
      if (firstStrip <= strips.band(container) && strips.band(container) <= lastStrip)
        this.passing[container].push({ link, variable })

    const isUpright = ordering.courses[link].kind === 'down' && !detours[link]
    const atFirst = isUpright && sidesWithLabels(plan, labels, stop, 'lower', variable)
    const atLast = isUpright && sidesWithLabels(plan, labels, stop, 'upper', variable)
    if (atFirst) skyline.stand(atFirst[0], atFirst[1], firstStrip, firstStrip)
    if (atLast) skyline.stand(atLast[0], atLast[1], lastStrip, lastStrip)
    const side = edge(variable, roomOf(pairs[link].spread), SPACE.besideLine)
    skyline.stand(side, side, atFirst ? firstStrip + 1 : firstStrip, atLast ? lastStrip - 1 : lastStrip)
  }

  private detourLine(link: number, end: 'left' | 'right'): void {
    const { detours, strips } = this.plan
    const detour = detours[link]
    if (!detour) return
    const [strip, lane] = [strips.row(detour[end].row), strips.laneOf(detour)]
    this.line({ link, stop: end === 'left' ? 1 : 2 }, Math.min(strip, lane), Math.max(strip, lane))
  }

  private strokeLabels(link: number): void {
    const { pairs, detours, strips, ordering, fittings } = this.plan
    const { out, back } = pairs[link]
    const detour = detours[link]
    const width = Math.max(out?.width ?? 0, back?.width ?? 0)
    const wire = ordering.courses[link].wires[fittings.labelledStroke[link]]
    const strip = detour ? strips.laneOf(detour) : strips.row(ordering.blocks.wires[wire].level >> 1)
    const variable = this.x.labels[link]
    this.skyline.stand(edge(variable, 0, SPACE.besideLabel), edge(variable, width, SPACE.besideLabel), strip, strip)
  }

  private loops(links: readonly number[] | undefined, side: 'left' | 'right'): void {
    if (!links) return
    const { pairs, strips, ordering } = this.plan
    const box = ordering.courses[links[0]].start
    const reaches = links.map((link) => Math.max(pairs[link].out?.beside ?? 0, pairs[link].back?.beside ?? 0))
    const outer = edge(this.x[side][box], SPACE.loopWidth + Math.max(...reaches), SPACE.betweenBoxes)
    const strip = strips.row(ordering.rows.top[box])
    this.skyline.stand(outer, outer, strip, strip)
  }
}
