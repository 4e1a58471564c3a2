// What the stage `place` decides: how far each box reaches along its row, and where it stands there.
import type { Id } from '../drawing.ts'
import { kind, type Table } from './kind.ts'
import type { Cited, Turned } from './shared.ts'

export const FITTING: Table = { stage: 'place', name: 'fitting', ty: 'Fitting' }
export const CENTRE_LINES: Table = { stage: 'place', name: 'centre lines', ty: 'CentreLines' }
export const ANCHORS: Table = { stage: 'place', name: 'anchors', ty: 'Anchors' }
export const WIDTHS: Table = { stage: 'place', name: 'widths', ty: 'Widths' }

/** One of a box's two measures, which goes by the name that the reader would give it. */
export interface SizeFields extends Cited {
  readonly box: Id
  readonly width?: number
  readonly height?: number
  readonly cause?: string
  /** The boxes that the size is owed to. */
  readonly first?: Id
  readonly last?: Id
}

export interface WidthFields extends SizeFields {
  /** How many boxes it is owed to besides `first` and `last`. */
  readonly others?: number
  readonly labels?: readonly string[]
}

export const Width = kind<WidthFields>('Width', WIDTHS, ['box', 'first', 'last'])

/** What fixes the place of a box that has no neighbour in its row. */
export interface AnchorFields extends Cited {
  readonly box: Id
  readonly cause: string
  readonly first?: Id
  readonly last?: Id
  readonly others?: number
}

export const Anchor = kind<AnchorFields>('Anchor', ANCHORS, ['box', 'first', 'last'])

export interface CentreLineFields extends Cited {
  readonly before: Id
  readonly after: Id
  readonly holds: boolean
}

export const CentreLine = kind<CentreLineFields>('CentreLine', CENTRE_LINES, ['before', 'after'])

/** `before` is how far the component would at least reach along its rows if nothing were done. */
export const Unfitted = kind<{ readonly box: Id; readonly before: number }>('Unfitted', FITTING, ['box'])

export interface TierFields extends Cited, Turned {
  readonly box: Id
  readonly row: number
  /** From 1. */
  readonly tier: number
  readonly tiers: number
}

export const Tier = kind<TierFields>('Tier', FITTING, ['box'])
export const LabelTier = kind<Cited & { readonly arrow: Id }>('LabelTier', FITTING, ['arrow'])
