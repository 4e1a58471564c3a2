import { Blocks } from '../order/blocks.ts'
import type { RowConstraints } from './constraints.ts'
import type { Rows } from './index.ts'
import { Grid, pack } from '../pictures/grid.ts'

/** The boxes in their rows, in the order of the text. */
function gridAsTyped(rows: Rows): Grid {
  const blocks = new Blocks(rows)
  const within = (container: number): number[] =>
    rows.nesting.children[container].flatMap((box) =>
      blocks.last[box] === box ? [box] : [box, ...within(box), blocks.last[box]],
    )
  return new Grid(rows, pack(rows, blocks, within(rows.nesting.root)))
}

export function rowsPicture(rows: Rows): string {
  return gridAsTyped(rows).finish()
}

/** A line for each order, with its source line: solid where it is tight, and dashed where it has room to spare. */
export function constraintPicture(rows: Rows, { system, causes, bottomOf }: RowConstraints, value: Int32Array): string {
  const grid = gridAsTyped(rows)
  const boxOf = new Map(bottomOf.map((variable, box) => [variable, box]))
  causes.forEach(({ kind, line }, c) => {
    if (kind !== 'stated' && kind !== 'extended') return
    const from = grid.edgeOf(boxOf.get(system.tail[c])!, 'bottom')
    const to = grid.edgeOf(system.head[c], 'top')
    grid.sketch.line([], [from, to], system.slack(c, value) === 0 ? 'plain' : 'faint')
    if (kind === 'stated') grid.sketch.note(`${line}`, { x: (from.x + to.x) / 2 + 8, y: (from.y + to.y) / 2 })
  })
  return grid.finish()
}
