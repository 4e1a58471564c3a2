// Ways to try what a reason says: draw the text again, with one decision forced or one cause taken away.
import fc from 'fast-check'
import { withPairs } from '../../src-shared/layout/chart/pairs.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import { order } from '../../src-shared/layout/order/index.ts'
import type { Ordering } from '../../src-shared/layout/order/ordering.ts'
import { assemble } from '../../src-shared/layout/components/assemble.ts'
import { pack } from '../../src-shared/layout/components/pack.ts'
import { type Component, componentsInsideOut, type Bin } from '../../src-shared/layout/components/component.ts'
import { split } from '../../src-shared/layout/components/split.ts'
import { place } from '../../src-shared/layout/place/index.ts'
import { rank } from '../../src-shared/layout/rank/index.ts'
import { route } from '../../src-shared/layout/route/index.ts'
import type { Geometry } from '../../src-shared/layout/components/geometry.ts'
import { measureBoxes, roomFor } from '../../src-shared/layout/sizes.ts'
import { descriptions, dotGraphs, flowCharts } from './descriptions.ts'
import { modelOf } from './stages.ts'

/** Descriptions with nesting, both axes and turned components, those with none of these, and charts. */
export const texts = fc.oneof(
  { weight: 3, arbitrary: descriptions({ links: 14, nested: 4 }) },
  descriptions({ sideways: false, nested: 3 }),
  descriptions({ sideways: false, nested: 0 }),
  flowCharts(),
  dotGraphs(),
)

/** By component. */
export const rowsOf = (text: string) =>
  componentsInsideOut(split(withPairs(modelOf(text)))).map((component) => rank(component.model, roomFor(component)))

type Rearranging = (ordering: Ordering) => readonly number[]

/** The drawing, with each component's blocks in the sequence that `rearrange` gives. */
export function drawnWith(text: string, rearrange: Rearranging) {
  const whole = withPairs(modelOf(text))
  const known = new Map<Component, Geometry>()
  const geometryOf = (component: Component): Geometry => {
    if (!known.has(component)) {
      const ordering = order(rank(component.model, roomFor(component)))
      const sequence = rearrange(ordering)
      const position = ordering.position.slice()
      sequence.forEach((block, at) => (position[block] = at))
      known.set(
        component,
        route(place(component, { ...ordering, sequence, position }, measureBoxes(component, packingOf))).geometry,
      )
    }
    return known.get(component)!
  }
  const packingOf = (bin: Bin) => pack(bin, geometryOf)
  return assemble(whole, split(whole), { geometryOf, packingOf })
}

export const crossingsWith = (text: string, rearrange: Rearranging) => findCrossings(drawnWith(text, rearrange)).length

const indexOf = ({ rows }: Ordering, id: string) => rows.model.boxes.findIndex((box) => box.id === id)

/** Two siblings change places, each with its contents, and all else stays. */
export const swapping =
  (leftId: string, rightId: string): Rearranging =>
  (ordering) => {
    const { sequence, position, blocks } = ordering
    const boxes = [indexOf(ordering, leftId), indexOf(ordering, rightId)]
    if (boxes.includes(-1)) return sequence
    const [a, b, c, d] = boxes.flatMap((box) => [position[box], position[blocks.last[box]] + 1])
    return [[0, a], [c, d], [b, c], [a, b], [d]].flatMap((range) => sequence.slice(...range))
  }

/** The text with some lines left empty, and with `boxes` still in it. */
export function without(text: string, lines: readonly number[], ...boxes: string[]): string {
  return [...text.split('\n').map((line, at) => (lines.includes(at + 1) ? '' : line)), ...boxes].join('\n')
}
