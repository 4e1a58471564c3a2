// What an edit moved. These records compare two layouts, so they are in the log of neither.
import type { Id, Rect } from '../drawing.ts'
import { kind } from './kind.ts'
import type { Cited } from './shared.ts'

/** The type of the group that holds them. Its field `was` has the boxes of them all. */
export const MOVED = 'Movements'

export interface OldRect extends Rect {
  readonly id: Id
}

export interface MovedFields extends Cited {
  /** The decision that changed; `more` for those that are too many to list, or that the log does not give. */
  readonly cause: 'direction' | 'container' | 'row' | 'side' | 'shelf' | 'tier' | 'size' | 'more'
  readonly box: Id
  readonly other?: Id
  /** The reason that the new log gives. */
  readonly because?: string
  /** Where its boxes stood, in the coordinates of the drawing before the edit. */
  readonly was: readonly OldRect[]
}

const { is, write } = kind<MovedFields>('Moved', { stage: MOVED })

export const Moved = { is, write }
