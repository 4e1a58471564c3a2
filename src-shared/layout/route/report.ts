import { leftOf, rightOf } from '../place/constraints.ts'
import type { Drawing, Point } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import { Height, HEIGHTS, ROUTES, RowBand, ShortArrows, type Table } from '../../records/index.ts'
import { rowName, type Row } from '../indices.ts'
import { arrowIds, boxNames, lineOf, linkNames } from '../names.ts'
import type { Component } from '../components/component.ts'
import { SPACE } from '../spacing.ts'
import { turnedField, wordsFor } from '../words.ts'
import { routePicture } from './picture.ts'
import { reportArrows } from './report-arrows.ts'
import type { Routes } from './routes.ts'

export function reportRoutes(
  log: Logger,
  corners: ReadonlyMap<Component, Point>,
  routesOf: (component: Component) => Routes,
  drawing: () => Drawing,
): void {
  if (!log.enabled('info')) return
  const components = [...corners].map(([component, corner]) => ({ routes: routesOf(component), corner }))
  const arrows = components.flatMap(({ routes }) => routes.geometry.arrows.flat())
  const straight = arrows.filter(({ points }) => points.length === 2).length
  log.info('arrows that are straight: {straight} of {arrows}', { straight, arrows: arrows.length })
  const table = (head: Omit<Table, 'stage'>, report: (log: Logger, routes: Routes, corner: Point) => void): void =>
    log.later(head, (log) => components.forEach(({ routes, corner }) => report(log, routes, corner)))
  table(ROUTES, reportArrows)
  table(HEIGHTS, (log, routes, corner) => {
    reportBands(log, routes, corner)
    reportHeights(log, routes)
  })
  table({ name: 'tracks', ty: 'Tracks' }, reportTracks)
  log.svg({ name: 'arrows routed', ty: 'Picture' }, () => routePicture(drawing()))
}

/** Each row, or column, as a rectangle of the drawing. */
function reportBands(log: Logger, routes: Routes, corner: Point): void {
  const { places, heights, origin, geometry } = routes
  const { strips, component, ordering } = places
  const words = wordsFor(component.isTurned)
  for (let row = 0; row < ordering.rows.count; row++) {
    const start = heights.stripTop[strips.row(row)]
    const length = heights.stripTop[strips.row(row) + strips.tiersIn(row)] - start
    const band = component.isTurned
      ? { x: corner.x + origin.x + start, y: corner.y, width: length, height: geometry.height }
      : { x: corner.x, y: corner.y + origin.y + start, width: geometry.width, height: length }
    RowBand.write(
      log,
      `${words.row} {row}v is at ${words.y} = {${words.y}}, {${words.height}} px ${words.tall}`,
      { row, ...band, ...turnedField(component.isTurned) },
      [rowName(row as Row)],
    )
  }
  if (heights.saved === 0) return
  const { model } = component
  const members = model.links.filter((_, link) => ordering.paths[link].kind === 'down').flatMap(arrowIds)
  ShortArrows.write(
    log,
    `arrows are shorter than usual, which saves {saved} px, as {box} and all that is joined to it are too ${words.tall} for the screen`,
    { box: model.boxes[0].id, saved: heights.saved, members },
    boxNames(model, 0),
  )
}

function reportHeights(log: Logger, { places, heights }: Routes): void {
  const { ordering, sizes, component, strips, tier, sideLinks, x } = places
  const { model, nesting, top, bottom } = ordering.rows
  const { row, height: measure, tall } = wordsFor(component.isTurned)
  const because = {
    row: `to hold one ${row} of boxes`,
    rows: `to hold several ${row}s of boxes`,
    packed: 'to hold its contents, which are packed together',
    title: 'to fit its title',
    text: 'to fit its text',
    least: 'which is the least for its shape',
    match: `to match {first}, in the same ${row}`,
    proportions: 'to keep its shape as it grows for its arrows',
    arrows: 'to fit the arrows that meet it across the flow',
  }
  const heightOf = (box: number): number => heights.bottom[box] - heights.top[box]
  const causeOf = (box: number): keyof typeof because => {
    const { least, title, kind } = sizes[box]
    if (nesting.isContainer(box)) {
      if (component.isTurned && heightOf(box) === title.height + 2 * SPACE.padding) return 'title'
      if (nesting.children[box].every((child) => component.bins.has(child))) return 'packed'
      return top[box] === bottom[box] ? 'row' : 'rows'
    }
    if (heightOf(box) > heights.needed[box]) return 'match'
    if (heightOf(box) <= least.height + 1) return component.contents[box].lines.length > 0 ? 'text' : 'least'
    const isMetAcross = sideLinks.atLeft.has(box) || sideLinks.atRight.has(box)
    return kind === 'rigid' && (x[rightOf(box)] - x[leftOf(box)] > least.width + 1 || !isMetAcross)
      ? 'proportions'
      : 'arrows'
  }
  // By its strip and height: a box that needs all the height that it has.
  const keyOf = (box: number): string => `${strips.row(top[box]) + tier[box]} ${heightOf(box)}`
  const leaders = new Map<string, number>()
  for (const box of nesting.outsideIn.toReversed())
    if (sizes[box].kind === 'plain' && heightOf(box) === heights.needed[box]) leaders.set(keyOf(box), box)

  model.boxes.forEach(({ id, range }, box) => {
    if (component.bins.has(box)) return
    const cause = causeOf(box)
    const leader = (cause === 'match' ? leaders.get(keyOf(box)) : undefined) ?? box
    Height.write(
      log,
      `{box} is {${measure}} px ${tall}, ${because[cause]}`,
      {
        box: id,
        [measure]: heightOf(box) - 2 * (places.rings.margins.get(box) ?? 0),
        cause,
        top: top[box],
        bottom: bottom[box],
        line: leader === box ? range.line : model.boxes[leader].range.line,
        ...(leader !== box && { first: model.boxes[leader].id }),
      },
      boxNames(model, box, leader),
    )
  })
}

function reportTracks(log: Logger, { places: { component, x, strips }, heights }: Routes): void {
  const { model } = component
  const words = wordsFor(component.isTurned)
  for (const [{ link, row, upper, lower }, [y]] of heights.trackOf) {
    const [from, to, offset] = [x[upper.variable], x[lower.variable], y - heights.stripTop[strips.shoulders(row)]]
    log.debug(
      `${words.below} {row}v, link {link} goes from ${words.x} = {from} to {to}, {offset} px ${words.down}`,
      { row, link, from, to, offset, line: lineOf(model.links[link]) },
      { ty: 'Track', names: linkNames(model, link) },
    )
  }
}
