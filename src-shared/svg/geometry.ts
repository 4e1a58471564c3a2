import type { Label, Point, Rect } from '../drawing.ts'
import type { Font } from '../text/index.ts'

const BEND_RADIUS = 5
const HEAD_LENGTH = 7
const HEAD_WIDTH = 7
/** How far behind the tip the head's notch lies. The shaft ends within it, so that the tip stays sharp. */
const HEAD_NOTCH = 5.6
const SHAFT_SETBACK = 5
const STEM_SETBACK = HEAD_LENGTH + 2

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
  /** The shaft up to just short of the head. */
  stem: string
}

/** All are empty if the arrow has no length. */
export function arrowPaths(route: readonly Point[]): ArrowPaths {
  const points = route.filter((point, index) => index === 0 || distance(point, route[index - 1]) > 0)
  if (points.length < 2) return { shaft: '', head: '', stem: '' }
  const [before, tip] = points.slice(-2)
  const shortOfTip = (setback: number): string =>
    roundedPath(points.with(-1, towards(tip, before, Math.min(setback, 0.7 * distance(tip, before)))))
  return { shaft: shortOfTip(SHAFT_SETBACK), head: headPath(tip, before), stem: shortOfTip(STEM_SETBACK) }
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

function headPath(tip: Point, before: Point): string {
  const base = towards(tip, before, HEAD_LENGTH)
  const spread = HEAD_WIDTH / 2 / HEAD_LENGTH
  const [dx, dy] = [(base.y - tip.y) * spread, (tip.x - base.x) * spread]
  const notch = towards(tip, before, HEAD_NOTCH)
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
