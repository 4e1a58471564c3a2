import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { ANCHORS, CENTRE_LINES, FITTING, type Table, WIDTHS } from '../../records/index.ts'
import { arrowIds, boxNames, lineOf, linkNames } from '../names.ts'
import { svgOf } from '../pictures/sketch.ts'
import { reportSimplex } from '../solver/report.ts'
import { wordsFor } from '../words.ts'
import { placePicture } from './picture.ts'
import type { Places } from './places.ts'
import { reportAnchors } from './report-anchors.ts'
import { reportColumns, reportFitting } from './report-fitting.ts'
import { reportWidths } from './report-widths.ts'

export function reportPlaces(log: Logger, placed: readonly Places[]): void {
  if (!log.enabled('info')) return
  const gaps = placed.flatMap((places) => places.bends)
  const bends = gaps.reduce((sum, gap) => sum + gap.leftwards.length + gap.rightwards.length, 0)
  log.info('wires that are not straight: {bends}', { bends })
  const table = (head: Omit<Table, 'stage'>, report: (log: Logger, places: Places) => void): void =>
    log.later(head, (log) => placed.forEach((places) => report(log, places)))
  if (placed.some(({ unfitted }) => unfitted)) table(FITTING, reportFitting)
  if (placed.some(({ columns }) => columns.length > 0)) table(CENTRE_LINES, reportColumns)
  table(ANCHORS, reportAnchors)
  table(WIDTHS, reportWidths)
  table({ name: 'lines', ty: 'Lines' }, reportLines)
  log.later({ name: 'separations', ty: 'Separations' }, (log) => {
    for (const places of placed) reportSeparations(log, places)
    reportSimplex(
      log,
      placed.map(({ optimum }) => optimum),
    )
  })
  log.svg({ name: 'boxes and lines placed', ty: 'Picture' }, () => svgOf(placed.map(placePicture)))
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

  for (let c = 0; c < system.constraints; c++) {
    const level = binding[c] ? 'debug' : 'trace'
    const [left, right] = [owners[system.tail[c]], owners[system.head[c]]]
    if (!left || !right || !log.enabled(level)) continue
    log[level](
      '{right} ≥ {left} + {length} px (slack {slack})',
      { right: right.what, left: left.what, length: system.length[c], slack: system.slack(c, value) },
      { ty: 'Separation', names: [...new Set([...left.names, ...right.names])] },
    )
  }
}
