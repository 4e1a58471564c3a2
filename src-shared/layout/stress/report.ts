// Why each box of a graph with no flow is where it is, and each arrow runs as it does.
import type { Logger } from '../../log/index.ts'
import { NONE } from '../../model/model.ts'
import { Anchor, ANCHORS, Route, ROUTES, Width, WIDTHS } from '../../records/index.ts'
import type { Component } from '../components/component.ts'
import type { Taut } from '../curves/index.ts'
import { TAUT_SHAPES, tautShapeOf } from '../curves/report.ts'
import { boxNames, counted, distinct, lineOf, linkNames } from '../names.ts'
import { isHeldWithoutFlow } from './boxes.ts'

const PLACES = {
  pinned: 'is pinned there by the file, at the scale that keeps all boxes apart',
  held: 'is held: its place starts from the previous picture',
  contents: 'goes where its contents go, which settle first and then move as one',
  alone: 'is joined to nothing, and so only keeps clear of the others',
  stress:
    'is drawn towards {first}: in a graph with no flow, boxes stand as far apart as the arrows between them are many',
}

export function reportSettledBoxes(log: Logger, settled: ReadonlyMap<Component, Taut>): void {
  const boxes = [...settled.keys()].reduce((sum, { model, bins }) => sum + model.boxes.length - bins.size, 0)
  log.info(`${counted(boxes, 'box', 'boxes')} with no flow, placed by least stress`, { boxes })
  const forEachBox = (report: (log: Logger, component: Component, box: number, own: Taut) => void) => (log: Logger) =>
    settled.forEach((own, component) =>
      component.model.boxes.forEach((_, box) => component.bins.has(box) || report(log, component, box, own)),
    )
  log.later(ANCHORS, forEachBox(reportPlace))
  log.later(WIDTHS, forEachBox(reportWidth))
}

const isContainer = ({ model }: Component, box: number): boolean => model.boxes.some(({ parent }) => parent === box)

function reportPlace(log: Logger, component: Component, box: number): void {
  const { model } = component
  const { id, position, range } = model.boxes[box]
  const links = model.links.filter(({ from, to }) => from !== to && (from === box || to === box))
  const others = distinct(links.map(({ from, to }) => from + to - box))
  const isHeld = model.boxes[box].was && isHeldWithoutFlow(model)
  const cause = position
    ? 'pinned'
    : isHeld
      ? 'held'
      : others.length > 0
        ? 'stress'
        : isContainer(component, box)
          ? 'contents'
          : 'alone'
  const named = cause === 'stress' ? others.slice(0, 2) : []
  const holes = ['{first}', '{first} and {last}', '{first}, {last} and {others} more'][Math.min(others.length, 3) - 1]
  Anchor.write(
    log,
    `{box} ${PLACES[cause].replace('{first}', holes)}`,
    {
      box: id,
      cause,
      lines: cause === 'stress' ? distinct(links.map(lineOf)) : [range.line],
      ...(named.length > 0 && { first: model.boxes[named[0]].id, last: model.boxes[named[named.length - 1]].id }),
      ...(others.length > 2 && { others: others.length - 2 }),
    },
    boxNames(model, box, ...named),
  )
}

function reportWidth(log: Logger, component: Component, box: number, { geometry }: Taut): void {
  const { id, range } = component.model.boxes[box]
  const [cause, why] = isContainer(component, box)
    ? ['contents', 'to hold its title and its contents']
    : ['text', 'to fit its text']
  Width.write(
    log,
    `{box} is {width} px wide, ${why}`,
    { box: id, width: geometry.boxes[box].width, cause, line: range.line },
    boxNames(component.model, box),
  )
}

export function reportSettledArrows(log: Logger, settled: ReadonlyMap<Component, Taut>): void {
  const arrows = [...settled.values()].reduce((sum, { geometry }) => sum + geometry.arrows.flat().length, 0)
  log.info(`${counted(arrows, 'arrow', 'arrows')}, pulled taut between the boxes`, { arrows })
  log.later(ROUTES, (log) =>
    settled.forEach((own, { model }) =>
      own.geometry.arrows.forEach((pair, link) => {
        const [shape, obstacle = NONE] = tautShapeOf(own, link)
        for (const {
          sized: { arrow, from, to },
        } of pair)
          Route.write(
            log,
            `{arrow} ${TAUT_SHAPES[shape]}`,
            {
              arrow: arrow.id,
              from: model.boxes[from].id,
              to: model.boxes[to].id,
              line: arrow.range.line,
              shape,
              ...(obstacle !== NONE && { obstacle: model.boxes[obstacle].id }),
            },
            [...linkNames(model, link), ...(obstacle === NONE ? [] : boxNames(model, obstacle))],
          )
      }),
    ),
  )
}
