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

  const neighboursOf = (box: number): number[] => {
    const neighbours = ports[box].arriving.map(({ link }) => courses[link].start)
    for (const { link } of ports[box].leaving) neighbours.push(courses[link].end)
    return neighbours.length > 1 ? neighbours.sort((a, b) => a - b) : neighbours
  }
  const equals: number[][] = []
  for (const candidates of byLowest.values()) {
    if (candidates.length < 2) continue
    const groups = new Map<string, number[]>()
    for (const box of candidates) append(groups, `${rows.nesting.parent[box]} ${neighboursOf(box).join()}`, box)
    for (const group of groups.values()) if (group.length > 1) equals.push(group)
  }
  return equals
}
