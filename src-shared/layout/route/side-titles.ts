// In a turned component a container's title runs down its left wall, as the engine sees it. The wall must be long enough,
// and nothing may pass through it before the title ends.
import { leftOf } from '../place/constraints.ts'
import { tabulated } from '../../arrays.ts'
import type { Places } from '../place/places.ts'
import { SPACE } from '../spacing.ts'
import type { Stroke } from './strokes.ts'

/** Adds to the headers and floors of containers, among the extents `above` and `below` the baselines of strips. */
export function lengthenForTitles(
  places: Places,
  strokes: readonly Stroke[],
  above: readonly number[],
  below: number[],
): void {
  const { strips, sizes, ordering, nets, x } = places
  const { nesting } = ordering.rows
  const titled = nesting.outsideIn.filter((box) => nesting.isContainer(box) && sizes[box].title.height > 0)
  if (titled.length === 0) return

  const levelIn = tabulated(strips.count, (): { left: number; right: number }[] => [])
  for (const stroke of strokes) levelIn[stroke.strip].push(stroke)
  nets.forEach(({ bends }, row) => (levelIn[strips.approach(row)] = [...bends]))

  // The innermost first, since what they gain counts for those around them.
  for (const box of titled.reverse()) {
    const [header, floor, wall] = [strips.header(box), strips.floor(box), x[leftOf(box)]]
    let missing = sizes[box].title.height + 2 * SPACE.padding
    let strip = header
    for (; strip <= floor && missing > 0; strip++) {
      if (levelIn[strip].some(({ left, right }) => left <= wall && wall < right)) break
      missing -= above[strip] + below[strip]
    }
    if (missing <= 0) continue
    const atFloor = strip > floor ? missing >> 1 : 0
    below[header] += missing - atFloor
    below[floor] += atFloor
  }
}
