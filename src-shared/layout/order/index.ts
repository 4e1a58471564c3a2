// Order (crossing reduction): puts a part's boxes and the upright stretches of its links into one left-to-right order.
//
// Assumes: the accepted left-of orders form no cycle.
// Guarantees: the order nests as the containers do, keeps every accepted left-of order, and depends on the part alone.
//
//   courses.ts      cuts the links into blocks and wires (blocks.ts)
//   tangle.ts       holds an order of the blocks, and says what it costs
//   search.ts       looks for a cheap one, with the help of all the rest
import { integers } from '../../arrays.ts'
import { shareOfWork } from '../budget.ts'
import type { Rows } from '../rank/rows.ts'
import { planCourses, planWithGuides } from './courses.ts'
import type { Ordering } from './ordering.ts'
import { untangle } from './search.ts'
import type { MoveListener } from './sift.ts'
import { Tangle } from './tangle.ts'
import { outlineOf } from './text-order.ts'

export function order(rows: Rows, onMove: MoveListener | null = null): Ordering {
  const { blocks, courses } = planCourses(rows)
  const tangle = new Tangle(planWithGuides(rows) ?? blocks)

  // The guides steer the search, and go no further.
  const isDrawn = (block: number): boolean => block < blocks.count
  const onDrawnMove: MoveListener = (block, from, to, change) => {
    if (isDrawn(block)) onMove?.(block, from, to, change)
  }
  const found = untangle(tangle, outlineOf(rows), shareOfWork(rows.model), onMove && onDrawnMove)
  const outcome = { ...found, first: found.first.filter(isDrawn) }
  const sequence = tangle.sequence.filter(isDrawn)
  const position = integers(blocks.count)
  for (let p = 0; p < sequence.length; p++) position[sequence[p]] = p
  return { rows, blocks, courses, sequence, position, tangle, outcome }
}
