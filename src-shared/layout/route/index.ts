// Route: gives each bend its track and each strip its height, and writes the drawing.
// Guarantees: arrows are right-angled, run from border to border, and never along one another. Nothing moves sideways.
import { mapped } from '../../arrays.ts'
import type { Drawing } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import type { Places } from '../place/index.ts'
import { drawArrows } from './arrows.ts'
import { drawBoxes } from './boxes.ts'
import { measureHeights } from './heights.ts'
import { reportRoutes } from './report.ts'
import { strokesOf } from './strokes.ts'
import { assignTracks } from './tracks.ts'

export function route(places: Places, log: Logger): Drawing {
  const tracks = mapped(places.bends, assignTracks)
  const strokes = strokesOf(places)
  const heights = measureHeights(places, strokes.filter((own) => own !== null).flat(), tracks)
  const drawing: Drawing = {
    version: 1,
    width: places.width,
    height: heights.height,
    boxes: drawBoxes(places, heights),
    arrows: drawArrows(places, heights, strokes, tracks),
  }
  log.defer((log) => reportRoutes(log, places, heights, tracks, drawing))
  return drawing
}
