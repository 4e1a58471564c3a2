// Cuts every link into lines, each with a variable for its x coordinate.
import { mapped } from '../../arrays.ts'
import { type Constraints, leftOf, rightOf } from './constraints.ts'
import type { Fan, Given, Leg, LevelLink, Line, Wiring } from './places.ts'
import { fansOf } from './ports.ts'

export function wire(given: Given, constraints: Constraints): Wiring {
  const { ordering, pairs, detours } = given
  const { paths, blocks } = ordering
  const lineFor = (link: number): Line => ({ variable: constraints.variable(), spread: pairs[link].spread, labels: [] })
  const fans = fansOf(given, lineFor)
  const [firstLine, lastLine, lineAt] = [paths, paths, blocks.parent].map(({ length }) => new Array<Line>(length))
  for (const { top, bottom } of fans) {
    enter(bottom, firstLine)
    enter(top, lastLine)
  }

  const legs = mapped(paths, ({ kind, stops, segments }, link): Leg[] => {
    if (kind !== 'down' || detours[link]) return []
    const lines = mapped(stops, (block, at) =>
      blocks.isBox(block) ? (at === 0 ? firstLine : lastLine)[link] : (lineAt[block] = lineFor(link)),
    )
    return mapped(segments, (segment, at) => {
      const row = blocks.segments[segment].level >> 1
      return { link, row, upper: lines[at], lower: lines[at + 1], isShoulder: false }
    })
  })
  const levelLinks = mapped(paths, (_, link) => levelLinkOf(given, link, constraints))
  return Object.assign(given, { fans, legs, levelLinks, lineAt })
}

function enter({ ports, left, right }: Fan, lineOf: Line[]): void {
  for (const port of left || right ? [left, ...ports, right] : ports)
    if (port) for (const { link } of port.ends) lineOf[link] = port.line
}

function levelLinkOf({ ordering, detours }: Given, link: number, constraints: Constraints): LevelLink | undefined {
  const { blocks, paths, rows } = ordering
  const { kind, stops } = paths[link]
  const detour = detours[link]
  if (!detour && kind !== 'across') return undefined
  const [from, to] = detour ? [detour.left.side, detour.right.side] : [stops[0], stops[stops.length - 1]]
  // As a block, a container is its left wall.
  const start = !blocks.isBox(from)
    ? rightOf(blocks.parent[from])
    : rows.nesting.isContainer(from)
      ? leftOf(from)
      : rightOf(from)
  const end = blocks.isBox(to) ? leftOf(to) : rightOf(blocks.parent[to])
  const turns = Array.from({ length: detour ? 2 : stops.length - 2 }, () => constraints.variable())
  return { stops: [start, ...turns, end], labels: constraints.variable() }
}
