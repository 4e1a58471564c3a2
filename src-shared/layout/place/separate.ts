// Writes the constraints that keep everything apart, by walking the order from left to right.
import { NONE } from '../../model/model.ts'
import { leastWidth, reachBeside } from '../sizes.ts'
import type { System } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { DetourEnd } from './detours.ts'
import type { Fittings, Stop } from './fittings.ts'
import type { Plan } from './plan.ts'
import { edge, Skyline } from './skyline.ts'
import type { Passing } from './titles.ts'
import type { Coordinates } from './variables.ts'

/** A pair keeps further from its neighbours than its two arrows do from each other, so that it reads as a pair. */
const roomOf = (spread: number): number => (spread > 0 ? spread + SPACE.aroundPair : 0)

/** Returns, by container, the lines that pass through its band, for its title to be fitted between. */
export function separate(system: System, plan: Plan, fittings: Fittings, variables: Coordinates): Passing[][] {
  const separator = new Separator(system, plan, fittings, variables)
  separator.run()
  return separator.passing
}

class Separator {
  readonly passing: Passing[][] = []
  /** The containers around the place that the walk has reached. */
  private readonly open: number[] = []
  private readonly system: System
  private readonly plan: Plan
  private readonly fittings: Fittings
  private readonly x: Coordinates
  private readonly skyline: Skyline

  constructor(system: System, plan: Plan, fittings: Fittings, variables: Coordinates) {
    this.system = system
    this.plan = plan
    this.fittings = fittings
    this.x = variables
    this.skyline = new Skyline(system, plan.strips.count)
  }

  run(): void {
    const { plan, x, system } = this
    const { blocks, parts, rows, courses } = plan.ordering
    parts.forEach((part, i) => {
      this.skyline.begin(edge(x.frames[i].left, 0, 0))
      for (const block of part) this.stand(block)
      const end = edge(x.frames[i].right, 0, 0)
      this.skyline.stand(end, end, 0, plan.strips.count - 1)
    })

    // "Left of" holds even between boxes that share no strip.
    for (const { left, right } of rows.leftOf.precedences)
      if (!blocks.shareRow(left, right)) system.require(x.right[left], x.left[right], SPACE.betweenBoxes)
    // An arrow that turns beside a box needs room for its head.
    x.stops.forEach((stops, link) => {
      if (stops.length < 3 || (courses[link].kind === 'down' && !plan.detours[link])) return
      for (const i of [0, stops.length - 2])
        system.require(stops[i], stops[i + 1], SPACE.sideStub + plan.pairs[link].spread)
    })
  }

  private stand(block: number): void {
    const { fittings, plan } = this
    const { blocks, rows } = plan.ordering
    fittings.detoursIn[block]?.forEach((link) => this.detourLine(link, 2, plan.detours[link]!.right))
    if (fittings.loopsLeft[block]) this.loops(fittings.loopsLeft[block], 'left')
    if (blocks.link[block] !== NONE) this.upright(block)
    else if (!blocks.isBox(block)) this.rightWall(blocks.parent[block])
    else if (rows.nesting.isContainer(block)) this.leftWall(block)
    else this.box(block)
    if (fittings.loopsRight[block]) this.loops(fittings.loopsRight[block], 'right')
    fittings.detoursOut[block]?.forEach((link) => this.detourLine(link, 1, plan.detours[link]!.left))
    fittings.strokeLabels[block]?.forEach((link) => this.strokeLabels(link))
  }

  private box(box: number): void {
    const { x } = this
    const { strips, titles, ordering } = this.plan
    const row = ordering.rows.top[box]
    const strip = strips.row(row)
    this.system.require(x.left[box], x.right[box], leastWidth(titles[box]))
    this.skyline.stand(
      edge(x.left[box], 0, SPACE.betweenBoxes),
      edge(x.right[box], 0, SPACE.betweenBoxes),
      strip,
      strip,
    )
    this.ports(box, this.fittings.arriving[box], strips.approach(row - 1), strip - 1)
    this.ports(box, this.fittings.leaving[box], strip + 1, strips.labels(row))
  }

  private ports(box: number, ports: Stop[] | undefined, firstStrip: number, lastStrip: number): void {
    if (!ports) return
    const { plan } = this
    let span = -SPACE.besideLine
    for (const { link, stop } of ports) {
      this.line(link, stop, firstStrip, lastStrip)
      span += SPACE.besideLine + 2 * roomOf(plan.pairs[link].spread)
    }
    const centring = (leastWidth(plan.titles[box]) - span) >> 1
    const inset = Math.max(SPACE.leastInset, Math.min(SPACE.greatestInset, centring))
    this.keepWithin(box, ports[0], ports[ports.length - 1], inset)
  }

  private keepWithin(box: number, first: Stop, last: Stop, inset: number): void {
    const { x, system } = this
    const { pairs } = this.plan
    system.require(x.left[box], x.stops[first.link][first.stop], inset + roomOf(pairs[first.link].spread))
    system.require(x.stops[last.link][last.stop], x.right[box], inset + roomOf(pairs[last.link].spread))
  }

  private leftWall(container: number): void {
    const { strips, titles } = this.plan
    const wall = this.x.left[container]
    const band = strips.band(container)
    const outside = edge(wall, 0, SPACE.betweenBoxes)
    this.skyline.stand(outside, edge(wall, 0, SPACE.padding), band, strips.floor(container))
    this.system.require(wall, this.x.right[container], titles[container].width + 2 * SPACE.padding)
    this.passing[container] = []
    this.open.push(container)
  }

  private rightWall(container: number): void {
    const { strips } = this.plan
    const wall = this.x.right[container]
    this.open.pop()
    this.skyline.stand(
      edge(wall, 0, SPACE.padding),
      edge(wall, 0, SPACE.betweenBoxes),
      strips.band(container),
      strips.floor(container),
    )
  }

  /** A link's stretch through some rows, or the place where it meets a container. */
  private upright(block: number): void {
    const { strips, detours, ordering } = this.plan
    const { blocks, courses } = ordering
    const link = blocks.link[block]
    if (detours[link]) return
    const { kind, stops } = courses[link]
    const stop = stops.indexOf(block)
    const top = blocks.top[block]
    const bottom = blocks.bottom[block]
    if (kind === 'across') return this.line(link, stop, strips.row(top), strips.row(bottom))

    const container = blocks.parent[block]
    const isFirst = stop === 0
    const isLast = stop === stops.length - 1
    if (blocks.weight[block] > 0) {
      const firstStrip = isFirst ? strips.band(container) : strips.approach(top - 1)
      return this.line(link, stop, firstStrip, isLast ? strips.floor(container) : strips.labels(bottom))
    }
    if (isFirst) this.line(link, stop, strips.floor(container) + 1, strips.labels(bottom))
    else this.line(link, stop, strips.approach(top - 1), strips.band(container) - 1)
    this.keepWithin(container, { link, stop }, { link, stop }, SPACE.padding)
  }

  private line(link: number, stop: number, firstStrip: number, lastStrip: number): void {
    const { pairs, ordering, detours, strips } = this.plan
    const { out, back, spread } = pairs[link]
    const { kind, labelled } = ordering.courses[link]
    const variable = this.x.stops[link][stop]
    for (const container of this.open)
      if (firstStrip <= strips.band(container) && strips.band(container) <= lastStrip)
        this.passing[container].push({ link, variable })
    const side = edge(variable, roomOf(spread), SPACE.besideLine)
    if (kind === 'down' && stop === labelled && !detours[link] && (out?.width || back?.width)) {
      const left = edge(variable, spread + reachBeside(out), SPACE.besideLabel)
      const right = edge(variable, spread + reachBeside(back), SPACE.besideLabel)
      this.skyline.stand(left, right, lastStrip, lastStrip)
      lastStrip--
    }
    if (firstStrip <= lastStrip) this.skyline.stand(side, side, firstStrip, lastStrip)
  }

  private detourLine(link: number, stop: number, { row }: DetourEnd): void {
    const { lane } = this.plan.detours[link]!
    const strip = this.plan.strips.row(row)
    this.line(link, stop, Math.min(strip, lane), Math.max(strip, lane))
  }

  private strokeLabels(link: number): void {
    const { pairs, detours, strips, ordering } = this.plan
    const { out, back } = pairs[link]
    const width = Math.max(out?.width ?? 0, back?.width ?? 0, SPACE.leastArrow - 2 * SPACE.besideLabel)
    const strip = detours[link]?.lane ?? strips.row(ordering.blocks.wires[ordering.courses[link].wires[0]].level >> 1)
    const variable = this.x.labels[link]
    this.skyline.stand(edge(variable, 0, SPACE.besideLabel), edge(variable, width, SPACE.besideLabel), strip, strip)
  }

  private loops(links: number[], side: 'left' | 'right'): void {
    const { pairs, strips, ordering } = this.plan
    const box = ordering.courses[links[0]].start
    const labels = Math.max(...links.flatMap((link) => [reachBeside(pairs[link].out), reachBeside(pairs[link].back)]))
    const outer = edge(this.x[side][box], SPACE.loopWidth + labels, SPACE.betweenBoxes)
    const strip = strips.row(ordering.rows.top[box])
    this.skyline.stand(outer, outer, strip, strip)
  }
}
