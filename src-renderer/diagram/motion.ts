import type { Arrow, Box, Point, Rect } from '../../src-shared/drawing.ts'

const GLIDE_MS = 200
/** More figures than this cannot be painted often enough to glide. */
export const MOST_GLIDING = 400
/** A shorter move, in the pane's pixels, is easy to follow without a glide, which would cost a dozen frames. */
export const SHORTEST_GLIDE = 12

export type Element = Box | Arrow

export function isBox(element: Element): element is Box {
  return !('points' in element)
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches
}

/** Calls `step` on each frame with a share that eases up to exactly 1. It gives the function that stops it early. */
export function glide(step: (share: number) => void): () => void {
  const start = performance.now()
  let frame = requestAnimationFrame(function advance() {
    const time = Math.min(1, (performance.now() - start) / GLIDE_MS)
    if (time < 1) frame = requestAnimationFrame(advance)
    step(1 - (1 - time) ** 3)
  })
  return () => cancelAnimationFrame(frame)
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}

/** The most that any edge of a box, or either end of an arrow, has to move. */
export function distance(from: Element, to: Element): number {
  const marksOf = (element: Element): Point[] =>
    isBox(element)
      ? [element, { x: element.x + element.width, y: element.y + element.height }]
      : [...element.points.slice(0, 1), ...element.points.slice(-1)]
  const ends = marksOf(to)
  return Math.max(
    0,
    ...marksOf(from).map(({ x, y }, at) => (ends[at] ? Math.hypot(ends[at].x - x, ends[at].y - y) : 0)),
  )
}

/** An element on its way: it has the text and styles of `to` from the start. */
export function between(from: Element, to: Element, share: number): Element {
  if (share === 1) return to
  if (isBox(from) && isBox(to)) {
    const frame = mixRects(from, to, share)
    const title = to.title && mixRects(from.title ?? to.title, to.title, share)
    const compartments = to.compartments?.map((each) => ({ ...each, ...carried(each, to, frame) }))
    return { ...to, ...frame, title, compartments }
  }
  if (isBox(from) || isBox(to) || from.points.length === 0 || to.points.length === 0) return to
  const finer = from.points.length > to.points.length ? from.points : to.points
  const areSquare = isSquare(from.points) && isSquare(to.points)
  const [starts, ends] = [from, to].map(({ points }) =>
    areSquare || points.length === finer.length ? padded(points, finer.length) : spacedLike(points, finer),
  )
  return {
    ...to,
    points: ends.map((end, index) => mixPoints(starts[index], end, share)),
    labels: to.labels.map((label, index) => ({ ...label, ...mixRects(from.labels[index] ?? label, label, share) })),
  }
}

/** Where a part of the rectangle `from` is, once that is moved and stretched to `to`. */
function carried({ x, y, width, height }: Rect, from: Rect, to: Rect): Rect {
  const [across, down] = [to.width / from.width, to.height / from.height]
  return {
    x: to.x + (x - from.x) * across,
    y: to.y + (y - from.y) * down,
    width: width * across,
    height: height * down,
  }
}

/** Adds points halfway along the middle stroke, out of which new bends grow. */
function padded(points: Point[], count: number): Point[] {
  const half = Math.ceil(points.length / 2)
  const middle = mixPoints(points[half - 1], points[half] ?? points[0], 0.5)
  return points.toSpliced(half, 0, ...Array<Point>(count - points.length).fill(middle))
}

function isSquare(points: Point[]): boolean {
  return points.slice(1).every(({ x, y }, at) => x === points[at].x || y === points[at].y)
}

/** Points of a line at the same shares of its length as those of a `finer` one, so that a curve stays smooth on its way. */
function spacedLike(points: Point[], finer: Point[]): Point[] {
  const sharesOf = (line: Point[]): number[] => {
    let length = 0
    const reached = line.map(({ x, y }, at) =>
      at ? (length += Math.hypot(x - line[at - 1].x, y - line[at - 1].y)) : 0,
    )
    return reached.map((each) => each / (length || 1))
  }
  const own = sharesOf(points)
  return sharesOf(finer).map((share) => {
    const at = own.findLastIndex((each) => each <= share)
    if (at === points.length - 1) return points[at]
    return mixPoints(points[at], points[at + 1], (share - own[at]) / (own[at + 1] - own[at]))
  })
}

function mixPoints(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) }
}

function mixRects(from: Rect, to: Rect, share: number): Rect {
  const [width, height] = [mix(from.width, to.width, share), mix(from.height, to.height, share)]
  return { ...mixPoints(from, to, share), width, height }
}

/** Whether two pieces of a drawing hold the same values. Each layout brings new objects, though most are as they were. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  for (const key in a) if (!isSame(a[key as keyof object], b[key as keyof object])) return false
  for (const key in b) if (!(key in a) && b[key as keyof object] !== undefined) return false
  return true
}
