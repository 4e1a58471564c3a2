// What the stage `check` sees in the finished drawing, from either engine.
import type { Id, Point } from '../drawing.ts'
import { kind, type Table } from './kind.ts'

export const CROSSINGS: Table = { stage: 'check', name: 'crossings', ty: 'Crossings' }
export const COLLISIONS: Table = { stage: 'check', name: 'collisions', ty: 'Collisions' }

interface Pair {
  readonly first: Id
  readonly second: Id
}

/** How many crossings are drawn. */
export const CrossingTotal = kind<{ readonly crossings: number }>('CrossingTotal', CROSSINGS)

export const Crossing = kind<Pair & Point & { readonly crossings: 1 }>('Crossing', CROSSINGS, ['first', 'second'])

export const Collision = kind<Pair & { readonly kind: string; readonly collisions: 1 }>('Collision', COLLISIONS, [
  'first',
  'second',
])
