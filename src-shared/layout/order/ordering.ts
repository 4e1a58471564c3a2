// The result of the stage `order`.
import type { Fields } from '../fields/fields.ts'
import type { Rows } from '../rank/rows.ts'
import type { Blocks } from './blocks.ts'
import type { Path } from './blocks.ts'
import type { Outcome } from './search.ts'
import type { Permutation } from './permutation.ts'

export interface Ordering {
  readonly rows: Rows
  readonly fields: Fields
  readonly blocks: Blocks
  /** One for each link of the model. */
  readonly paths: readonly Path[]
  /** The blocks from left to right, each container followed by its contents and then its right wall. */
  readonly sequence: readonly number[]
  /** Each block's index in the sequence. */
  readonly position: Int32Array
  /** How the order was found, for the log. The permutation also holds the invisible edges, so its positions are its own. */
  readonly permutation: Permutation
  readonly outcome: Outcome
}
