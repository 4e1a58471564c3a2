// The result of the stage `place`, and the plan that it is worked out from.
import type { Size } from '../../drawing.ts'
import type { Ordering } from '../order/ordering.ts'
import type { Part } from '../parts/part.ts'
import type { BoxSize, Pair } from '../sizes.ts'
import type { Optimum } from '../solver/simplex.ts'
import type { Column } from '../rank/columns.ts'
import type { Detour } from './detours.ts'
import type { Fittings } from './fittings.ts'
import type { Strips } from './strips.ts'
import type { Bent, Coordinates, GapBends, LabelPlace, Limits, LinkWire, Ports } from './terms.ts'

/** What follows from the order and the sizes alone. */
export interface Groundwork {
  readonly part: Part
  readonly ordering: Ordering
  /** By box. */
  readonly sizes: readonly BoxSize[]
  readonly ports: readonly Ports[]
  /** By link. Its arrows are seen from its upper or left end. */
  readonly pairs: readonly Pair[]
  readonly detours: readonly (Detour | null)[]
  /** The wires of all upright links that need no detour. */
  readonly upright: readonly LinkWire[]
  readonly fittings: Fittings
  readonly columns: readonly Column[]
  /** Groups of boxes with the same neighbours. */
  readonly equals: readonly (readonly number[])[]
}

/** All that is settled before anything gets an x coordinate. */
export interface Plan extends Groundwork {
  /** By link. */
  readonly labels: readonly LabelPlace[]
  /** By box: which tier of its row it stands in, from 0 at the top, and how wide it may be. */
  readonly tier: readonly number[]
  readonly limits: readonly Limits[]
  readonly strips: Strips
}

export interface Places extends Plan {
  readonly x: Coordinates
  /** By container: where its title starts, and the links that it fits snugly beside, or null if it has room to spare. */
  readonly titleAt: readonly { x: number; snugWith: readonly number[] | null }[]
  /** By wire: why it is not held upright; null if it is. */
  readonly bent: readonly (Bent | null)[]
  readonly bends: readonly GapBends[]
  /** The boxes that were widened to stand centred over their children. */
  readonly centred: ReadonlySet<number>
  /** About how large the part would be with no row set in tiers and no arrow bent to fit; null if it was left so. */
  readonly unfitted: Size | null
  /** How the coordinates were found, for the log. */
  readonly variables: Coordinates
  readonly optimum: Optimum
}
