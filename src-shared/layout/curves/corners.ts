// The corners of all lines, while they are being pulled. A line that swept over another's corner would cross it twice.
import type { Point, Rect } from '../../drawing.ts'
import { indexOf, side } from '../check/geometry.ts'

interface Corner {
  readonly at: Point
  readonly line: readonly Point[]
}

export class Corners {
  private readonly near: (rect: Rect) => Corner[]

  /** Corners may be taken out of the lines later. */
  constructor(lines: readonly (readonly Point[])[]) {
    const corners = lines.flatMap((line) => line.slice(1, -1).map((at) => ({ at, line })))
    this.near = indexOf(corners, ({ at }) => ({ x: at.x, y: at.y, width: 0, height: 0 }))
  }

  /** Whether cutting the corner `b` of a line would make it cross another that it does not cross there now. */
  block(own: readonly Point[], a: Point, b: Point, c: Point): boolean {
    const [x, y] = [Math.min(a.x, b.x, c.x), Math.min(a.y, b.y, c.y)]
    const inward = Math.sign(side(a, b, c))
    const crosses = (p: Point, q: Point, r: Point, s: Point): boolean =>
      side(p, q, r) * side(p, q, s) < 0 && side(r, s, p) * side(r, s, q) < 0
    return this.near({ x, y, width: Math.max(a.x, b.x, c.x) - x, height: Math.max(a.y, b.y, c.y) - y }).some(
      ({ at, line }) => {
        if (line === own || inward * side(a, b, at) <= 0 || inward * side(b, c, at) <= 0 || inward * side(c, a, at) < 0)
          return false
        const index = line.indexOf(at)
        return (
          index >= 0 &&
          ![line[index - 1], line[index + 1]].some((next) => crosses(at, next, a, b) || crosses(at, next, b, c))
        )
      },
    )
  }
}
