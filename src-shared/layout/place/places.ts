// The result of the stage `place`, and the plan that it is worked out from.
import type { Size } from '../../drawing.ts'
import type { Component } from '../components/component.ts'
import type { Rings } from '../fields/rings.ts'
import type { Ordering } from '../order/ordering.ts'
import type { Column } from '../rank/columns.ts'
import type { BoxSize, Pair, SizedArrow } from '../sizes.ts'
import type { Constraints, Reason } from './constraints.ts'
import type { Detour } from './detours.ts'
import type { SideLinks } from './side-links.ts'
import type { Strips } from './strips.ts'

export type Side = 'left' | 'right'

/** A vertical piece of a link, with the variable for its x coordinate. The links of a trunk share one. */
export interface Line {
  readonly variable: number
  /** How far each arrow of a pair runs from it. */
  readonly spread: number
  readonly labels: Label[]
  /** The trunk that it leads to, if it may run together with others that do. */
  trunk?: Line
  /** By link: how far from it each runs, where free lines leave a box side by side. */
  readonly offsets?: ReadonlyMap<number, number>
}

/** A link's way from one line to the next. It is straight if both have the same x, and else a bend. */
export interface Leg {
  readonly link: number
  /** The row above it. */
  readonly row: number
  readonly upper: Line
  readonly lower: Line
  /** A shoulder comes before its gap's labels, and crosses nothing. It gives a label room that the box does not have. */
  readonly isShoulder: boolean
}

/** A label stands beside the upper or the lower line of a leg, or else at the level stub by which it leaves a box. */
export type Zone = 'upper' | 'lower' | 'stub'

export interface Label {
  readonly arrow: SizedArrow
  readonly leg: Leg
  readonly zone: Zone
  readonly side: Side
}

/** Where a downward link meets a box that holds nothing. */
export interface End {
  readonly link: number
  /** The block at the far end of its segment. */
  readonly far: number
  /** At a record: from its left side to the field that the link names, or to its track round the box, give or take. */
  readonly field?: number
  readonly leeway?: number
}

export type Edge = 'top' | 'bottom'
/** A box's ends, from left to right. */
export type Ends = Record<Edge, End[]>

/** A line that meets a box. With several ends it is a trunk. */
export interface Port {
  readonly line: Line
  readonly ends: readonly End[]
  /** The lower line of each end's shoulder, if they have any. */
  shoulders?: readonly Line[]
}

/** The downward links at a box's top, or at its bottom. Every list runs from left to right. */
export interface Fan {
  readonly ends: readonly End[]
  /** Those of the most important links. */
  readonly main: readonly End[]
  readonly ports: readonly Port[]
  /** The outermost may turn a corner, to meet a side of the box. */
  readonly left: Port | null
  readonly right: Port | null
}

export interface Fans {
  readonly top: Fan
  readonly bottom: Fan
}

/** A link that runs across the flow, or round a box. */
export interface LevelLink {
  /** The variables at the ends of its level strokes, from left to right. */
  readonly stops: readonly number[]
  /** The variable for the left edge of its labels. */
  readonly labels: number
}

/** What follows from the order and the sizes alone. */
export interface Given {
  readonly component: Component
  readonly ordering: Ordering
  /** By box. */
  readonly sizes: readonly BoxSize[]
  /** By link. A pair's arrows are seen from its upper or left end. */
  readonly pairs: readonly Pair[]
  readonly detours: readonly (Detour | null)[]
  readonly importance: readonly number[]
  readonly sideLinks: SideLinks
  readonly columns: readonly Column[]
  readonly rings: Rings
  /** Whether lines may slant. They then need no tracks, and no box has to grow for them. */
  readonly isFree: boolean
}

/** Every link, cut into lines. */
export interface Wiring extends Given {
  /** By box. */
  readonly fans: readonly Fans[]
  /** By link, from the top. A level link and a loop have none. */
  readonly legs: readonly Leg[][]
  readonly levelLinks: readonly (LevelLink | undefined)[]
  /** By block: the line of a dummy. */
  readonly lineAt: readonly Line[]
}

export interface WidthLimits {
  readonly least: number
  readonly leastFor: Reason
  /** Infinity if it may stretch. */
  readonly most: number
  readonly heldBy: 'shape' | 'chart' | 'column' | 'equals' | null
  /** From its corners to the outermost lines on its top, and on its bottom. */
  readonly inset: { readonly top: number; readonly bottom: number }
}

/** All that is settled before anything gets an x coordinate. */
export interface Plan extends Wiring {
  /** By link. */
  readonly labels: readonly (readonly Label[])[]
  /** By box: how wide it may be, and which tier of its row it stands in, from 0 at the top. */
  readonly limits: readonly WidthLimits[]
  readonly tier: readonly number[]
  readonly strips: Strips
  /** About how large the component would be with no row or gap in tiers; null if none is. */
  readonly unfitted: Size | null
}

/** The bends that share a track: one, or those of a trunk. */
export interface Net {
  readonly legs: readonly Leg[]
  readonly left: number
  readonly right: number
  readonly spread: number
}

/** The nets beneath a row, from the highest track to the lowest. */
export interface GapNets {
  readonly shoulders: readonly Net[]
  readonly bends: readonly Net[]
}

export interface Places extends Plan {
  /** By variable. */
  readonly x: Int32Array
  readonly nets: readonly GapNets[]
  /** For the log: what held, why each bend is one, and the solver's effort. */
  readonly constraints: Constraints
  readonly bentFor: ReadonlyMap<Leg, Reason>
  readonly simplex: { readonly pivots: number; readonly optimal: boolean }
}
