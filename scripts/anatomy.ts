// Draws the worked example of the page on architecture from what the engine really makes of it.
import { writeFileSync } from 'node:fs'
import { draw, type Point, toSvg } from '../src-shared/index.ts'
import { order } from '../src-shared/layout/order/index.ts'
import { split } from '../src-shared/layout/components/split.ts'
import { leftOf, rightOf } from '../src-shared/layout/place/constraints.ts'
import { place } from '../src-shared/layout/place/index.ts'
import { rank } from '../src-shared/layout/rank/index.ts'
import { route } from '../src-shared/layout/route/index.ts'
import { measureBoxes } from '../src-shared/layout/sizes.ts'
import { SPACE } from '../src-shared/layout/spacing.ts'
import { createLogger, discard } from '../src-shared/log/index.ts'
import { NONE } from '../src-shared/model/model.ts'
import { read } from '../src-shared/notations/depict/index.ts'

const TEXT = 'crew pump: start\nplant [ pump tank: fill ]\ntank drain: spill\ncrew drain: open'
const [BLOCK, SEGMENT, STRIP] = ['#2c6ed5', '#cc6a0c', '#25894f']

const [component] = split(read(TEXT, createLogger({ levels: 'off', drain: discard })).model).components
const ordering = order(rank(component.model))
const sizes = measureBoxes(component, () => ({ width: 0, height: 0 }))
const { places, heights, origin } = route(place(component, ordering, sizes))
const { drawing } = await draw(TEXT)
const { blocks, sequence, rows } = ordering
const { strips, x, lineAt, legs } = places

const at = (x: number, y: number): Point => ({ x: x + origin.x + SPACE.margin, y: y + origin.y + SPACE.margin })
const text = ({ x, y }: Point, words: string, colour: string, anchor = 'start'): string =>
  `<text x="${x}" y="${y + 3.5}" fill="${colour}" text-anchor="${anchor}">${words}</text>`
const stroke = (from: Point, to: Point, colour: string): string =>
  `<path d="M${from.x} ${from.y}L${to.x} ${to.y}" stroke="${colour}" stroke-width="5" stroke-opacity="0.55"/>`
const badge = (point: Point, number: number): string =>
  `<circle cx="${point.x}" cy="${point.y}" r="8" fill="${BLOCK}"/>${text(point, `${number}`, '#fff', 'middle')}`
const rowTop = (row: number): number => heights.stripTop[strips.row(row)]
const rowBottom = (row: number): number => heights.stripTop[strips.row(row) + 1]

function blockMark(block: number, position: number): string {
  const link = blocks.link[block]
  if (link !== NONE) {
    const line = x[lineAt[block].variable]
    const [top, bottom] = [rowTop(blocks.top[block]), rowBottom(blocks.bottom[block])]
    return stroke(at(line, top), at(line, bottom), BLOCK) + badge(at(line, (top + bottom) / 2), position)
  }
  if (!blocks.isRightWall(block) && !rows.nesting.isContainer(block))
    return badge(at(x[leftOf(block)], heights.top[block]), position)
  const container = blocks.isBox(block) ? block : blocks.parent[block]
  const wall = blocks.isBox(block) ? x[leftOf(container)] : x[rightOf(container)]
  const [top, bottom] = [heights.top[container], heights.bottom[container]]
  return stroke(at(wall, top), at(wall, bottom), BLOCK) + badge(at(wall, (top + bottom) / 2), position)
}

const segmentMarks = legs
  .flat()
  .map(({ row, upper, lower }) =>
    stroke(at(x[upper.variable], rowBottom(row)), at(x[lower.variable], rowTop(row + 1)), SEGMENT),
  )

const names = new Map<number, string>()
for (let row = 0; row < rows.count; row++) names.set(strips.row(row), `row ${row}v`).set(strips.labels(row), 'labels')
for (const box of rows.nesting.outsideIn.filter((box) => rows.nesting.isContainer(box)))
  names.set(strips.header(box), 'header').set(strips.floor(box), 'floor')
const stripMarks = [...names].flatMap(([strip, name]) => {
  const { y } = at(0, heights.stripTop[strip])
  const [width, height] = [drawing.width + 50, heights.stripTop[strip + 1] - heights.stripTop[strip]]
  const band = `<rect y="${y}" width="${width}" height="${height}" fill="${STRIP}" fill-opacity="${name.startsWith('row') ? 0.14 : 0.04}" stroke="${STRIP}" stroke-width="0.5"/>`
  return height > 0 ? [band + text({ x: drawing.width + 4, y: y + height / 2 }, name, STRIP)] : []
})

const panel = (left: number, marks: readonly string[], caption: string): string =>
  `<g transform="translate(${left} 0)">${toSvg(drawing)}${marks.join('')}${text({ x: drawing.width / 2, y: drawing.height + 8 }, caption, '#171d28', 'middle')}</g>`
const [width, height] = [2 * drawing.width + 110, drawing.height + 24]
const caption = `<tspan fill="${BLOCK}">blocks</tspan> and <tspan fill="${SEGMENT}">segments</tspan>`
writeFileSync(
  'docs/images/anatomy.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" width="${1.3 * width}" height="${1.3 * height}" viewBox="0 0 ${width} ${height}" font-family="Inter, sans-serif" font-size="11">` +
    `<rect width="${width}" height="${height}" fill="#fff"/>` +
    panel(10, [...segmentMarks, ...sequence.map(blockMark)], caption) +
    panel(drawing.width + 50, stripMarks, `<tspan fill="${STRIP}">strips</tspan>`) +
    '</svg>\n',
)
