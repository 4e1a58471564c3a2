import type { Label, Point, Rect } from '../drawing.ts'
import type { Font } from '../text/index.ts'

const BEND_RADIUS = 5
/** A highlighted arrow's head is broader than its sleeve, so that it still shows the way. */
const HEADS = { plain: { length: 7, width: 7 }, broad: { length: 9, width: 11 } }
/** How far behind the tip the head's notch lies, as a share of its length. */
const HEAD_NOTCH = 0.8
/** The shaft ends within the head, so that the tip stays sharp. */
const SHAFT_SETBACK = 5
/** A sleeve keeps clear of the border that its arrow starts from, and of the head. */
const SLEEVE_SETBACKS = { start: 1.6, end: HEADS.broad.length + 1 }

/** In ems, from the middle of a line down to its baseline: half the height of the font's capitals. */
const BASELINE_DROP = 0.36

const RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/u

/** A number as short as it can be written without anyone seeing the difference. */
export function short(value: number): number {
  return Math.round(value * 100) / 100
}

export function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by }
}

const at = ({ x, y }: Point): string => `${short(x)} ${short(y)}`
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)

function towards(from: Point, to: Point, length: number): Point {
  const share = length / distance(from, to)
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

/** Path data, with rounded bends. */
export interface ArrowPaths {
  shaft: string
  head: string
}

/** Both are empty if the arrow has no length. */
export function arrowPaths(route: readonly Point[], head: keyof typeof HEADS = 'plain'): ArrowPaths {
  const points = distinct(route)
  if (points.length < 2) return { shaft: '', head: '' }
  const [before, tip] = points.slice(-2)
  return { shaft: roundedPath(shortOfEnd(points, SHAFT_SETBACK)), head: headPath(tip, before, HEADS[head]) }
}

/** A path along an arrow for what highlights it, `aside` of the shaft. It is empty if the arrow has no length. */
export function sleevePath(route: readonly Point[], aside = 0): string {
  const points = distinct(route)
  if (points.length < 2) return ''
  const stem = shortOfEnd(shortOfEnd(points.toReversed(), SLEEVE_SETBACKS.start).toReversed(), SLEEVE_SETBACKS.end)
  const moved = distinct(beside(stem, aside))
  return moved.length < 2 ? '' : roundedPath(moved)
}

function distinct(points: readonly Point[]): Point[] {
  return points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > 0)
}

function shortOfEnd(points: readonly Point[], setback: number): Point[] {
  const [before, end] = points.slice(-2)
  return points.with(-1, towards(end, before, Math.min(setback, 0.7 * distance(end, before))))
}

/** The line that runs parallel to `points`, `by` to its right. */
function beside(points: readonly Point[], by: number): Point[] {
  const normals = points.slice(1).map((to, index) => {
    const from = points[index]
    return { x: (from.y - to.y) / distance(from, to), y: (to.x - from.x) / distance(from, to) }
  })
  return points.map(({ x, y }, index) => {
    const [a, b] = [normals[index - 1] ?? normals[index], normals[index] ?? normals[index - 1]]
    // A mitre, which is cut short at a bend sharper than a right angle.
    const reach = by / Math.max(1, 1 + a.x * b.x + a.y * b.y)
    return { x: x + (a.x + b.x) * reach, y: y + (a.y + b.y) * reach }
  })
}

function roundedPath(points: readonly Point[]): string {
  let path = `M${at(points[0])}`
  for (let index = 1; index < points.length - 1; index++) {
    const [before, bend, after] = points.slice(index - 1, index + 2)
    const radius = Math.min(BEND_RADIUS, distance(before, bend) / 2, distance(bend, after) / 2)
    path += `L${at(towards(bend, before, radius))}Q${at(bend)} ${at(towards(bend, after, radius))}`
  }
  return `${path}L${at(points[points.length - 1])}`
}

function headPath(tip: Point, before: Point, { length, width }: typeof HEADS.plain): string {
  const base = towards(tip, before, length)
  const spread = width / 2 / length
  const [dx, dy] = [(base.y - tip.y) * spread, (tip.x - base.x) * spread]
  const notch = towards(tip, before, HEAD_NOTCH * length)
  return `M${at(tip)}L${at({ x: base.x + dx, y: base.y + dy })}L${at(notch)}L${at({ x: base.x - dx, y: base.y - dy })}Z`
}

/** One line of text: `x` is where its anchor stands, `y` is its baseline. */
export interface TextLine extends Point {
  text: string
  anchor: 'start' | 'middle' | 'end'
}

const ANCHORS = { left: ['start', 0], center: ['middle', 0.5], right: ['end', 1] } as const

/**
 * Sets `lines` in `rect`. Right-to-left text is wrapped in embedding marks, which every renderer reads alike;
 * SVG's `direction` attribute turns the anchor round in some and not in others.
 */
export function textLines(lines: readonly string[], rect: Rect, align: Label['align'], font: Font): TextLine[] {
  const [anchor, share] = ANCHORS[align]
  const rightToLeft = RIGHT_TO_LEFT.test(lines.join(' '))
  const middle = rect.y + rect.height / 2 + BASELINE_DROP * font.size
  return lines.map((text, index) => ({
    text: rightToLeft ? `\u202b${text}\u202c` : text,
    anchor,
    x: rect.x + rect.width * share,
    y: middle + (index - (lines.length - 1) / 2) * font.lineHeight,
  }))
}
