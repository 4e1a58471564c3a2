// Order (crossing reduction): puts a component's boxes and the dummies of its long links into one left-to-right order.
//
// Assumes: the accepted left-of orders form no cycle.
// Guarantees: the order nests as the containers do, keeps every accepted left-of order, and depends on the component alone.
//
//   normalize.ts    cuts the links into blocks and segments (blocks.ts)
//   permutation.ts  holds an order of the blocks, and says what it costs
//   search.ts       looks for a cheap one, with the help of all the rest
//   hold.ts         starts from the previous drawing instead
import { integers } from '../../arrays.ts'
import { shareOfWork } from '../budget.ts'
import type { Fields } from '../fields/fields.ts'
import type { Rows } from '../rank/rows.ts'
import { normalize, withInvisibleEdges } from './normalize.ts'
import type { Ordering } from './ordering.ts'
import { reduceCrossings } from './search.ts'
import type { MoveListener } from './sift.ts'
import { Permutation } from './permutation.ts'
import { outlineOf } from './text-order.ts'

export function order(rows: Rows, fields: Fields = new Map(), onMove: MoveListener | null = null): Ordering {
  const { blocks, paths } = normalize(rows, fields)
  const permutation = new Permutation(withInvisibleEdges(rows, fields) ?? blocks)

  // The invisible edges steer the search, and go no further.
  const isDrawn = (block: number): boolean => block < blocks.count
  const onDrawnMove: MoveListener = (block, from, to, change) => {
    if (isDrawn(block)) onMove?.(block, from, to, change)
  }
  const found = reduceCrossings(
    rows.model,
    permutation,
    rows.model.chart ? null : outlineOf(rows),
    shareOfWork(rows.model),
    onMove && onDrawnMove,
  )
  const outcome = { ...found, first: found.first.filter(isDrawn) }
  const sequence = permutation.sequence.filter(isDrawn)
  const position = integers(blocks.count)
  for (let p = 0; p < sequence.length; p++) position[sequence[p]] = p
  return { rows, fields, blocks, paths, sequence, position, permutation, outcome }
}
