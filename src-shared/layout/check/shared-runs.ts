import { grown } from '../../rects.ts'
import { areJoined, extentOf, indexOf, type Polyline, type Segment, side } from './geometry.ts'

/** How long two arrows may share a line, in pixels. */
const LONGEST = 12
/** Segments are searched by their direction, in so many sectors, since in a dense drawing millions of them cross. */
const SECTORS = 12

/** The pairs of segments that run along each other, of arrows that share no trunk. */
export function sharedRuns<Line extends Polyline>(
  segments: readonly Segment<Line>[],
): [Segment<Line>, Segment<Line>][] {
  const sectors = Array.from({ length: SECTORS }, (): Segment<Line>[] => [])
  for (const segment of segments) {
    const [dx, dy] = [segment.q.x - segment.p.x, segment.q.y - segment.p.y]
    if (dx * dx + dy * dy <= LONGEST * LONGEST) continue
    // One that is near the edge of a sector goes into the next as well.
    const sector = (Math.atan2(dy, dx) / Math.PI + 1) * SECTORS
    for (const own of new Set([Math.round(sector - 1 / 3), Math.round(sector + 1 / 3)]))
      sectors[own % SECTORS]?.push(segment)
  }
  return sectors.flatMap((sector) => {
    if (sector.length < 2) return []
    const near = indexOf(sector, extentOf)
    return sector.flatMap((segment) =>
      near(grown(extentOf(segment), 1))
        .filter((other) => sharedRun(segment, other) > LONGEST && !areJoined(segment.arrow, other.arrow))
        .map((other): [Segment<Line>, Segment<Line>] => [segment, other]),
    )
  })
}

function sharedRun({ p, q }: Segment<Polyline>, other: Segment<Polyline>): number {
  const length = Math.hypot(q.x - p.x, q.y - p.y)
  if (length === 0 || Math.abs(side(p, q, other.p)) > length || Math.abs(side(p, q, other.q)) > length) return 0
  const along = [other.p, other.q].map(({ x, y }) => ((x - p.x) * (q.x - p.x) + (y - p.y) * (q.y - p.y)) / length)
  return Math.min(length, Math.max(...along)) - Math.max(0, Math.min(...along))
}
