import { append } from '../../arrays.ts'
import type { Groundwork } from './places.ts'

/** The groups of two or more plain boxes that stand in one row of one container, and have the same neighbours. */
export function equalsOf({
  ordering,
  ports,
  sizes,
  fittings,
}: Pick<Groundwork, 'ordering' | 'ports' | 'sizes' | 'fittings'>): number[][] {
  const { courses, rows } = ordering
  // Equals share their lowest neighbour, so only boxes that do need to be compared.
  const byLowest = new Map<number, number[]>()
  ports.forEach(({ arriving, leaving }, box) => {
    if (sizes[box].kind !== 'plain' || fittings.atLeft.has(box) || fittings.atRight.has(box)) return
    let lowest = Infinity
    for (const { link } of arriving) lowest = Math.min(lowest, courses[link].start)
    for (const { link } of leaving) lowest = Math.min(lowest, courses[link].end)
    if (lowest < Infinity) append(byLowest, lowest * rows.count + rows.top[box], box)
  })

  const groups = new Map<string, number[]>()
  for (const candidates of byLowest.values()) {
    if (candidates.length < 2) continue
    for (const box of candidates) {
      const { arriving, leaving } = ports[box]
      const neighbours = [
        ...arriving.map(({ link }) => courses[link].start),
        ...leaving.map(({ link }) => courses[link].end),
      ]
      append(groups, `${rows.top[box]} ${rows.nesting.parent[box]} ${neighbours.sort().join()}`, box)
    }
  }
  return [...groups.values()].filter((group) => group.length > 1)
}
