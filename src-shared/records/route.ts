// What the stage `route` decides: how deep each row is, the path of each arrow, and where the parts are packed.
import type { Id, Lines, Rect } from '../drawing.ts'
import { kind, type Table } from './kind.ts'
import type { SizeFields } from './place.ts'
import type { Cited, Turned } from './shared.ts'

export const ROUTES: Table = { stage: 'route', name: 'routes', ty: 'Routes' }
export const HEIGHTS: Table = { stage: 'route', name: 'heights', ty: 'Heights' }
export const PACKING: Table = { stage: 'route', name: 'packing', ty: 'Packing' }

interface ArrowFields extends Cited {
  readonly arrow: Id
  readonly from: Id
  readonly to: Id
}

export const Flow = kind<ArrowFields & { readonly flow: string }>('Flow', ROUTES, ['arrow', 'from', 'to'])

/** The kind of lines for the whole picture. */
export const LinesChosen = kind<{ readonly kind: Lines; readonly cause: string }>('LinesChosen', { stage: 'route' })

export interface RouteFields extends ArrowFields {
  readonly shape: string
  readonly obstacle?: Id
}

export const Route = kind<RouteFields>('Route', ROUTES, ['arrow', 'from', 'to', 'obstacle'])

/** A row, or a column, as a rectangle of the drawing. An older trace gives only `y` and `height`. */
export interface BandFields extends Turned, Pick<Rect, 'y' | 'height'>, Partial<Pick<Rect, 'x' | 'width'>> {
  readonly row: number
}

export const RowBand = kind<BandFields>('RowBand', HEIGHTS)

export interface HeightFields extends SizeFields {
  /** Its first and last row. */
  readonly top: number
  readonly bottom: number
}

export const Height = kind<HeightFields>('Height', HEIGHTS, ['box', 'first'])

export interface ShortArrowsFields {
  readonly box: Id
  readonly saved: number
  /** The arrows that run from row to row. */
  readonly members: readonly Id[]
}

export const ShortArrows = kind<ShortArrowsFields>('ShortArrows', HEIGHTS, ['box'])

export interface PackedFields {
  readonly groups: number
  readonly shelves: number
  /** How long one shelf of them all would be. */
  readonly length: number
  readonly container?: Id
}

export const Packed = kind<PackedFields>('Packed', PACKING, ['container'])

export interface PackedPartFields extends Cited {
  /** The first box of the part, and of the one next to it. */
  readonly box: Id
  readonly other: Id
  /** From 1. */
  readonly shelf: number
  readonly shelves: number
  readonly length: number
  readonly members: readonly Id[]
}

export const PackedPart = kind<PackedPartFields>('PackedPart', PACKING, ['box', 'other'])
