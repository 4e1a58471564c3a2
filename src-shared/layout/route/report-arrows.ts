// Which way each arrow points, and why it has the shape that it has.
import type { Logger } from '../../log/index.ts'
import { type Direction, type ModelArrow, NONE } from '../../model/model.ts'
import { Flow, Route } from '../../records/index.ts'
import { spreadsFromMiddle } from '../chart/spread.ts'
import type { Component } from '../components/component.ts'
import { TAUT_SHAPES, tautShapeOf } from '../curves/report.ts'
import { boxNames, distinct } from '../names.ts'
import type { Leg, Places, WidthLimits } from '../place/places.ts'
import { type Words, wordsFor } from '../words.ts'
import type { Routes } from './routes.ts'

const shapesIn = (words: Words) =>
  ({
    ...TAUT_SHAPES,
    detour: 'goes round {obstacle}, which stands in its way',
    'not level': `bends because {from} and {to} are in different ${words.row}s`,
    'left of': `bends because a statement that puts one box ${words.leftOf} another keeps its ends from lining up`,
    wall: 'bends to pass through the side of {obstacle}, which stands beside it there',
    crossing: 'bends because it crosses another arrow, and only one of the two can be straight',
    hidden: 'bends because it crosses another arrow, which may be a hidden one',
    size: 'bends so that {obstacle} need not stretch',
    middle: 'bends so that the main arrow can meet {obstacle} in the middle',
    field: 'bends so that arrows meet the fields of {obstacle} that they name',
    trunk: 'bends to meet {obstacle} in one stem with the arrows that are like it',
    fork: 'bends so that {obstacle} can stand midway between its branches',
    join: 'bends so that {obstacle} can stand midway between the boxes that lead to it',
    column: `bends so that {obstacle} can keep the centre line of its ${words.column}`,
    width: `bends because straight it would make the picture too ${words.wide} for the screen`,
    'frame fit': `bends so that {obstacle} need not grow far beyond its contents`,
    frame: 'bends so that {obstacle} can line up with the container that it is stacked with',
    effort: 'bends because the picture is too large to try every arrow straight',
    apart: 'bends to keep clear of what runs beside it',
    corner: 'turns to meet {obstacle} at its side, as it does not stretch',
    side: `turns to meet {obstacle} at its side, to get round the next ${words.row}`,
  }) as const

type Shape = keyof ReturnType<typeof shapesIn>

/** Why a box does not stretch to keep its arrows straight. */
const heldIn = ({ column }: Words): Record<NonNullable<WidthLimits['heldBy']>, string> => ({
  shape: 'as it keeps its shape',
  chart: 'as a box in a chart keeps its size',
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

/** `flow` is the way from the end that was typed first to the other, whichever has a head. */
function flowWording({ model, orientation }: Component, { head, tail }: ModelArrow, flow: keyof typeof FLOW): string {
  if (flow === 'inside') return FLOW.inside
  const hasOneHead = head !== 'none' && (tail ?? 'none') === 'none'
  if (!model.chart && hasOneHead) return FLOW[flow]
  const { direction } = orientation
  const how = `${flow === direction ? '' : flow === OPPOSITE[direction] ? 'against ' : 'across '}the way the chart runs`
  if (hasOneHead) return `points ${flow}, ${how}`
  const runs = `runs ${flow} from {from} to {to}${model.chart ? `, ${how}` : ''}`
  return head === 'none' && tail && tail !== 'none'
    ? `points ${OPPOSITE[flow]}, as its head is at its start: it ${runs}`
    : runs
}

export function reportArrows(log: Logger, routes: Routes): void {
  const { places, taut } = routes
  const { component, pairs, ordering } = places
  const { model, nesting } = ordering.rows
  const words = wordsFor(component.isTurned)
  const [shapes, held] = [shapesIn(words), heldIn(words)]
  const spreads = spreadsFromMiddle(model)
  const hasHidden = model.links.some(({ forward, reverse }) => forward?.hidden || reverse?.hidden)
  ordering.paths.forEach(({ kind, start, end }, link) => {
    const [found, obstacle = NONE] = taut ? tautShapeOf(taut, link) : shapeOf(routes, link, shapes)
    const shape = found === 'crossing' && hasHidden ? 'hidden' : found
    const heldBy = shape === 'size' ? places.limits[obstacle].heldBy : null
    const template = `{arrow} ${shapes[shape]}${heldBy ? `, ${held[heldBy]}` : ''}`
    const isInner = nesting.holds(start, end) || nesting.holds(end, start)
    const onward = (kind === 'down') === component.isTurned ? 'right' : 'down'
    for (const sized of [pairs[link].out, pairs[link].back]) {
      if (!sized) continue
      const { arrow, from, to } = sized
      const flow = isInner ? 'inside' : from === start ? onward : OPPOSITE[onward]
      const named = { arrow: arrow.id, from: model.boxes[from].id, to: model.boxes[to].id, line: arrow.range.line }
      const names = [arrow.id, ...arrow.labels.map(({ text }) => text), ...boxNames(model, from, to)]
      const answers = model.chart && arrow === model.links[link].reverse ? ', beside the arrow that it answers' : ''
      if (kind !== 'loop')
        Flow.write(
          log,
          `{arrow} ${spreads && !isInner ? SPREADS : flowWording(component, arrow, flow)}${answers}`,
          { ...named, flow },
          names,
        )
      if (obstacle === NONE) Route.write(log, template, { ...named, shape }, names)
      else
        Route.write(
          log,
          template,
          { ...named, shape, obstacle: model.boxes[obstacle].id },
          distinct([...names, ...boxNames(model, obstacle)]),
        )
    }
  })
}

function shapeOf(
  { places, geometry }: Routes,
  link: number,
  known: Record<Shape, string>,
): [shape: Shape, obstacle?: number] {
  const { ordering, detours, bentFor, fans, legs, x } = places
  const { kind, segments, start, end } = ordering.paths[link]
  const detour = detours[link]
  if (detour) return ['detour', detour.obstacle]
  if (kind === 'loop') return ['loop']
  const named = (['from', 'to'] as const).find((end) => places.rings.trackOf(link, end))
  if (named && geometry.arrows[link][0].points.length > 2) return ['field', ordering.rows.model.links[link][named]]
  if (kind === 'across') return [segments.length > 1 ? 'not level' : 'straight']

  const bend = legs[link].find(({ upper, lower }) => x[upper.variable] !== x[lower.variable])
  if (bend) {
    const { cause, box } = bentFor.get(bend) ?? { cause: 'apart' }
    const wall = cause === 'crossing' ? wallPassedBy(places, bend) : NONE
    return wall !== NONE ? ['wall', wall] : cause in known ? [cause as Shape, box] : ['apart']
  }
  const turns = (box: number): boolean => {
    const { left, right } = fans[box][box === start ? 'bottom' : 'top']
    return [left, right].some((port) => port?.ends.some((end) => end.link === link))
  }
  const cornered = [start, end].find(turns)
  if (cornered === undefined) return ['straight']
  return [places.sizes[cornered].kind === 'rigid' ? 'corner' : 'side', cornered]
}

/** The innermost container that spans a leg's gap and holds only one of its ends, or else a lane between them, or NONE. */
function wallPassedBy({ ordering: { blocks, rows, paths, position } }: Places, { link, row }: Leg): number {
  const segment = paths[link].segments.map((index) => blocks.segments[index]).find(({ level }) => level >> 1 === row)
  if (!segment) return NONE
  const wallAround = (block: number): number => {
    let container = blocks.parent[block]
    while (container !== blocks.root && !(rows.top[container] <= row && row < rows.bottom[container]))
      container = blocks.parent[container]
    return container
  }
  const [inner, outer] = [segment.a, segment.b]
    .map(wallAround)
    .sort((p, q) => rows.nesting.depth[q] - rows.nesting.depth[p])
  if (inner !== outer) return inner
  const isPassed = (lane: number): boolean =>
    rows.top[lane] <= row &&
    row < rows.bottom[lane] &&
    position[segment.a] < position[lane] !== position[segment.b] < position[lane]
  return [...rows.lanes.keys()].find(isPassed) ?? NONE
}
