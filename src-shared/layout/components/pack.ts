// Pack: sets the components of a bin side by side, in reading order, with any captions above and beneath them.
// Guarantees: no two overlap, and the first keeps the top left corner unless it has a caption over it, or is small
// enough for a free corner of the largest.
import type { Point, Rect, Size } from '../../drawing.ts'
import { previousCorner } from '../previous/components.ts'
import { SCREEN, turnedIf } from '../screen.ts'
import { SPACE } from '../spacing.ts'
import type { Component, Bin } from './component.ts'
import { CORNERS, freeCorner } from './corners.ts'
import type { Geometry } from './geometry.ts'
import { fill, shelve } from './shelves.ts'

export interface Packing extends Size {
  /** Where each component's top left corner is. */
  readonly at: ReadonlyMap<Component, Point>
  /** The components on each shelf, without the captions. */
  readonly shelves: readonly (readonly Component[])[]
  /** Those that stand in a free corner of another, and so on no shelf. */
  readonly tucked: ReadonlyMap<Component, Tucked>
  /** How long one shelf of them all would be. */
  readonly inOneLine: number
}

export interface Tucked {
  readonly host: Component
  /** From the host's top left corner. */
  readonly at: Point
}

/** A component is small beside one that has so many times its area. */
const MUCH_LARGER = 8

/** Loose boxes in a container are packed into a block, as if for a screen that is small. */
const BLOCK: Size = { width: SCREEN.width / 4, height: SCREEN.height / 6 }

const captionOf = ({ model }: Component): string | undefined =>
  model.boxes.length === 1 ? model.boxes[0].caption : undefined

export function pack({ components, isVertical, cause }: Bin, geometryOf: (component: Component) => Geometry): Packing {
  if (components.length === 1) return alone(components[0], geometryOf(components[0]), isVertical)
  const gap = cause === 'picture' ? SPACE.betweenComponents : SPACE.betweenBoxes
  const uncaptioned = components.filter((component) => !captionOf(component))
  const tucked = cause === 'picture' ? tuck(uncaptioned, geometryOf) : new Map<Component, Tucked>()
  const body = uncaptioned.filter((component) => !tucked.has(component))
  const sizes = body.map((component) => turnedIf(isVertical, geometryOf(component)))
  const shelving = shelve(sizes, gap, turnedIf(isVertical, cause === 'many' ? BLOCK : SCREEN))
  const whole = turnedIf(isVertical, shelving)
  const width = components.reduce((most, component) => Math.max(most, geometryOf(component).width), whole.width)

  const at = new Map<Component, Point>()
  let y = 0
  const setCaptions = (side: string): void => {
    for (const component of components.filter((component) => captionOf(component) === side)) {
      at.set(component, { x: (width - geometryOf(component).width) >> 1, y })
      y += geometryOf(component).height + SPACE.besideCaption
    }
  }
  setCaptions('top')
  const shelves: Component[][] = []
  body.forEach((component, i) => {
    const corner = isVertical ? { x: shelving.at[i].y, y: shelving.at[i].x } : shelving.at[i]
    at.set(component, { x: corner.x + ((width - whole.width) >> 1), y: corner.y + y })
    ;(shelves[shelving.shelf[i]] ??= []).push(component)
  })
  for (const [component, { host, at: offset }] of tucked) {
    const corner = at.get(host) ?? offset
    at.set(component, { x: corner.x + offset.x, y: corner.y + offset.y })
  }
  if (body.length > 0) y += whole.height + SPACE.besideCaption
  setCaptions('bottom')

  const inOneLine = sizes.reduce((sum, size) => sum + size.width + gap, -gap)
  return { at, shelves, tucked, inOneLine, width, height: Math.max(0, y - SPACE.besideCaption) }
}

/** Sets the components before the largest, and those after it, in a free corner of it: each run whole, or not at all. */
function tuck(
  components: readonly Component[],
  geometryOf: (component: Component) => Geometry,
): Map<Component, Tucked> {
  const tucked = new Map<Component, Tucked>()
  if (components.length < 2) return tucked
  const areaOf = (component: Component): number => geometryOf(component).width * geometryOf(component).height
  const host = components.reduce((largest, other) => (areaOf(other) > areaOf(largest) ? other : largest))
  const index = components.indexOf(host)
  const taken: Rect[] = []
  for (const [when, run] of [
    ['before', components.slice(0, index)],
    ['after', components.slice(index + 1)],
  ] as const) {
    if (run.length === 0 || MUCH_LARGER * run.reduce((sum, other) => sum + areaOf(other), 0) > areaOf(host)) continue
    for (const limit of [Infinity, 0]) {
      const block = fill(
        run.map(geometryOf),
        SPACE.betweenComponents,
        Math.max(limit, ...run.map((other) => geometryOf(other).width)),
      )
      const corner = freeCorner(geometryOf(host), block, previousCorner(run, host) ?? CORNERS[when], taken)
      if (!corner) continue
      taken.push({ ...corner, width: block.width, height: block.height })
      run.forEach((other, i) =>
        tucked.set(other, { host, at: { x: corner.x + block.at[i].x, y: corner.y + block.at[i].y } }),
      )
      break
    }
  }
  return tucked
}

function alone(component: Component, { width, height }: Size, isVertical: boolean): Packing {
  return {
    at: new Map([[component, { x: 0, y: 0 }]]),
    shelves: [[component]],
    tucked: new Map(),
    inOneLine: isVertical ? height : width,
    width,
    height,
  }
}
