// The result of the stage `route`.
import type { Point, Rect, Size } from '../../drawing.ts'
import type { Places } from '../place/places.ts'
import type { SizedArrow } from '../sizes.ts'
import type { Heights } from './heights.ts'
import type { Tracks } from './tracks.ts'

export interface RoutedArrow {
  readonly sized: SizedArrow
  readonly points: readonly Point[]
  /** Its block of labels, and the side of its line that this stands on. */
  readonly labels: Rect
  readonly side: 'left' | 'right' | 'above' | 'below'
}

/** In the engine's frame; turn.ts gives it as the reader sees it. */
export interface Geometry {
  /** By box. Only a container with a title has a place for one. */
  readonly boxes: readonly Rect[]
  readonly titles: readonly (Point | undefined)[]
  /** By link. */
  readonly arrows: readonly (readonly RoutedArrow[])[]
}

/** Its size is the one that the reader sees. */
export interface Routes extends Geometry, Size {
  /** What is added to the engine's coordinates, once turned back, to bring its top left corner to 0. */
  readonly shift: Point
  readonly places: Places
  readonly heights: Heights
  /** By the row above them. */
  readonly tracks: readonly Tracks[]
}
