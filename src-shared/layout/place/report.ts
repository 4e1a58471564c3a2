import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { arrowIds, boxNames, lineOf, linkNames } from '../names.ts'
import { svgOf } from '../pictures/sketch.ts'
import { reportSimplex } from '../solver/report.ts'
import { wordsFor } from '../words.ts'
import { placePicture } from './picture.ts'
import type { Places } from './places.ts'
import { reportColumns, reportFitting } from './report-fitting.ts'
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
  equal: 'to be about the size of {first}, which has the same neighbours',
  centred: 'to stand centred by its children, from {first} to {last}',
  packed: 'to hold its packed contents',
}

export function reportPlaces(log: Logger, placed: readonly Places[]): void {
  if (!log.enabled('info')) return
  const gaps = placed.flatMap((places) => places.bends)
  const bends = gaps.reduce((sum, gap) => sum + gap.leftwards.length + gap.rightwards.length, 0)
  log.info('wires that are not straight: {bends}', { bends })
  const table = (name: string, ty: string, report: (log: Logger, places: Places) => void): void =>
    log.later({ name, ty }, (log) => placed.forEach((places) => report(log, places)))
  if (placed.some(({ unfitted }) => unfitted)) table('fitting', 'Fitting', reportFitting)
  if (placed.some(({ columns }) => columns.length > 0)) table('centre lines', 'CentreLines', reportColumns)
  table('widths', 'Widths', reportWidths)
  table('lines', 'Lines', reportLines)
  log.later({ name: 'separations', ty: 'Separations' }, (log) => {
    for (const places of placed) reportSeparations(log, places)
    reportSimplex(
      log,
      placed.map(({ optimum }) => optimum),
    )
  })
  log.svg({ name: 'boxes and lines placed', ty: 'Picture' }, () => svgOf(placed.map(placePicture)))
}

function reportWidths(log: Logger, places: Places): void {
  const { model, trays, isTurned } = places.part
  const words = wordsFor(isTurned)
  widthCauses(places).forEach(({ cause, boxes, links, labels }, box) => {
    if (trays.has(box)) return
    const [left, right] = [places.x.left[box], places.x.right[box]]
    const ids = [...boxes.map((inner) => model.boxes[inner].id), ...links.map((link) => arrowIds(model.links[link])[0])]
    const lines = [
      ...boxes.map((inner) => model.boxes[inner].range.line),
      ...links.map((link) => lineOf(model.links[link])),
    ]
    log.debug(
      `{box} is {${words.width}} px ${words.wide}, ${BECAUSE[cause]}`,
      {
        box: model.boxes[box].id,
        [words.width]: right - left,
        cause,
        lines: lines.length > 0 ? [...new Set(lines)] : [model.boxes[box].range.line],
        ...(ids.length > 0 && { first: ids[0], last: ids.at(-1) }),
        ...(labels && { labels }),
      },
      { ty: 'Width', names: [...boxNames(model, box, ...boxes), ...ids.slice(boxes.length)] },
    )
  })
}

function reportLines(log: Logger, { ordering, x, part }: Places): void {
  const { model } = ordering.rows
  x.stops.forEach((xs, link) => {
    if (xs.length > 0)
      log.debug(
        `link {link} runs at ${wordsFor(part.isTurned).x} = {xs} within its part`,
        { link, xs, line: lineOf(model.links[link]) },
        { ty: 'Line', names: linkNames(model, link) },
      )
  })
}

/** Those that decide a width are logged at `debug`, and the rest at `trace`. */
function reportSeparations(log: Logger, { part, variables, optimum }: Places): void {
  const { model } = part
  const words = wordsFor(part.isTurned)
  const { system, value, binding } = optimum
  const owners: { what: string; names: string[] }[] = []
  model.boxes.forEach(({ id }, box) => {
    if (part.trays.has(box)) return
    owners[variables.left[box]] = { what: `${words.left} of ${id}`, names: boxNames(model, box) }
    owners[variables.right[box]] = { what: `${words.right} of ${id}`, names: boxNames(model, box) }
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
}
