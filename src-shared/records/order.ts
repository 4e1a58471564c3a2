// What the stage `order` decides: the sequence along each row.
import type { Id } from '../drawing.ts'
import { kind, type Table } from './kind.ts'
import type { Cited, Turned } from './shared.ts'

export const NEIGHBOURHOOD: Table = { stage: 'order', name: 'neighbours', ty: 'Neighbourhood' }

/** What keeps a box before the next along its row. */
export interface NeighboursFields extends Cited, Turned {
  readonly left: Id
  readonly right: Id
  readonly cause: string
  readonly container?: Id
  /** Where they cannot be swapped alone: two boxes that must keep their sides too. */
  readonly before?: Id
  readonly after?: Id
  /** The crossings that it adds to state the opposite. In older traces: to swap these two and nothing else. */
  readonly adds?: number
  /** The crossings that swapping these two, and nothing else, would save. */
  readonly saves?: number
  /** Set where the search's count of crossings may differ from the drawing's. */
  readonly estimated?: true
  /** In older traces: set where the whole component could be mirrored, which swaps them at no cost. */
  readonly mirrors?: true
}

export const Neighbours = kind<NeighboursFields>('Neighbours', NEIGHBOURHOOD, [
  'left',
  'right',
  'container',
  'before',
  'after',
])

/** A box that starts from where the previous drawing had it, under the id `was`. */
export interface HeldFields extends Cited {
  readonly box: Id
  readonly was: Id
}

export const Held = kind<HeldFields>('Held', NEIGHBOURHOOD, ['box'])

export interface CrossingCountFields {
  /** Left out where the search's count may differ from the drawing's. */
  readonly crossings?: number
  readonly proven: boolean
  readonly detours?: boolean
  /** Set where some component starts from the previous drawing, with no search. */
  readonly held?: true
}

export const CrossingCount = kind<CrossingCountFields>('CrossingCount', { stage: 'order' })
