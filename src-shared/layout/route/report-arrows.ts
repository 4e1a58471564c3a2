// Which way each arrow points, and why it has the shape that it has.
import type { Logger } from '../../log/index.ts'
import { type Direction, NONE } from '../../model/model.ts'
import { Flow, Route } from '../../records/index.ts'
import { spreadsFromMiddle } from '../chart/spread.ts'
import { boxNames, distinct } from '../names.ts'
import type { Part } from '../parts/part.ts'
import type { Places } from '../place/places.ts'
import { type Words, wordsFor } from '../words.ts'
import type { Routes } from './routes.ts'
import type { Bent, Limits } from '../place/terms.ts'

type Shape = 'straight' | 'loop' | 'detour' | 'not level' | 'wall' | 'corner' | 'side' | 'hidden' | Bent['cause']

const shapesIn = (words: Words): Record<Shape, string> => ({
  straight: 'is straight',
  loop: 'is a loop, since it starts and ends at {from}',
  detour: 'goes round {obstacle}, which stands in its way',
  'not level': `bends because {from} and {to} are in different ${words.row}s`,
  'left of': `bends because a statement that puts one box ${words.leftOf} another keeps its ends from lining up`,
  wall: 'bends to pass through the side of {obstacle}, which stands beside it there',
  crossing: 'bends because it crosses another arrow, and only one of the two can be straight',
  hidden: 'bends because it crosses another arrow, which may be a hidden one',
  size: 'bends so that {obstacle} need not stretch',
  column: `bends so that {obstacle} can keep the centre line of its ${words.column}`,
  width: `bends because straight it would make the picture too ${words.wide} for the screen`,
  effort: 'bends because the picture is too large to try every arrow straight',
  corner: 'turns to meet {obstacle} at its side, as it does not stretch',
  side: `turns to meet {obstacle} at its side, to get round the next ${words.row}`,
})

/** Why a box does not stretch to keep its arrows straight. */
const heldIn = ({ column }: Words): Record<NonNullable<Limits['heldBy']>, string> => ({
  shape: 'as it keeps its shape, with its main arrow in the middle',
  chart: 'as a box in a chart keeps its size, with its main arrow in the middle',
  column: `as it stands in a ${column}`,
  equals: 'and so stays about the size of the boxes that have the same neighbours',
})

const FLOW = {
  down: 'points down, as control does',
  up: 'points up, against the flow, as feedback: {to} is above {from}',
  right: 'points right, as a request does',
  left: 'points left, against the flow, as a reply: {to} is left of {from}',
  inside: 'runs inside, between a container and its contents',
} as const

const SPREADS = 'has no direction, and a graph of such lines spreads from its middle'

const OPPOSITE: Record<Direction, Direction> = { down: 'up', up: 'down', right: 'left', left: 'right' }

function flowWording({ model, heading }: Part, flow: keyof typeof FLOW): string {
  if (!model.chart || flow === 'inside') return FLOW[flow]
  if (flow === heading.direction) return `points ${flow}, the way the chart runs`
  return `points ${flow}, ${flow === OPPOSITE[heading.direction] ? 'against' : 'across'} the way the chart runs`
}

export function reportArrows(log: Logger, { places }: Routes): void {
  const { part, pairs, ordering } = places
  const { model, nesting } = ordering.rows
  const words = wordsFor(part.isTurned)
  const [shapes, held] = [shapesIn(words), heldIn(words)]
  const spreads = spreadsFromMiddle(model)
  const hasHidden = model.links.some(({ forward, reverse }) => forward?.hidden || reverse?.hidden)
  ordering.courses.forEach(({ kind, start, end }, link) => {
    const { shape: found, obstacle } = shapeOf(places, link)
    const shape = found === 'crossing' && hasHidden ? 'hidden' : found
    const heldBy = shape === 'size' ? places.limits[obstacle].heldBy : null
    const template = `{arrow} ${shapes[shape]}${heldBy ? `, ${held[heldBy]}` : ''}`
    const isInner = nesting.holds(start, end) || nesting.holds(end, start)
    const onward = (kind === 'down') === part.isTurned ? 'right' : 'down'
    for (const sized of [pairs[link].out, pairs[link].back]) {
      if (!sized) continue
      const { arrow, from, to } = sized
      const flow = isInner ? 'inside' : from === start ? onward : OPPOSITE[onward]
      const [id, fromId, toId, line] = [arrow.id, model.boxes[from].id, model.boxes[to].id, arrow.range.line]
      const names = [id, ...arrow.labels.map(({ text }) => text), ...boxNames(model, from, to)]
      const answers = model.chart && arrow === model.links[link].reverse ? ', beside the arrow that it answers' : ''
      if (kind !== 'loop')
        Flow.write(
          log,
          `{arrow} ${spreads && !isInner ? SPREADS : flowWording(part, flow)}${answers}`,
          { arrow: id, from: fromId, to: toId, line, flow },
          names,
        )
      const fields = { arrow: id, from: fromId, to: toId, line, shape }
      if (obstacle === NONE) Route.write(log, template, fields, names)
      else {
        const withObstacle = { ...fields, obstacle: model.boxes[obstacle].id }
        Route.write(log, template, withObstacle, distinct([...names, ...boxNames(model, obstacle)]))
      }
    }
  })
}

function shapeOf(places: Places, link: number): { shape: Shape; obstacle: number } {
  const { ordering, detours, bent, ports, x } = places
  const { kind, wires, start, end } = ordering.courses[link]
  const detour = detours[link]
  if (detour) return { shape: 'detour', obstacle: detour.obstacle }
  if (kind === 'loop') return { shape: 'loop', obstacle: NONE }
  if (kind === 'across') return { shape: wires.length > 1 ? 'not level' : 'straight', obstacle: NONE }

  for (const wire of wires.filter((_, i) => x.stops[link][i] !== x.stops[link][i + 1])) {
    const reason = bent[wire]
    if (!reason) continue
    const wall = reason.cause === 'crossing' ? wallPassedBy(places, wire) : NONE
    if (wall !== NONE) return { shape: 'wall', obstacle: wall }
    return { shape: reason.cause, obstacle: 'box' in reason ? reason.box : NONE }
  }
  const cornered = [start, end].find((box) => ports[box].left?.link === link || ports[box].right?.link === link)
  if (cornered === undefined) return { shape: 'straight', obstacle: NONE }
  return { shape: places.sizes[cornered].kind === 'rigid' ? 'corner' : 'side', obstacle: cornered }
}

/** The innermost container that spans a wire's gap and holds only one of its ends, or NONE. */
function wallPassedBy({ ordering: { blocks, rows } }: Places, wire: number): number {
  const { a, b, level } = blocks.wires[wire]
  const spansGap = (container: number): boolean =>
    rows.top[container] <= level >> 1 && level >> 1 < rows.bottom[container]
  const wallAround = (block: number): number => {
    let container = blocks.parent[block]
    while (container !== blocks.root && !spansGap(container)) container = blocks.parent[container]
    return container
  }
  const [inner, outer] = [wallAround(a), wallAround(b)].sort((p, q) => rows.nesting.depth[q] - rows.nesting.depth[p])
  return inner === outer ? NONE : inner
}
