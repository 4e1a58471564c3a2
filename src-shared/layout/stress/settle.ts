// Finishes one component of a graph with no flow, with more and more room until nothing collides.
import { mapped } from '../../arrays.ts'
import type { LabelBlock } from '../../shapes/index.ts'
import { findCollisions } from '../check/collisions.ts'
import { drawnAlone } from '../components/assemble.ts'
import type { Component } from '../components/component.ts'
import { atOrigin, type PlacedArrow, titleIn } from '../components/geometry.ts'
import { pullTaut, type Taut } from '../curves/index.ts'
import { FreeRoom } from '../curves/labels.ts'
import { Obstacles } from '../curves/obstacles.ts'
import { Nesting } from '../nesting.ts'
import { type BoxSize, measurePair, type SizedArrow } from '../sizes.ts'
import { placeBoxes } from './boxes.ts'
import { linesAmong } from './lines.ts'

/** How many times the usual room is tried. */
const SPREADS = [1, 1.25, 1.6, 2.1, 2.8]

export function settleComponent(component: Component, sizes: readonly BoxSize[]): Taut | null {
  const { model } = component
  const nesting = new Nesting(model)
  const pairs = mapped(model.links, (link) => measurePair(link, link.from, false, true))
  for (const spread of SPREADS) {
    const boxes = placeBoxes(component, nesting, sizes, pairs, spread)
    const titles = mapped(boxes, (frame, box) => (nesting.isContainer(box) ? titleIn(frame) : undefined))
    const lines = linesAmong(component, boxes, pairs, new Obstacles(component, { boxes, titles, arrows: [] }))
    if (!lines) continue
    const bare = mapped(pairs, ({ out, back }, link) =>
      [out, back]
        .filter((sized) => sized !== null)
        .map((sized, at): PlacedArrow => ({ sized, points: lines[link][at], labels: [] })),
    )
    const room = new FreeRoom(component, { boxes, titles, arrows: bare })
    const blocksOf = (sized: SizedArrow, link: number): LabelBlock[] =>
      [sized, ...pairs[link].atEnds].filter(({ beside }) => beside > 0).map(({ block }) => block)
    const arrows = mapped(bare, (pair, link) =>
      pair.flatMap((arrow) => room.label(arrow, blocksOf(arrow.sized, link)) ?? []),
    )
    if (arrows.some((pair, link) => pair.length < bare[link].length)) continue
    const taut = pullTaut(component, { boxes, titles, arrows, width: 0, height: 0 })
    const { geometry } = atOrigin(taut.geometry)
    if (findCollisions(drawnAlone(component, geometry)).length === 0) return { ...taut, geometry }
  }
  return null
}
