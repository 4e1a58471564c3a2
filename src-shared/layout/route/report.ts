import type { Drawing, Point } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, lineOf, linkNames } from '../names.ts'
import { cornersOf, type Finished } from '../parts/assemble.ts'
import type { Tray } from '../parts/part.ts'
import { wordsFor } from '../words.ts'
import { routePicture } from './picture.ts'
import { reportArrows } from './report-arrows.ts'
import type { Routes } from './routes.ts'

export function reportRoutes(log: Logger, picture: Tray, finished: Finished, drawing: () => Drawing): void {
  if (!log.enabled('info')) return
  const parts = [...cornersOf(picture, finished)].map(([part, corner]) => ({ routes: finished.routesOf(part), corner }))
  const arrows = parts.flatMap(({ routes }) => routes.arrows.flat())
  const straight = arrows.filter(({ points }) => points.length === 2).length
  log.info('arrows that are one straight stroke: {straight} of {arrows}', { straight, arrows: arrows.length })
  const table = (name: string, ty: string, report: (log: Logger, routes: Routes, corner: Point) => void): void =>
    log.later({ name, ty }, (log) => parts.forEach(({ routes, corner }) => report(log, routes, corner)))
  table('routes', 'Routes', reportArrows)
  table('heights', 'Heights', (log, routes, corner) => {
    reportBands(log, routes, corner)
    reportHeights(log, routes)
  })
  table('tracks', 'Tracks', reportTracks)
  log.svg({ name: 'arrows routed', ty: 'Picture' }, () => routePicture(drawing()))
}

/** Each row, or column, as a rectangle of the drawing. */
function reportBands(log: Logger, routes: Routes, corner: Point): void {
  const { places, heights, shift } = routes
  const { strips, part, ordering } = places
  const words = wordsFor(part.isTurned)
  for (let row = 0; row < ordering.rows.count; row++) {
    const start = heights.stripTop[strips.row(row)]
    const length = heights.stripTop[strips.row(row) + strips.tiersIn(row)] - start
    const band = part.isTurned
      ? { x: corner.x + shift.x + start, y: corner.y, width: length, height: routes.height }
      : { x: corner.x, y: corner.y + shift.y + start, width: routes.width, height: length }
    log.debug(
      `${words.row} {row}v is at ${words.y} = {${words.y}}, {${words.height}} px ${words.tall}`,
      { row, ...band, ...(part.isTurned && { sideways: true }) },
      { ty: 'RowBand', names: [rowName(row as Row)] },
    )
  }
  if (heights.saved === 0) return
  log.debug(
    `the part with {box} is too ${words.tall} for the screen, so its arrows are shorter, which saves {saved} px`,
    { box: part.model.boxes[0].id, saved: heights.saved },
    { ty: 'ShortArrows', names: boxNames(part.model, 0) },
  )
}

function reportHeights(log: Logger, { places: { ordering, sizes, part }, heights }: Routes): void {
  const { model, nesting, top, bottom } = ordering.rows
  const words = wordsFor(part.isTurned)
  const causeOf = (box: number, height: number): string => {
    if (nesting.isContainer(box))
      return top[box] === bottom[box] ? `to hold ${words.row} {top}` : `to hold ${words.row}s {top} to {bottom}`
    if (height <= sizes[box].least.height + 1) return 'to fit its text'
    if (height > heights.needed[box]) return `to match the ${words.tall.replace(/e$/, '')}est box in its ${words.row}`
    return sizes[box].kind === 'rigid' ? 'to keep its proportions' : 'to fit the arrows that meet it across the flow'
  }
  model.boxes.forEach(({ id, range }, box) => {
    if (part.trays.has(box)) return
    const height = heights.bottom[box] - heights.top[box]
    log.debug(
      `{box} is {${words.height}} px ${words.tall}, ${causeOf(box, height)}`,
      { box: id, [words.height]: height, top: top[box], bottom: bottom[box], line: range.line },
      { ty: 'Height', names: boxNames(model, box) },
    )
  })
}

function reportTracks(log: Logger, { places: { part }, tracks }: Routes): void {
  const { model } = part
  const words = wordsFor(part.isTurned)
  tracks.forEach(({ bends, lines }, row) =>
    bends.forEach(({ link, from, to }, i) =>
      log.debug(
        `${words.below} {row}v, link {link} goes from ${words.x} = {from} to {to}, {offset} px ${words.down}`,
        { row, link, from, to, offset: lines[i], line: lineOf(model.links[link]) },
        { ty: 'Track', names: linkNames(model, link) },
      ),
    ),
  )
}
