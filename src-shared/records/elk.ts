// What the second engine did. ELK gives no reasons, so these claim only results.
import type { Id, Point, Size } from '../drawing.ts'
import { kind, type Table } from './kind.ts'
import type { Cited } from './shared.ts'

export const ELK_ORDERS: Table = { stage: 'elk', name: 'orders', ty: 'ElkOrders' }
export const ELK_BOXES: Table = { stage: 'elk', name: 'boxes', ty: 'ElkBoxes' }
export const ELK_ARROWS: Table = { stage: 'elk', name: 'arrows', ty: 'ElkArrows' }

export interface ElkOrderFields extends Cited {
  readonly about: 'row' | 'order'
  readonly before: Id
  readonly after: Id
}

export const KeptOrder = kind<ElkOrderFields>('KeptOrder', ELK_ORDERS, ['before', 'after'])
export const BrokenOrder = kind<ElkOrderFields>('BrokenOrder', { stage: 'elk' }, ['before', 'after'])

interface OfBox<About> extends Cited {
  readonly about: About
  readonly box: Id
}

export const ElkPlace = kind<OfBox<'order'> & Point>('ElkPlace', ELK_BOXES, ['box'])
export const ElkSize = kind<OfBox<'size'> & Size>('ElkSize', ELK_BOXES, ['box'])

export interface ElkRouteFields extends Cited {
  readonly about: 'route'
  readonly arrow: Id
  /** Its points, in words. */
  readonly route: string
  readonly bends: number
}

export const ElkRoute = kind<ElkRouteFields>('ElkRoute', ELK_ARROWS, ['arrow'])
