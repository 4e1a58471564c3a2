// Lays out a graph with no flow, which DOT asks for with `neato` and its like: boxes stand as far apart as the arrows
// between them are many, so that a cycle is a ring. It has no rows, so it skips the stages `rank` and `order`.
import { diagnostic, type Diagnostic } from '../../diagnostic.ts'
import type { Drawing } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import type { Model } from '../../model/model.ts'
import { type LinesChoice, reportLines } from '../chart/lines.ts'
import { assemble, type Finished } from '../components/assemble.ts'
import { type Bin, type Component, componentsInsideOut } from '../components/component.ts'
import { pack, type Packing } from '../components/pack.ts'
import { reportPacking } from '../components/report.ts'
import { split } from '../components/split.ts'
import type { Taut } from '../curves/index.ts'
import { once } from '../once.ts'
import { measureBoxes } from '../sizes.ts'
import { reportSettledArrows, reportSettledBoxes } from './report.ts'
import { settleComponent } from './settle.ts'

/** The work grows with the cube of the boxes. */
const MOST = { boxes: 200, links: 600 }

/** The layout, or else the warning, if any, that the graph has to be drawn in rows after all. */
export function layOutWithoutFlow(
  model: Model,
  choice: LinesChoice,
  log: Logger,
): { drawing: () => Drawing; diagnostics: [] } | Diagnostic[] {
  const inRows = (why: string): Diagnostic[] => [
    diagnostic('warning', `This graph is drawn in rows, since ${why}.`, model.boxes[0].range),
  ]
  if (model.boxes.length === 0) return []
  if (model.boxes.length > MOST.boxes || model.links.length > MOST.links)
    return inRows(`it has more than ${MOST.boxes} nodes or ${MOST.links} edges`)
  if (choice.lines === 'square')
    return model.boxes.some(({ position }) => position) ? inRows('square lines cannot keep its pinned positions') : []
  if (model.orders.length > 0) return inRows('it puts one box above or beside another')

  const picture = split({ ...model, chart: { direction: 'down', ranks: [] } }, choice.lines)
  const settled = new Map<Component, Taut>()
  const finished: Finished = {
    geometryOf: (component) => (settled.get(component) as Taut).geometry,
    packingOf: once((bin: Bin): Packing => pack(bin, finished.geometryOf)),
  }
  for (const component of componentsInsideOut(picture)) {
    const own = settleComponent(component, measureBoxes(component, finished.packingOf))
    if (!own) return inRows('no other way was found to keep its edges and labels apart')
    settled.set(component, own)
  }

  log.stage('place', (log) => log.defer((log) => reportSettledBoxes(log, settled)))
  log.stage('route', (log) => {
    log.defer((log) => reportSettledArrows(log, settled))
    log.defer((log) => reportLines(log, model, choice))
    log.defer((log) => reportPacking(log, model, picture, finished))
  })
  return { drawing: () => assemble(model, picture, finished, choice.lines), diagnostics: [] }
}
