// Draws the arrows of a graph with no flow: straight where nothing is in the way, and else by the shortest way round.
import { mapped } from '../../arrays.ts'
import type { Point, Rect } from '../../drawing.ts'
import { grown } from '../../rects.ts'
import type { Component } from '../components/component.ts'
import type { InWay, Obstacles } from '../curves/obstacles.ts'
import { beside, between, distance, exitFrom, middleOf } from '../../vectors.ts'
import type { Pair } from '../sizes.ts'
import { SPACE } from '../spacing.ts'

/** A search for a way round gives up after so many corners. */
const MOST_CORNERS = 80

/** By link, the points of each of its arrows; null if some link finds no way. */
export function linesAmong(
  component: Component,
  frames: readonly Rect[],
  pairs: readonly Pair[],
  obstacles: Obstacles,
): Point[][][] | null {
  const [parallels, passes] = [new Map<string, number>(), new Map<number, number>()]
  const lines = mapped(component.model.links, ({ from, to }, link) => {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`
    const earlier = parallels.get(key) ?? 0
    parallels.set(key, earlier + 1)
    if (from === to)
      return [pairs[link].out, pairs[link].back].flatMap((arrow, at) =>
        arrow ? [loopOn(frames[from], earlier + at)] : [],
      )

    // A line aims at the middle of a box, but at the border of a container, whose contents are in the way.
    const aimAt = (box: number, other: number): Point =>
      obstacles.nesting.isContainer(box)
        ? exitFrom(frames[box], middleOf(frames[box]), middleOf(frames[other]))
        : middleOf(frames[box])
    const [start, end] = [aimAt(from, to), aimAt(to, from)]
    const isInner = obstacles.nesting.holds(from, to) || obstacles.nesting.holds(to, from)
    // Links between the same two boxes bow out to either side in turn.
    const bow = Math.ceil(earlier / 2) * ((earlier % 2 === 0) === from < to ? 1 : -1) * 2 * SPACE.betweenPorts
    const stops = earlier === 0 ? [start, end] : [start, beside([between(start, end, 1 / 2), end], bow)[0], end]
    const inWay = obstacles.inWayOf(link)
    const ways = stops.slice(1).map((stop, at) => wayRound(stops[at], stop, inWay, passes))
    if (isInner || ways.includes(null)) return null
    const line = [start, ...ways.flatMap((way) => way ?? [])]
    const { out, back, spread } = pairs[link]
    const cut = (aside: number): Point[] => {
      const points = aside === 0 ? [...line] : beside(line, aside)
      if (!obstacles.nesting.isContainer(from)) points[0] = exitFrom(frames[from], points[0], points[1])
      if (!obstacles.nesting.isContainer(to))
        points[points.length - 1] = exitFrom(frames[to], points[points.length - 1], points[points.length - 2])
      return points
    }
    return [...(out ? [cut(spread)] : []), ...(back ? [cut(-spread).reverse()] : [])]
  })
  return lines.every((line) => line !== null) ? lines : null
}

/** The first on the right, the second on the left, and later ones around those. */
function loopOn({ x, y, width, height }: Rect, earlier: number): Point[] {
  const [inner, outward] = earlier % 2 === 0 ? [x + width, 1] : [x, -1]
  const [outer, half] = [
    inner + outward * (SPACE.loopWidth + 8 * (earlier >> 1)),
    SPACE.loopHeight / 2 + 4 * (earlier >> 1),
  ]
  return [-half, half].flatMap((dy) =>
    (dy < 0 ? [inner, outer] : [outer, inner]).map((at) => ({ x: at, y: y + height / 2 + dy })),
  )
}

/**
 * The points after `start` on a shortest way to `end`: A* over the corners of the obstacles that it meets. Each way that
 * `passes` a box makes the next keep further from it.
 */
function wayRound(start: Point, end: Point, inWay: InWay, passes: Map<number, number>): Point[] | null {
  interface Step {
    readonly at: Point
    readonly box?: number
    readonly length: number
    readonly before?: Step
  }
  const open: Step[] = [{ at: start, length: 0 }]
  const cornersOf = new Map<Rect, Point[]>()
  const reached = new Set<Point>()
  while (open.length > 0 && reached.size < MOST_CORNERS) {
    open.sort((a, b) => b.length + distance(b.at, end) - a.length - distance(a.at, end))
    const step = open[open.length - 1]
    open.pop()
    if (step.at === end) {
      const way: Point[] = []
      for (let own = step; own.before; own = own.before) {
        way.unshift(own.at)
        if (own.box !== undefined) passes.set(own.box, (passes.get(own.box) ?? 0) + 1)
      }
      return way
    }
    if (reached.has(step.at)) continue
    reached.add(step.at)
    const targets = new Map<Point, number | undefined>([[end, undefined]])
    for (const [at, box] of targets) {
      const obstacle = inWay.within(step.at, at, at, true)
      if (!obstacle) open.push({ at, box, length: step.length + distance(step.at, at), before: step })
      else {
        const { x, y, width, height } = grown(obstacle, (obstacle.isOwn ? 10 : 3) + 4 * (passes.get(obstacle.box) ?? 0))
        const corners =
          cornersOf.get(obstacle) ??
          [x, x + width].flatMap((own) => [
            { x: own, y },
            { x: own, y: y + height },
          ])
        cornersOf.set(obstacle, corners)
        for (const corner of corners) if (corner !== step.at) targets.set(corner, obstacle.box)
      }
    }
  }
  return null
}
