import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { arrowIds, boxNames, lineOf, linkNames } from '../names.ts'
import { placePicture } from './picture.ts'
import { reportSimplex } from '../solver/report.ts'
import type { Optimum } from '../solver/simplex.ts'
import type { Fittings } from './fittings.ts'
import type { Places } from './index.ts'
import type { Coordinates } from './variables.ts'
import { widthCauses, type WidthCause } from './widths.ts'

const BECAUSE: Record<WidthCause['cause'], string> = {
  text: 'to fit its text',
  least: 'which is the least for any box',
  title: 'to fit its title',
  'title and arrow': 'to fit its title beside {first}, which passes through the top',
  contents: 'to hold its contents, from {first} to {last}',
  content: 'to hold {first}',
  arrows: 'to span its arrows, from {first} to {last}',
  labels: 'to span its arrows, from {first} to {last}, with room between them for the labels {labels}',
}

export function reportPlaces(
  log: Logger,
  places: Places,
  fittings: Fittings,
  variables: Coordinates,
  optimum: Optimum,
): void {
  if (!log.enabled('info')) return
  const bends = places.bends.reduce((sum, gap) => sum + gap.leftwards.length + gap.rightwards.length, 0)
  log.info('{width} px wide; wires that could not be straight: {bends}', { width: places.width, bends })
  log.later({ name: 'widths', ty: 'Widths' }, (log) => reportWidths(log, places, fittings))
  log.later({ name: 'lines', ty: 'Lines' }, (log) => reportLines(log, places))
  log.later({ name: 'separations', ty: 'Separations' }, (log) => reportSeparations(log, places, variables, optimum))
  log.svg({ name: 'boxes and lines placed', ty: 'Picture' }, () => placePicture(places))
}

function reportWidths(log: Logger, places: Places, fittings: Fittings): void {
  const { model } = places.ordering.rows
  widthCauses(places, fittings).forEach(({ cause, boxes, links, labels }, box) => {
    const [left, right] = [places.x.left[box], places.x.right[box]]
    const ids = [...boxes.map((inner) => model.boxes[inner].id), ...links.map((link) => arrowIds(model.links[link])[0])]
    const lines = [
      ...boxes.map((inner) => model.boxes[inner].range.line),
      ...links.map((link) => lineOf(model.links[link])),
    ]
    log.debug(
      `{box} is {width} px wide, ${BECAUSE[cause]}`,
      {
        box: model.boxes[box].id,
        width: right - left,
        left,
        cause,
        lines: lines.length > 0 ? [...new Set(lines)] : [model.boxes[box].range.line],
        ...(ids.length > 0 && { first: ids[0], last: ids.at(-1) }),
        ...(labels && { labels }),
      },
      { ty: 'Width', names: [...boxNames(model, box, ...boxes), ...ids.slice(boxes.length)] },
    )
  })
}

function reportLines(log: Logger, { ordering, x }: Places): void {
  const { model } = ordering.rows
  x.stops.forEach((xs, link) => {
    if (xs.length > 0)
      log.debug(
        'link {link} runs at x = {xs}',
        { link, xs, line: lineOf(model.links[link]) },
        { ty: 'Line', names: linkNames(model, link) },
      )
  })
}

/** Those that decide a width are logged at `debug`, and the rest at `trace`. */
function reportSeparations(log: Logger, { ordering }: Places, variables: Coordinates, optimum: Optimum): void {
  const { model } = ordering.rows
  const { system, value, binding } = optimum
  const owners: { what: string; names: string[] }[] = []
  model.boxes.forEach(({ id }, box) => {
    owners[variables.left[box]] = { what: `left of ${id}`, names: boxNames(model, box) }
    owners[variables.right[box]] = { what: `right of ${id}`, names: boxNames(model, box) }
  })
  model.links.forEach((link, i) => {
    const names = arrowIds(link)
    for (const variable of variables.stops[i]) owners[variable] ??= { what: names[0], names }
    if (variables.labels[i] !== NONE) owners[variables.labels[i]] = { what: `labels of ${names[0]}`, names }
  })

  system.tail.forEach((tail, c) => {
    const [left, right] = [owners[tail], owners[system.head[c]]]
    const level = binding[c] ? 'debug' : 'trace'
    if (!left || !right || !log.enabled(level)) return
    log[level](
      '{right} ≥ {left} + {length} px (slack {slack})',
      { right: right.what, left: left.what, length: system.length[c], slack: system.slack(c, value) },
      { ty: 'Separation', names: [...new Set([...left.names, ...right.names])] },
    )
  })
  reportSimplex(log, optimum)
}
