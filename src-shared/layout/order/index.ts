// Order: puts the boxes and the upright stretches of links into one left-to-right order for the whole picture.
// Guarantees: the order nests as the containers do, and keeps every accepted left-of order.
import { integers, mapped } from '../../arrays.ts'
import type { Logger } from '../../log/index.ts'
import type { Rows } from '../rank/index.ts'
import type { Blocks } from './blocks.ts'
import { planCourses, type Course } from './courses.ts'
import { moveReporter, reportOrder } from './report.ts'
import { untangle } from './search.ts'
import { Starts } from './starts.ts'
import { tanglesOf } from './tangle.ts'

export interface Ordering {
  readonly rows: Rows
  readonly blocks: Blocks
  /** One for each link of the model. */
  readonly courses: readonly Course[]
  /** The blocks from left to right, each container followed by its contents and then its right wall. */
  readonly sequence: readonly number[]
  /** Each block's index in the sequence. */
  readonly position: Int32Array
  /** The sequence cut into parts that nothing joins, and the part that each block is in. */
  readonly parts: readonly (readonly number[])[]
  readonly partOf: Int32Array
}

export function order(rows: Rows, log: Logger): Ordering {
  const { blocks, courses } = planCourses(rows)
  const starts = new Starts(blocks)
  const tangles = tanglesOf(blocks, rows.bareOrders)
  const onMove = moveReporter(log, rows, blocks)
  const outcomes = mapped(tangles, (tangle) => untangle(tangle, starts, tangle.sequence.length / blocks.count, onMove))

  const parts = mapped(tangles, (tangle) => tangle.sequence)
  const partOf = integers(blocks.count)
  const position = integers(blocks.count)
  const sequence: number[] = []
  for (let part = 0; part < parts.length; part++)
    for (const block of parts[part]) {
      partOf[block] = part
      position[block] = sequence.push(block) - 1
    }
  const ordering = { rows, blocks, courses, sequence, position, parts, partOf }
  log.defer((log) => reportOrder(log, ordering, tangles, outcomes))
  return ordering
}
