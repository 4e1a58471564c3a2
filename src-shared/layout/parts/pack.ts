// Pack: sets the parts of a tray side by side, in reading order, with any captions above and beneath them.
// Guarantees: no two overlap, and the first keeps the top left corner unless it has a caption over it.
import type { Point, Size } from '../../drawing.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import type { Part, Tray } from './part.ts'
import { shelve } from './shelves.ts'

export interface Packing extends Size {
  /** Where each part's top left corner is. */
  readonly at: ReadonlyMap<Part, Point>
  /** The parts on each shelf, without the captions. */
  readonly shelves: readonly (readonly Part[])[]
  /** How long one shelf of them all would be. */
  readonly inOneLine: number
}

/** Loose boxes in a container are packed into a block, as if for a screen that is small. */
const BLOCK: Size = { width: SCREEN.width / 4, height: SCREEN.height / 6 }

const captionOf = ({ model }: Part): string | undefined =>
  model.boxes.length === 1 ? model.boxes[0].caption : undefined

export function pack({ parts, isUpright, cause }: Tray, sizeOf: (part: Part) => Size): Packing {
  if (parts.length === 1) return alone(parts[0], sizeOf(parts[0]), isUpright)
  const gap = cause === 'picture' ? SPACE.betweenParts : SPACE.betweenBoxes
  const body = parts.filter((part) => !captionOf(part))
  const sizes = body.map((part) => turnedIf(isUpright, sizeOf(part)))
  const shelving = shelve(sizes, gap, turnedIf(isUpright, cause === 'many' ? BLOCK : SCREEN))
  const whole = turnedIf(isUpright, shelving)
  const width = parts.reduce((most, part) => Math.max(most, sizeOf(part).width), whole.width)

  const at = new Map<Part, Point>()
  let y = 0
  const setCaptions = (side: string): void => {
    for (const part of parts.filter((part) => captionOf(part) === side)) {
      at.set(part, { x: (width - sizeOf(part).width) >> 1, y })
      y += sizeOf(part).height + SPACE.besideCaption
    }
  }
  setCaptions('top')
  const shelves: Part[][] = []
  body.forEach((part, i) => {
    const corner = isUpright ? { x: shelving.at[i].y, y: shelving.at[i].x } : shelving.at[i]
    at.set(part, { x: corner.x + ((width - whole.width) >> 1), y: corner.y + y })
    ;(shelves[shelving.shelf[i]] ??= []).push(part)
  })
  if (body.length > 0) y += whole.height + SPACE.besideCaption
  setCaptions('bottom')

  const inOneLine = sizes.reduce((sum, size) => sum + size.width + gap, -gap)
  return { at, shelves, inOneLine, width, height: Math.max(0, y - SPACE.besideCaption) }
}

function alone(part: Part, { width, height }: Size, isUpright: boolean): Packing {
  return {
    at: new Map([[part, { x: 0, y: 0 }]]),
    shelves: [[part]],
    inOneLine: isUpright ? height : width,
    width,
    height,
  }
}
