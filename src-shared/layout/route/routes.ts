// The result of the stage `route`.
import type { Point, Rect } from '../../drawing.ts'
import type { LabelBlock } from '../../shapes/index.ts'
import type { Geometry } from '../components/geometry.ts'
import type { Taut } from '../curves/index.ts'
import type { Places } from '../place/places.ts'
import type { SizedArrow } from '../sizes.ts'
import type { Heights } from './heights.ts'

/** As the stages see it, before a sideways component is turned back. */
export interface RoutedArrow {
  readonly sized: SizedArrow
  readonly points: readonly Point[]
  readonly labels: readonly RoutedLabels[]
}

/** A block of labels, and the side of its line that it stands on. */
export interface RoutedLabels extends Rect {
  readonly block: LabelBlock
  readonly side: 'left' | 'right' | 'above' | 'below'
}

export interface Routes {
  readonly geometry: Geometry
  /** For the log: how it came about, and where the stages' origin is in it. */
  readonly places: Places
  readonly heights: Heights
  readonly origin: Point
  /** For lines that are not square. */
  readonly taut: Taut | null
  /** The links that cannot reach a field that they name. */
  readonly unmet: readonly number[]
}
