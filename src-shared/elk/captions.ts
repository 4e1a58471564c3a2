// ELK has no place for a title that is a box. So a caption is kept from it, and set in padding that is left for it.
import type { Rect, Size } from '../drawing.ts'
import type { Nesting } from '../layout/nesting.ts'
import { SPACE } from '../layout/spacing.ts'
import type { Model } from '../model/model.ts'

type Side = 'top' | 'bottom'

/** The captions of one container, or of the root, and the room that they take. */
export interface Captions {
  readonly boxes: readonly number[]
  readonly width: number
  readonly top: number
  readonly bottom: number
}

/** By container. A caption that an edge joins, or that has nothing to stand over, is a box like any other. */
export function captionsOf(
  model: Model,
  nesting: Nesting,
  sizes: readonly Size[],
  joined: ReadonlySet<number>,
): Captions[] {
  const isCaption = (box: number): boolean =>
    !!model.boxes[box].caption && !joined.has(box) && !nesting.isContainer(box)
  return nesting.children.map((children) => {
    const boxes = children.every(isCaption) ? [] : children.filter(isCaption)
    const room = (side: Side): number =>
      boxes.reduce((sum, box) => sum + (model.boxes[box].caption === side ? sizes[box].height + SPACE.padding : 0), 0)
    return {
      boxes,
      width: Math.max(0, ...boxes.map((box) => sizes[box].width)),
      top: room('top'),
      bottom: room('bottom'),
    }
  })
}

/** Centres each caption at the top or the bottom of `inside`. */
export function placeCaptions(
  model: Model,
  sizes: readonly Size[],
  captions: Captions,
  inside: Rect,
): [number, Rect][] {
  const next = { top: inside.y, bottom: inside.y + inside.height - captions.bottom + SPACE.padding }
  return captions.boxes.map((box) => {
    const [side, size] = [model.boxes[box].caption ?? 'top', sizes[box]]
    const y = next[side]
    next[side] += size.height + SPACE.padding
    return [box, { x: inside.x + Math.round((inside.width - size.width) / 2), y, ...size }]
  })
}
