import { drawCourses } from '../order/picture.ts'
import { Grid } from '../pictures/grid.ts'
import type { Sheet } from '../pictures/sketch.ts'
import type { Places } from './places.ts'

/** Room for the names of the rows. */
const SHIFT = 36

/** True widths on schematic rows, whose tiers overlap. The wires that slant are those that will bend. */
export function placePicture({ part, ordering, detours, x }: Places): Sheet {
  const shifted = (xs: readonly number[]): number[] => xs.map((at) => at + SHIFT)
  const grid = new Grid(part, ordering.rows, { left: shifted(x.left), right: shifted([...x.right, ...x.stops.flat()]) })
  drawCourses(
    grid,
    ordering,
    (link, stop) => x.stops[link][stop] + SHIFT,
    (link) => detours[link] !== null,
  )
  return grid.finish()
}
