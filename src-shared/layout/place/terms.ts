// The small things that the steps of `place` hand to one another.

/** A point of an upright link: which link, and which of its stops. */
export interface Stop {
  readonly link: number
  readonly stop: number
  /** At a record: how far across it the field that the link names is, from 0 to 1. */
  readonly field?: number
}

/** A wire of an upright link, which joins the stops `stop` and `stop + 1`. */
export interface LinkWire {
  readonly wire: number
  readonly link: number
  readonly stop: number
}

export interface Ports {
  /** On the top and the bottom of a box that holds nothing, from left to right. */
  readonly arriving: Stop[]
  readonly leaving: Stop[]
  /** Those that turn a corner to meet its sides. */
  readonly left: Stop | null
  readonly right: Stop | null
}

export type Zone = 'upper' | 'lower'

export interface LabelPlace {
  /** Which of the link's wires carries them. */
  readonly wire: number
  /** For each arrow of the pair. */
  readonly out: Zone
  readonly back: Zone
}

export interface Limits {
  readonly least: number
  /** Infinity if it may stretch. */
  readonly most: number
  /** What keeps it from stretching. */
  readonly heldBy: 'shape' | 'chart' | 'column' | 'equals' | null
  /** What sets its least width. */
  readonly setBy: 'content' | 'ports' | 'equal'
  /** The widest box with the same neighbours, which it keeps in step with. */
  readonly equal: number | undefined
  /** From its corners to the outermost lines on its top, and on its bottom. */
  readonly arrivingInset: number
  readonly leavingInset: number
}

/** Why a wire is not held upright. `box` is the one that is not to stretch, or that is to keep its column. */
export type Bent =
  | { readonly cause: 'crossing' | 'left of' | 'width' | 'effort' }
  | { readonly cause: 'size' | 'column'; readonly box: number }

/** The level part of a wire that is not straight. It joins the stops `stop` and `stop + 1` of its link. */
export interface Bend {
  readonly link: number
  readonly stop: number
  readonly from: number
  readonly to: number
  readonly spread: number
}

export interface GapBends {
  readonly rightwards: Bend[]
  readonly leftwards: Bend[]
}

/** One number for each x coordinate of the part: first its variable, and when solved its value. */
export interface Coordinates {
  /** By box. */
  readonly left: readonly number[]
  readonly right: readonly number[]
  /** By link: the line at each stop of its course; for a detour, its left side, its two lines and its right side. */
  readonly stops: readonly (readonly number[])[]
  /** By link: the left edge of a level link's labels, else NONE. */
  readonly labels: readonly number[]
}

/** A line that passes through a container's band. */
export interface Passing {
  readonly link: number
  readonly variable: number
}
