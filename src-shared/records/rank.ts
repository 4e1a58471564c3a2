// What the stage `rank` decides: which way each part runs, and the row of each box.
import type { Id } from '../drawing.ts'
import { kind, type Table } from './kind.ts'
import type { Cited, Turned } from './shared.ts'

export const DIRECTIONS: Table = { stage: 'rank', name: 'directions', ty: 'Directions' }
export const REFUSED: Table = { stage: 'rank', name: 'refused', ty: 'RefusedOrders' }
export const SUPPORTS: Table = { stage: 'rank', name: 'supports', ty: 'RowSupports' }
export const CONSTRAINTS: Table = { stage: 'rank', name: 'constraints', ty: 'RowConstraints' }

export interface DirectionFields extends Cited, Turned {
  readonly box: Id
  readonly direction: 'down' | 'right' | 'up' | 'left'
  readonly cause: string
  /** How many of the part's links were stated along each axis. */
  readonly horizontal: number
  readonly vertical: number
  readonly members: readonly Id[]
}

export const Direction = kind<DirectionFields>('Direction', DIRECTIONS, ['box'])

/** What holds one edge of a box in its row. Following `other` and `otherEdge` leads to the first row. */
export interface SupportFields extends Cited, Turned {
  readonly box: Id
  readonly edge: 'top' | 'bottom'
  readonly row: number
  /** `page` for a box that nothing holds. */
  readonly cause: string
  readonly other?: Id
  readonly otherEdge?: 'top' | 'bottom'
  /** The boxes that the source line is about. */
  readonly upper?: Id
  readonly lower?: Id
  /** The box that two stacked ones are both linked to. */
  readonly shared?: Id
  /** Where `other` only stops the box: `drawn`, which is the box or is tied to it, keeps close to `towards`. */
  readonly drawn?: Id
  readonly towards?: Id
}

export const RowSupport = kind<SupportFields>('RowSupport', SUPPORTS, [
  'box',
  'other',
  'upper',
  'lower',
  'shared',
  'drawn',
  'towards',
])

export interface OrderFields extends Cited, Turned {
  readonly before: Id
  readonly after: Id
  /** As the reader sees it. */
  readonly axis: 'v' | 'h'
  /** The lines that it contradicts, in words. */
  readonly contradicts?: string
}

export const RefusedOrder = kind<OrderFields>('RefusedOrder', REFUSED, ['before', 'after'])
export const WeakenedOrder = kind<OrderFields>('WeakenedOrder', CONSTRAINTS, ['before', 'after'])

/** Two siblings that an edge joins stand side by side, since stacking them would make it `longer` by so many rows. */
export interface UnstackedFields extends Cited, Turned {
  readonly first: Id
  readonly second: Id
  readonly from: Id
  readonly to: Id
  readonly longer: number
}

export const Unstacked = kind<UnstackedFields>('Unstacked', CONSTRAINTS, ['first', 'second', 'from', 'to'])
