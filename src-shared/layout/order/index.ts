// Order (crossing reduction): puts a part's boxes and the upright stretches of its links into one left-to-right order.
// Guarantees: the order nests as the containers do, and keeps every accepted left-of order.
import { shareOfWork } from '../budget.ts'
import type { Rows } from '../rank/rows.ts'
import { planCourses } from './courses.ts'
import type { Ordering } from './ordering.ts'
import { untangle } from './search.ts'
import type { MoveListener } from './sift.ts'
import { Starts } from './starts.ts'
import { Tangle } from './tangle.ts'

export function order(rows: Rows, onMove: MoveListener | null = null): Ordering {
  const { blocks, courses } = planCourses(rows)
  const tangle = new Tangle(blocks)
  const outcome = untangle(tangle, new Starts(blocks), shareOfWork(rows.model), onMove)
  return { rows, blocks, courses, sequence: [...tangle.sequence], position: tangle.position.slice(), tangle, outcome }
}
