import { Blocks } from '../order/blocks.ts'
import type { Part } from '../parts/part.ts'
import { Grid, pack } from '../pictures/grid.ts'
import type { Sheet } from '../pictures/sketch.ts'
import type { Rows } from './rows.ts'

/** The boxes in their rows, in the order of the text. */
function gridAsTyped(part: Part, rows: Rows): Grid {
  const blocks = new Blocks(rows)
  const within = (container: number): number[] =>
    rows.nesting.children[container].flatMap((box) =>
      blocks.last[box] === box ? [box] : [box, ...within(box), blocks.last[box]],
    )
  return new Grid(part, rows, pack(part, rows, blocks, within(rows.nesting.root)))
}

export function rowsPicture(part: Part, rows: Rows): Sheet {
  return gridAsTyped(part, rows).finish()
}

/** A line for each order, with its source lines: solid where it is tight, and dashed where it has room to spare. */
export function constraintPicture(part: Part, rows: Rows): Sheet {
  const { system, causes, bottomOf } = rows.constraints
  const grid = gridAsTyped(part, rows)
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
  for (const { constraint, lines } of drawn.values()) {
    const from = grid.edgeOf(boxOf[system.tail[constraint]], 'bottom')
    const to = grid.edgeOf(system.head[constraint], 'top')
    grid.sketch.line([], [from, to], system.slack(constraint, rows.optimum.value) === 0 ? 'plain' : 'faint')
    // Nearer one end than the other, since lines that cross mostly do so in the middle.
    const near = { x: (2 * from.x + to.x) / 3 + 8, y: (2 * from.y + to.y) / 3 }
    if (lines.size > 0) grid.sketch.note([...lines].join(', '), near)
  }
  return grid.finish()
}
