import type { Direction, Model } from '../../model/model.ts'
import type { Content } from '../../shapes/index.ts'

/** Boxes that nothing joins to the rest. The four stages lay out each part alone, as if it ran downward. */
export interface Part {
  /** With its own numbers for boxes and links, and with the axes swapped if it is turned. */
  readonly model: Model
  readonly heading: Heading
  /** Whether it runs sideways, so that the engine's rows are the reader's columns. */
  readonly isTurned: boolean
  /** The number that each box and link has in the whole model. A tray has that of its container. */
  readonly boxes: readonly number[]
  readonly links: readonly number[]
  /** By box. */
  readonly contents: readonly Content[]
  /** By the box that stands in for each. */
  readonly trays: ReadonlyMap<number, Tray>
}

/** Which way a part runs, and why. */
export interface Heading {
  readonly direction: Direction
  readonly cause: 'usual' | 'links' | 'orders' | 'chart' | 'container'
  /** How many of its links were stated along each axis. */
  readonly votes: Votes
}

export interface Votes {
  readonly v: number
  readonly h: number
}

/** Parts packed side by side: all those of the picture, or those in a container that no link leaves. */
export interface Tray {
  /** In the whole model; NONE for the picture. */
  readonly container: number
  /** In the order of the text. */
  readonly parts: readonly Part[]
  /** Whether they follow one another downward, as they do in a chart that runs sideways. */
  readonly isUpright: boolean
  readonly cause: 'picture' | 'direction' | 'many'
}

/** Every part within a tray, each after those in its own trays. */
export function partsInsideOut(tray: Tray, found: Part[] = []): Part[] {
  for (const part of tray.parts) {
    for (const inner of part.trays.values()) partsInsideOut(inner, found)
    found.push(part)
  }
  return found
}
