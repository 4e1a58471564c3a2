// Ranks the downward links. At each box the most important ones are its main ways, which are kept straight or balanced.
import { mapped } from '../../arrays.ts'
import type { Link } from '../../model/model.ts'
import { directionAround } from '../chart/direct.ts'
import type { Ordering } from '../order/ordering.ts'

/** Each outweighs all that follow it. The stroke adds 0, 1 or 2. */
const WORTH = { weight: 32, withFlow: 16, noBypass: 8, inOneContainer: 4 }
/** The search for another way between a link's ends looks at so many boxes. */
const MOST_VISITED = 48

/** Whether a link runs against the flow, or past a longer way between its ends. */
export const isSideRoad = (importance: number): boolean => importance % WORTH.weight < WORTH.withFlow + WORTH.noBypass

/** By link. */
export function importanceOf({ rows, paths }: Ordering): number[] {
  const { model, top, nesting } = rows
  const below = mapped(model.boxes, (): number[] => [])
  for (const { kind, start, end } of paths) if (kind === 'down') below[start].push(end)

  const isBypass = (start: number, end: number): boolean => {
    const reached = new Set(below[start].filter((box) => top[box] < top[end]))
    for (const box of reached) {
      if (reached.size > MOST_VISITED) break
      if (below[box].includes(end)) return true
      for (const next of below[box]) if (top[next] < top[end]) reached.add(next)
    }
    return false
  }

  return mapped(paths, ({ start, end, segments }, index) => {
    const link = model.links[index]
    const pointsDown = (link.from === start) === (link.forward !== null)
    const isInOne = nesting.parent[start] === nesting.parent[end]
    const staysInside = isInOne || nesting.parent[end] === start || nesting.parent[start] === end
    const direction = model.chart && ((isInOne && directionAround(model, start)) || model.chart.direction)
    const isWithFlow = Boolean(link.forward && link.reverse) || pointsDown === (direction !== 'up')
    return (
      WORTH.weight * Math.round(link.weight ?? 1) +
      (isWithFlow ? WORTH.withFlow : 0) +
      (segments.length > 1 && isBypass(start, end) ? 0 : WORTH.noBypass) +
      (staysInside ? WORTH.inOneContainer : 0) +
      strokeOf(link)
    )
  })
}

function strokeOf({ forward, reverse }: Link): number {
  const styles = (forward ?? reverse)?.styles ?? []
  if (styles.length === 0) return 1
  return styles.includes('thick') ? 2 : styles.includes('dashed') || styles.includes('dotted') ? 0 : 1
}
