import type { Lines, Rect } from '../../drawing.ts'
import type { Direction, Model } from '../../model/model.ts'
import type { Content } from '../../shapes/index.ts'

/** Boxes that nothing joins to the rest. The four stages lay out each component alone, as if it ran downward. */
export interface Component {
  /** With its own numbers for boxes and links, and with the axes swapped if it is turned. */
  readonly model: Model
  readonly orientation: Orientation
  /** Whether it runs sideways, so that the engine's rows are the reader's columns. */
  readonly isTurned: boolean
  readonly lines: Lines
  /** The number that each box and link has in the whole model. A bin has that of its container. */
  readonly boxes: readonly number[]
  readonly links: readonly number[]
  /** By box. */
  readonly contents: readonly Content[]
  /** By the box that stands in for each. */
  readonly bins: ReadonlyMap<number, Bin>
  /** Where its boxes stood in the previous drawing, as the reader saw them. */
  readonly was: readonly Rect[]
}

/** Which way a component runs, and why. */
export interface Orientation {
  readonly direction: Direction
  readonly cause: 'usual' | 'links' | 'orders' | 'chart' | 'container'
  /** How many of its links were stated along each axis. */
  readonly votes: Votes
}

export interface Votes {
  readonly v: number
  readonly h: number
}

/** Components packed side by side: all those of the picture, or those in a container that no link leaves. */
export interface Bin {
  /** In the whole model; NONE for the picture. */
  readonly container: number
  /** In the order of the previous drawing, or else of the text. */
  readonly components: readonly Component[]
  /** Whether they follow one another downward, as they do in a chart that runs sideways. */
  readonly isVertical: boolean
  readonly cause: 'picture' | 'direction' | 'many'
}

/** Every component within a bin, each after those in its own bins. */
export function componentsInsideOut(bin: Bin, found: Component[] = []): Component[] {
  for (const component of bin.components) {
    for (const inner of component.bins.values()) componentsInsideOut(inner, found)
    found.push(component)
  }
  return found
}
