import { drawPaths } from '../order/picture.ts'
import { Grid } from '../pictures/grid.ts'
import type { Sheet } from '../pictures/sketch.ts'
import { leftOf, rightOf } from './constraints.ts'
import type { Places } from './places.ts'

/** Room for the names of the rows. */
const SHIFT = 36

/** The x coordinate at each stop of a link's path. */
export function stopsOf({ legs, levelLinks, x }: Places, link: number): number[] {
  const lines = legs[link].flatMap(({ upper, lower, isShoulder }, at) =>
    isShoulder ? [upper] : at === 0 ? [upper, lower] : [lower],
  )
  return (levelLinks[link]?.stops ?? lines.map(({ variable }) => variable)).map((variable) => x[variable])
}

/** True widths on schematic rows, whose tiers overlap. The segments that slant are those that will bend. */
export function placePicture(places: Places): Sheet {
  const { component, ordering, detours, sizes, x } = places
  const stops = detours.map((_, link) => stopsOf(places, link).map((at) => at + SHIFT))
  const [left, right] = [leftOf, rightOf].map((sideOf) => sizes.map((_, box) => x[sideOf(box)] + SHIFT))
  const grid = new Grid(component, ordering.rows, { left, right: [...right, ...stops.flat()] })
  drawPaths(
    grid,
    ordering,
    (link, stop) => stops[link][stop],
    (link) => detours[link] !== null,
  )
  return grid.finish()
}
