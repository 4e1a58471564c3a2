import type { Point } from '../../drawing.ts'
import { arrowIds } from '../names.ts'
import type { Ordering } from './ordering.ts'
import { Grid, pack } from '../pictures/grid.ts'
import type { Sheet } from '../pictures/sketch.ts'
import type { Component } from '../components/component.ts'

/** The blocks in the given order, with the links drawn straight from one to the next. */
export function orderPicture(component: Component, ordering: Ordering, sequence: readonly number[]): Sheet {
  const spread = pack(component, ordering.rows, ordering.blocks, sequence)
  const grid = new Grid(component, ordering.rows, spread)
  drawPaths(grid, ordering, (link, stop) => {
    const { kind, stops } = ordering.paths[link]
    const block = stops[stop]
    if (kind === 'down') return (spread.left[block] + spread.right[block]) / 2
    return stop === 0 && ordering.blocks.last[block] === block ? spread.right[block] : spread.left[block]
  })
  return grid.finish()
}

/** `xOf` says where a link is at each of its stops. */
export function drawPaths(
  grid: Grid,
  { rows, blocks, paths }: Ordering,
  xOf: (link: number, stop: number) => number,
  isLeftOut: (link: number) => boolean = () => false,
): void {
  paths.forEach(({ kind, stops, segments }, link) => {
    if (kind === 'loop' || isLeftOut(link)) return
    const points = segments.flatMap((segment, i): Point[] => {
      const row = blocks.segments[segment].level >> 1
      const middle = (grid.topOf(row) + grid.bottomOf(row)) / 2
      const [from, to] = kind === 'down' ? [grid.bottomOf(row), grid.topOf(row + 1)] : [middle, middle]
      return [
        { x: xOf(link, i), y: from },
        { x: xOf(link, i + 1), y: to },
      ]
    })
    if (kind === 'down') {
      const { start, end } = paths[link]
      points.unshift({ x: points[0].x, y: grid.edgeOf(start, rows.nesting.holds(start, end) ? 'top' : 'bottom').y })
      points.push({
        x: xOf(link, stops.length - 1),
        y: grid.edgeOf(end, rows.nesting.holds(end, start) ? 'bottom' : 'top').y,
      })
    }
    grid.sketch.line(arrowIds(rows.model.links[link]), points)
  })
}
