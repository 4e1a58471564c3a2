// The result of the stage `rank`.
import { tabulated } from '../../arrays.ts'
import type { Model, Order } from '../../model/model.ts'
import type { Row } from '../indices.ts'
import type { Nesting } from '../nesting.ts'
import type { Optimum } from '../solver/simplex.ts'
import type { RowConstraints } from './constraints.ts'
import type { LeftOf } from './left-of.ts'
import type { Refusal } from './refusal.ts'

export interface Rows {
  readonly model: Model
  readonly nesting: Nesting
  readonly count: number
  /** Each box's first and last row, which differ only for a container. */
  readonly top: readonly Row[]
  readonly bottom: readonly Row[]
  readonly leftOf: LeftOf
  /** Vertical orders that hold and ask for no arrow, one for each pair. Stacked sideways neighbours count too. */
  readonly bareOrders: readonly Order[]
  /** For each lane, all the lanes that run beside it, itself included. */
  readonly lanes: ReadonlyMap<number, readonly number[]>
  readonly refused: readonly Refusal[]
  /** How the rows were found, for the log. */
  readonly constraints: RowConstraints
  readonly optimum: Optimum
}

/** The boxes that start in each row, in the order of `boxes`, which is that of the text unless given. */
export function boxesByRow({ model, top, count }: Rows, boxes: Iterable<number> = model.boxes.keys()): number[][] {
  const rows: number[][] = tabulated(count, () => [])
  for (const box of boxes) rows[top[box]].push(box)
  return rows
}
