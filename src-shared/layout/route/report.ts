import type { Drawing } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, lineOf, linkNames } from '../names.ts'
import { routePicture } from './picture.ts'
import type { Places } from '../place/index.ts'
import { HELD, STRAIGHT } from '../place/straighten.ts'
import { leastHeight } from '../sizes.ts'
import type { Heights } from './heights.ts'
import type { Tracks } from './tracks.ts'

const SHAPE = {
  straight: 'is one straight stroke',
  loop: 'is a loop, since it starts and ends at {from}',
  detour: 'goes round {obstacle}, which stands in its way',
  'not level': 'bends because {from} and {to} are in different rows',
  'left of': 'bends because a left-of order keeps its ends from lining up',
  wall: 'bends to pass through the side of {obstacle}, which reaches past both sides of that gap',
  crossing: 'bends because it has to cross another arrow, and only one of the two can stay upright',
} as const

const FLOW = {
  down: 'points down, as control does',
  up: 'points up, against the flow, as feedback: {to} is above {from}',
  right: 'points right, as a request does',
  left: 'points left, against the flow, as a reply: {to} is left of {from}',
  inside: 'runs inside, between a container and its contents',
} as const

export function reportRoutes(
  log: Logger,
  places: Places,
  heights: Heights,
  tracks: readonly Tracks[],
  drawing: Drawing,
): void {
  if (!log.enabled('info')) return
  const straight = drawing.arrows.filter(({ points }) => points.length === 2).length
  log.info('arrows that are one straight stroke: {straight} of {arrows}', { straight, arrows: drawing.arrows.length })
  log.later({ name: 'routes', ty: 'Routes' }, (log) =>
    places.pairs.forEach((_, link) => reportRoute(log, places, link)),
  )
  log.later({ name: 'heights', ty: 'Heights' }, (log) => reportHeights(log, places, heights))
  log.later({ name: 'tracks', ty: 'Tracks' }, (log) => reportTracks(log, places, tracks))
  log.svg({ name: 'arrows routed', ty: 'Picture' }, () => routePicture(drawing))
}

function reportRoute(log: Logger, places: Places, link: number): void {
  const { model, nesting } = places.ordering.rows
  const { out, back } = places.pairs[link]
  const { kind, start, end } = places.ordering.courses[link]
  const { shape, obstacle } = shapeOf(places, link)
  const isInner = nesting.holds(start, end) || nesting.holds(end, start)
  for (const sized of [out, back]) {
    if (!sized) continue
    const { arrow, from, to } = sized
    const flow = isInner
      ? 'inside'
      : kind === 'down'
        ? from === start
          ? 'down'
          : 'up'
        : from === start
          ? 'right'
          : 'left'
    const fields = { arrow: arrow.id, from: model.boxes[from].id, to: model.boxes[to].id, line: arrow.range.line }
    const names = [arrow.id, ...arrow.labels.map(({ text }) => text), ...boxNames(model, from, to)]
    if (kind !== 'loop') log.debug(`{arrow} ${FLOW[flow]}`, { ...fields, flow }, { ty: 'Flow', names })
    if (obstacle === NONE) log.debug(`{arrow} ${SHAPE[shape]}`, { ...fields, shape }, { ty: 'Route', names })
    else
      log.debug(
        `{arrow} ${SHAPE[shape]}`,
        { ...fields, shape, obstacle: model.boxes[obstacle].id },
        { ty: 'Route', names: [...names, ...boxNames(model, obstacle)] },
      )
  }
}

function shapeOf(
  { ordering, detours, lean, x }: Places,
  link: number,
): { shape: keyof typeof SHAPE; obstacle: number } {
  const { blocks, rows } = ordering
  const { kind, wires } = ordering.courses[link]
  const detour = detours[link]
  if (detour) return { shape: 'detour', obstacle: detour.obstacle }
  if (kind !== 'down')
    return { shape: kind === 'loop' ? 'loop' : wires.length > 1 ? 'not level' : 'straight', obstacle: NONE }

  const bent = wires.filter((wire, i) => lean[wire] !== STRAIGHT && x.stops[link][i] !== x.stops[link][i + 1])
  for (const wire of bent) {
    const { a, b, level } = blocks.wires[wire]
    const wallAround = (block: number): number => {
      let container = blocks.parent[block]
      while (container !== blocks.root && (rows.top[container] > level >> 1 || rows.bottom[container] <= level >> 1))
        container = blocks.parent[container]
      return container
    }
    const walls = [wallAround(a), wallAround(b)].sort((p, q) => rows.nesting.depth[q] - rows.nesting.depth[p])
    if (walls[0] !== walls[1]) return { shape: 'wall', obstacle: walls[0] }
  }
  return {
    shape: bent.length === 0 ? 'straight' : bent.some((wire) => lean[wire] === HELD) ? 'left of' : 'crossing',
    obstacle: NONE,
  }
}

function reportHeights(log: Logger, { ordering, strips, titles }: Places, heights: Heights): void {
  const { model, nesting, top, bottom, count } = ordering.rows
  for (let row = 0; row < count; row++) {
    const y = heights.stripTop[strips.row(row)]
    const height = heights.stripTop[strips.row(row) + 1] - y
    log.debug(
      '{row}v is at y = {y}, {height} px tall',
      { row, y, height },
      { ty: 'RowBand', names: [rowName(row as Row)] },
    )
  }
  model.boxes.forEach(({ id, range }, box) => {
    const height = heights.bottom[box] - heights.top[box]
    const because = nesting.isContainer(box)
      ? `to hold ${top[box] === bottom[box] ? 'row {top}' : 'rows {top} to {bottom}'}`
      : height === leastHeight(titles[box])
        ? 'to fit its text'
        : height === heights.needed[box]
          ? 'to fit the arrows at its sides'
          : 'to match the tallest box in its row'
    log.debug(
      `{box} is {height} px tall, ${because}`,
      { box: id, height, top: top[box], bottom: bottom[box], line: range.line },
      { ty: 'Height', names: boxNames(model, box) },
    )
  })
}

function reportTracks(log: Logger, { ordering }: Places, tracks: readonly Tracks[]): void {
  const { model } = ordering.rows
  tracks.forEach(({ bends, lines }, row) =>
    bends.forEach(({ link, from, to }, i) =>
      log.debug(
        'beneath {row}v, link {link} goes from x = {from} to {to}, {offset} px down',
        { row, link, from, to, offset: lines[i], line: lineOf(model.links[link]) },
        { ty: 'Track', names: linkNames(model, link) },
      ),
    ),
  )
}
