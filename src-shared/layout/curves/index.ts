// Pulls each arrow of a finished component taut, like a string, rounds the corners that are left, and eases the lines apart.
//
// Assumes: no arrow meets a box, a title or a label that is not its own to meet.
// Guarantees: none does afterwards. Each stays beside its labels, and none lies along another unless the result says so.
import { mapped } from '../../arrays.ts'
import { type LabelBlock, Outlines } from '../../shapes/index.ts'
import { lengthOf } from '../../vectors.ts'
import type { Component } from '../components/component.ts'
import type { Geometry, PlacedArrow } from '../components/geometry.ts'
import { Traffic } from './clutter.ts'
import { Corners } from './corners.ts'
import { ease, type Eased } from './ease.ts'
import { FreeRoom } from './labels.ts'
import { Obstacles } from './obstacles.ts'
import { Pen } from './pen.ts'
import { TautLine } from './taut-line.ts'

export interface Taut {
  readonly geometry: Geometry
  /** By link: the first box that keeps it from being straight, or NONE. */
  readonly blockedBy: readonly number[]
  /** Whether two arrows that share no trunk still lie along each other. */
  readonly overlaps: boolean
}

const ROUNDS_TO_TIGHTEN = 8
/** Labels move with their lines in no more than so many rounds, and only among so many links. */
const MOVING = { rounds: 3, links: 250 }

export function pullTaut(component: Component, geometry: Geometry): Taut {
  const { contents } = component
  const { boxes, titles } = geometry
  const outlines = new Outlines(boxes.map((rect, box) => [box, { shape: contents[box].shape, ...rect }] as const))
  const pen = new Pen(outlines, component.lines === 'curved')
  const lines = withLabelsMoved(component, geometry, pen) ?? pulled(component, geometry, pen)
  const drawn = (): Geometry => ({ ...geometry, arrows: mapped(lines, ({ arrows }) => arrows) })
  // A line between containers has most room to move. Long lines lie outside short ones, and so make room for them.
  const borders = ({ taut }: Eased): number => taut.ends.filter(({ box }) => titles[box]).length
  const inTurn = lines.toSorted((a, b) => borders(b) - borders(a) || lengthOf(b.line) - lengthOf(a.line))
  const overlaps = ease(inTurn, pen, new Traffic(component, drawn()))
  return { geometry: drawn(), blockedBy: mapped(lines, ({ taut }) => taut.blockedBy), overlaps }
}

/** A line is straighter if its labels can follow it. Those that find no room beside it hold it where they stand. */
function withLabelsMoved(component: Component, geometry: Geometry, pen: Pen): Eased[] | undefined {
  const { arrows } = geometry
  const mayMove = (pair: readonly PlacedArrow[]): boolean =>
    pair[0].sized.from !== pair[0].sized.to && pair.some(({ labels }) => labels.length > 0)
  const moving = new Set([...arrows.keys()].filter((link) => mayMove(arrows[link])))
  for (let round = 0; round < MOVING.rounds && moving.size > 0 && arrows.length <= MOVING.links; round++) {
    const bare = mapped(arrows, (pair, link) =>
      moving.has(link) ? mapped(pair, (arrow) => ({ ...arrow, labels: [] })) : pair,
    )
    const lines = pulled(component, { ...geometry, arrows: bare }, pen)
    const room = new FreeRoom(component, { ...geometry, arrows: mapped(lines, (line) => line.arrows) })
    const before = moving.size
    for (const link of moving) {
      const blocksOf = (at: number): LabelBlock[] => arrows[link][at].labels.map(({ block }) => block)
      lines[link].arrows = lines[link].arrows.flatMap((arrow, at) => room.label(arrow, blocksOf(at)) ?? [])
      if (lines[link].arrows.length < arrows[link].length) moving.delete(link)
    }
    if (moving.size < before) continue
    const obstacles = new Obstacles(component, { ...geometry, arrows: mapped(lines, (line) => line.arrows) })
    for (const { taut, link, arrows } of lines) taut.takeLabels(arrows, obstacles.inWayOf(link))
    return lines
  }
  return undefined
}

function pulled(component: Component, geometry: Geometry, pen: Pen): Eased[] {
  const { links, boxes } = component.model
  const obstacles = new Obstacles(component, geometry)
  const keys = mapped(links, ({ from, to }) => Math.min(from, to) * boxes.length + Math.max(from, to))
  const strings = mapped(
    keys,
    (key, link) => new TautLine(component, geometry, obstacles, link, keys.indexOf(key) === keys.lastIndexOf(key)),
  )
  const corners = new Corners(mapped(strings, ({ line }) => line))
  // Short lines lie inside long ones, and so make way for them.
  const inward = strings.toSorted((a, b) => lengthOf(a.line) - lengthOf(b.line))
  for (let round = 0, hasMoved = true; hasMoved && round < ROUNDS_TO_TIGHTEN; round++)
    hasMoved = inward.filter((own) => own.tighten(corners)).length > 0
  return mapped(strings, (taut, link) => {
    const line = taut.corners()
    return { taut, link, line, arrows: pen.draw(taut, line).arrows }
  })
}
