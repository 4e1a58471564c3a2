// Plain schematic SVG for the log. Boxes and lines carry `data-id`, so that a search lights them up too.
import type { Id, Point, Rect, Size } from '../../drawing.ts'
import { shorten } from '../../shorten.ts'
import { escapeXml } from '../../svg/xml.ts'
import { shelve } from '../components/shelves.ts'
import { SCREEN, turnedIf } from '../screen.ts'

const INK = '#3b4252'
const FAINT = '#8a93a3'
const BAND = '#f1f3f7'
const LONGEST_NAME = 18
export const CHARACTER_WIDTH = 6.5

interface Named {
  readonly id: Id
  readonly label: string
}

/** What a box shows, or else its id, on one short line. */
export function captionOf({ id, label }: Named): string {
  return shorten(label || id, LONGEST_NAME)
}

/** A finished sketch, as its reader sees it. */
export interface Sheet extends Size {
  readonly markup: string
}

/** Takes the engine's coordinates, and draws them turned back if the component is turned. */
export class Sketch {
  private readonly components: string[] = []
  private readonly isTurned: boolean

  constructor(isTurned = false) {
    this.isTurned = isTurned
  }

  /** A row's stripe across the picture, with its name at the start. */
  band(name: string, top: number, thickness: number, length: number): void {
    const { x, y, width, height } = this.seen({ x: 0, y: top, width: length, height: thickness })
    this.components.push(`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${BAND}"/>`)
    this.note(name, { x: 16, y: top + thickness / 2 })
  }

  box(box: Named, rect: Rect, isContainer: boolean): void {
    const { x, y, width, height } = this.seen(rect)
    const paint = isContainer ? `fill="none" stroke="${FAINT}"` : `fill="#fff" stroke="${INK}"`
    const place = isContainer
      ? `x="${x + 5}" y="${y + 12}"`
      : `x="${x + width / 2}" y="${y + height / 2 + 4}" text-anchor="middle"`
    this.components.push(
      `<g data-id="${escapeXml(box.id)}"><rect x="${x}" y="${y}" width="${width}" height="${height}" rx="3" ${paint}/>` +
        `<text ${place} fill="${INK}">${escapeXml(captionOf(box))}</text></g>`,
    )
  }

  /** One line for all of `ids`, the arrows that run along it. */
  line(ids: readonly Id[], points: readonly Point[], look: 'plain' | 'faint' = 'plain'): void {
    const path = points
      .map((point) => this.at(point))
      .map(({ x, y }, i) => `${i === 0 ? 'M' : 'L'}${x} ${y}`)
      .join('')
    const paint = look === 'plain' ? `stroke="${INK}"` : `stroke="${FAINT}" stroke-dasharray="3 3"`
    const shape = `<path d="${path}" fill="none" ${paint}/>`
    this.components.push(
      ids.length > 0 ? ids.map((id) => `<g data-id="${escapeXml(id)}">${shape}</g>`).join('') : shape,
    )
  }

  note(text: string, point: Point): void {
    const { x, y } = this.at(point)
    this.components.push(
      `<text x="${x}" y="${y + 3}" text-anchor="middle" font-size="10" fill="${FAINT}">${escapeXml(text)}</text>`,
    )
  }

  finish(size: Size): Sheet {
    return { ...turnedIf(this.isTurned, size), markup: this.components.join('') }
  }

  private at({ x, y }: Point): Point {
    return this.isTurned ? { x: y, y: x } : { x, y }
  }

  private seen(rect: Rect): Rect {
    return { ...this.at(rect), ...turnedIf(this.isTurned, rect) }
  }
}

/** One picture of the sketches of several components. */
export function svgOf(sheets: readonly Sheet[]): string {
  const { at, width, height } = shelve(sheets, 0, SCREEN)
  const groups = sheets.map(({ markup }, i) => `<g transform="translate(${at[i].x} ${at[i].y})">${markup}</g>`)
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `font-family="Inter, sans-serif" font-size="11"><rect width="${width}" height="${height}" fill="#fff"/>${groups.join('')}</svg>`
  )
}
