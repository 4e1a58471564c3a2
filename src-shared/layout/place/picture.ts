import type { Places } from './index.ts'
import { Grid } from '../pictures/grid.ts'
import { drawCourses } from '../order/picture.ts'

/** Room for the names of the rows. */
const SHIFT = 20

/** True widths on schematic rows. The wires that slant are those that will bend. */
export function placePicture({ ordering, detours, width, x }: Places): string {
  const grid = new Grid(ordering.rows, {
    left: x.left.map((at) => at + SHIFT),
    right: [...x.right, width].map((at) => at + SHIFT),
  })
  drawCourses(grid, ordering, (link, stop) => (detours[link] ? null : x.stops[link][stop] + SHIFT))
  return grid.finish()
}
