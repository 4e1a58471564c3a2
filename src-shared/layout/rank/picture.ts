import type { Point } from '../../drawing.ts'
import { Blocks } from '../order/blocks.ts'
import type { Component } from '../components/component.ts'
import { Grid, pack } from '../pictures/grid.ts'
import type { Sheet } from '../pictures/sketch.ts'
import type { Rows } from './rows.ts'

/** How far along its line a note may stand, best first. */
const SHARES = [0.5, 0.8, 0.2, 0.65, 0.35]
const NOTES_COMPARED = 300

const isApart = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) >= 16 || Math.abs(a.y - b.y) >= 10

/** The boxes in their rows, in the order of the text. */
function gridAsTyped(component: Component, rows: Rows): Grid {
  const blocks = new Blocks(rows)
  const within = (container: number): number[] =>
    rows.nesting.children[container].flatMap((box) =>
      blocks.last[box] === box ? [box] : [box, ...within(box), blocks.last[box]],
    )
  return new Grid(component, rows, pack(component, rows, blocks, within(rows.nesting.root)))
}

export function rowsPicture(component: Component, rows: Rows): Sheet {
  return gridAsTyped(component, rows).finish()
}

/** A line for each order, with its source lines: solid where it is tight, and dashed where it has room to spare. */
export function constraintPicture(component: Component, rows: Rows): Sheet {
  const { system, causes, bottomOf } = rows.constraints
  const grid = gridAsTyped(component, rows)
  const boxOf: number[] = []
  bottomOf.forEach((variable, box) => (boxOf[variable] = box))
  // Parallel constraints share one line and one note.
  const drawn = new Map<string, { constraint: number; lines: Set<number> }>()
  causes.forEach(({ kind, line }, constraint) => {
    if (!['stated', 'reversed', 'extended', 'stacked'].includes(kind)) return
    const ends = `${system.tail[constraint]} ${system.head[constraint]}`
    const entry = drawn.get(ends) ?? { constraint, lines: new Set<number>() }
    if (kind !== 'extended') entry.lines.add(line)
    drawn.set(ends, entry)
  })
  const notes: Point[] = []
  for (const { constraint, lines } of drawn.values()) {
    const from = grid.edgeOf(boxOf[system.tail[constraint]], 'bottom')
    const to = grid.edgeOf(system.head[constraint], 'top')
    grid.sketch.line([], [from, to], system.slack(constraint, rows.optimum.value) === 0 ? 'plain' : 'faint')
    if (lines.size === 0) continue
    const spots = SHARES.map((share) => ({
      x: from.x + share * (to.x - from.x) + 8,
      y: from.y + share * (to.y - from.y),
    }))
    const spot = spots.find((spot) => notes.slice(-NOTES_COMPARED).every((other) => isApart(spot, other))) ?? spots[0]
    notes.push(spot)
    grid.sketch.note([...lines].join(', '), spot)
  }
  return grid.finish()
}
