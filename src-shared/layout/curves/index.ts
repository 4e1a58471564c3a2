// Pulls each arrow of a finished component taut, like a string, and rounds the corners that are left.
//
// Assumes: no arrow meets a box, a title or a label that is not its own to meet.
// Guarantees: none does afterwards. Each passes every box on the side that it did, and stays beside its labels.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import { Outlines } from '../../shapes/index.ts'
import { sharedRuns } from '../check/shared-runs.ts'
import type { Component } from '../components/component.ts'
import type { Geometry, PlacedArrow } from '../components/geometry.ts'
import { Corners } from './corners.ts'
import { FreeRoom } from './labels.ts'
import { Obstacles } from './obstacles.ts'
import { TautLine } from './taut-line.ts'
import { between, lengthOf } from '../../vectors.ts'

export interface Taut {
  readonly geometry: Geometry
  /** By link: the first box that keeps it from being straight, or NONE. */
  readonly blockedBy: readonly number[]
}

/** In each round a line may bow out by so many pixels more. */
const BOW = 3
const ROUNDS_TO_TIGHTEN = 8
/** Lines are parted in so many rounds, and in fewer where all of them would look at more than so many links. */
const PARTING = { rounds: 12, links: 3000 }

/** Labels move with their lines in no more than so many rounds, and only among so many links. */
const MOVING = { rounds: 3, links: 250 }

/** A line is straighter if its labels can follow it. Those that find no room beside it hold it where they stand. */
export function pullTaut(component: Component, geometry: Geometry): Taut {
  const { arrows } = geometry
  const mayMove = ([{ sized }]: readonly PlacedArrow[]): boolean => sized.from !== sized.to
  const moving = new Set(
    [...arrows.keys()].filter((link) => mayMove(arrows[link]) && arrows[link].some(({ labels }) => labels.length > 0)),
  )
  for (let round = 0; round < MOVING.rounds && moving.size > 0 && arrows.length <= MOVING.links; round++) {
    const bare = mapped(arrows, (pair, link) =>
      moving.has(link) ? mapped(pair, (arrow) => ({ ...arrow, labels: [] })) : pair,
    )
    const taut = pullAround(component, { ...geometry, arrows: bare })
    const room = new FreeRoom(component, taut.geometry)
    const before = moving.size
    const labelled = mapped(taut.geometry.arrows, (pair, link) => {
      if (!moving.has(link)) return pair
      const own = pair.flatMap(
        (arrow, at) =>
          room.label(
            arrow,
            arrows[link][at].labels.map(({ block }) => block),
          ) ?? [],
      )
      if (own.length < pair.length) moving.delete(link)
      return own
    })
    if (moving.size === before) return { geometry: { ...geometry, arrows: labelled }, blockedBy: taut.blockedBy }
  }
  return pullAround(component, geometry)
}

function pullAround(component: Component, geometry: Geometry): Taut {
  const obstacles = new Obstacles(component, geometry)
  const strings = mapped(geometry.arrows, (_, link) => new TautLine(component, geometry, obstacles, link))
  const corners = new Corners(mapped(strings, ({ line }) => line))
  // Short lines lie inside long ones, and so make way for them.
  const inward = strings.toSorted((a, b) => lengthOf(a.line) - lengthOf(b.line))
  for (let round = 0, hasMoved = true; hasMoved && round < ROUNDS_TO_TIGHTEN; round++)
    hasMoved = inward.filter((own) => own.tighten(corners)).length > 0
  for (const own of strings) own.cutOff()
  const arrows = mapped(strings, (own) => own.arrows())
  const outlines = new Outlines(
    geometry.boxes.map((rect, box) => [box, { shape: component.model.boxes[box].shape, ...rect }] as const),
  )
  // Lines that were apart may come to lie along each other. Each of the two in turn then bows out.
  for (let round = 1; round <= Math.min(PARTING.rounds, PARTING.links / arrows.length); round++) {
    const spots = spotsToPart(arrows, outlines, round % 2 === 0)
    if (spots.size === 0) break
    for (const [link, spot] of spots) if (strings[link].bow(spot, BOW * round)) arrows[link] = strings[link].arrows()
  }
  return { geometry: { ...geometry, arrows }, blockedBy: mapped(strings, ({ blockedBy }) => blockedBy) }
}

/** Of each two lines that lie along each other, the link of one, and where. */
function spotsToPart(arrows: Geometry['arrows'], outlines: Outlines<number>, isEarlier: boolean): Map<number, Point> {
  const segments = arrows.flatMap((pair, link) =>
    pair.flatMap(({ sized, points: line }) => {
      const arrow = { points: outlines.meet(line, sized), link }
      return sized.arrow.hidden ? [] : arrow.points.slice(1).map((q, at) => ({ arrow, p: arrow.points[at], q }))
    }),
  )
  return new Map(
    sharedRuns(segments)
      .map(([a, b]) => (a.arrow.link < b.arrow.link === isEarlier ? a : b))
      .map(({ arrow, p, q }) => [arrow.link, between(p, q, 1 / 2)]),
  )
}
