import type { Logger } from '../../log/index.ts'
import { ANCHORS, CENTRE_LINES, FITTING, type Table, WIDTHS } from '../../records/index.ts'
import { arrowIds, boxNames, lineOf, linkNames } from '../names.ts'
import { svgOf } from '../pictures/sketch.ts'
import { reportSimplex } from '../solver/report.ts'
import { RELEASED } from '../solver/system.ts'
import { wordsFor } from '../words.ts'
import { leftOf, rightOf } from './constraints.ts'
import { placePicture, stopsOf } from './picture.ts'
import type { Places } from './places.ts'
import { reportAnchors } from './report-anchors.ts'
import { reportColumns, reportFitting } from './report-fitting.ts'
import { reportWidths } from './report-widths.ts'

export function reportPlaces(log: Logger, placed: readonly Places[]): void {
  if (!log.enabled('info')) return
  const bends = placed.flatMap(({ nets }) => nets.flatMap(({ bends }) => bends.flatMap(({ legs }) => legs))).length
  log.info('bends between rows: {bends}', { bends })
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
      placed.map(({ simplex }) => simplex),
    )
  })
  log.svg({ name: 'boxes and lines placed', ty: 'Picture' }, () => svgOf(placed.map(placePicture)))
}

function reportLines(log: Logger, places: Places): void {
  const { component } = places
  const { model } = component
  model.links.forEach((_, link) => {
    const xs = stopsOf(places, link)
    if (xs.length > 0)
      log.debug(
        `link {link} runs at ${wordsFor(component.isTurned).x} = {xs} within its part`,
        { link, xs, line: lineOf(model.links[link]) },
        { ty: 'Line', names: linkNames(model, link) },
      )
  })
}

/** Those that are tight are logged at `debug`, and the rest at `trace`. */
function reportSeparations(log: Logger, { component, constraints, legs, levelLinks, x }: Places): void {
  const { model } = component
  const words = wordsFor(component.isTurned)
  const { system, reasons } = constraints
  const owners: { what: string; names: string[] }[] = []
  model.boxes.forEach(({ id }, box) => {
    if (component.bins.has(box)) return
    owners[leftOf(box)] = { what: `${words.left} of ${id}`, names: boxNames(model, box) }
    owners[rightOf(box)] = { what: `${words.right} of ${id}`, names: boxNames(model, box) }
  })
  model.links.forEach((link, i) => {
    const names = arrowIds(link)
    const lines = legs[i].flatMap(({ upper, lower }) => [upper.variable, lower.variable])
    const level = levelLinks[i]
    for (const variable of level?.stops ?? lines) owners[variable] ??= { what: names[0], names }
    if (level) owners[level.labels] = { what: `labels of ${names[0]}`, names }
  })

  for (let c = 0; c < system.constraints; c++) {
    const slack = system.slack(c, x)
    const level = slack === 0 ? 'debug' : 'trace'
    const [left, right] = [owners[system.tail[c]], owners[system.head[c]]]
    if (!left || !right || system.length[c] === RELEASED || !log.enabled(level)) continue
    log[level](
      '{right} ≥ {left} + {length} px ({cause}, slack {slack})',
      { right: right.what, left: left.what, length: system.length[c], cause: reasons[c].cause, slack },
      { ty: 'Separation', names: [...new Set([...left.names, ...right.names])] },
    )
  }
}
