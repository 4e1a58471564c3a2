// Eases taut lines by local search: each in turn tries small changes, and keeps those that make it easier to follow.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import { beside, between, clampedTo, distance, lengthOf } from '../../vectors.ts'
import type { Segment } from '../check/geometry.ts'
import { sharedRuns } from '../check/shared-runs.ts'
import type { PlacedArrow } from '../components/geometry.ts'
import type { Clutter, Traffic } from './clutter.ts'
import type { Pen } from './pen.ts'
import type { TautLine } from './taut-line.ts'

/** A line with fewer faults is left alone, a change has to save so much, and a corner costs so much. */
const WORTH = { faults: 20, saving: 3, corner: 12 }
/** By round, how many pixels a point is moved: to mend any fault, and then to part lines that overlap. */
const STEPS = { faults: [12, 6], overlaps: [4, 9, 16, 3, 24, 6, 12, 32] }
/** How much longer than taut a line may get, but to part it from another. */
const LONGEST = { factor: 1.25, pixels: 16 }
/** In comparisons of strokes. */
const WORK = { faults: 1e6, overlaps: 3e7 }

export interface Eased {
  readonly taut: TautLine
  readonly link: number
  line: readonly Point[]
  arrows: readonly PlacedArrow[]
}

/** Changes the lines, in the order given. Says whether any still overlap. */
export function ease(lines: readonly Eased[], pen: Pen, traffic: Traffic): boolean {
  const improve = (eased: Eased, step: number, isFaulty: (clutter: Clutter) => boolean): Clutter => {
    const { taut, link } = eased
    let clutter = traffic.clutterOf(link, eased.arrows)
    if (taut.ends[0].box === taut.ends[1].box || !isFaulty(clutter)) return clutter
    const longest = LONGEST.factor * lengthOf(taut.line) + LONGEST.pixels
    const changes = (): Point[][] => [...changesOf(eased, step, traffic, clutter.overlaps)]
    for (let at = 0, tried = changes(); at < tried.length && isFaulty(clutter); at++) {
      if (!clutter.overlaps && lengthOf(tried[at]) > longest) continue
      const { arrows, isClear } = pen.draw(taut, tried[at])
      const most = clutter.total - WORTH.saving + WORTH.corner * (eased.line.length - tried[at].length)
      const found = isClear && traffic.clutterOf(link, arrows, most)
      if (!(found && found.total < most)) continue
      traffic.draw(link, arrows)
      eased.line = tried[at--]
      eased.arrows = arrows
      clutter = found
      tried = changes()
    }
    return clutter
  }

  const hasFaults = ({ faults }: Clutter): boolean => faults > WORTH.faults && traffic.work < WORK.faults
  // The two arrows of a pair are never weighed against each other.
  let [open, mayOverlap] = [lines, lines.some(({ arrows }) => arrows.length > 1)]
  for (const step of STEPS.faults)
    open = open.filter((eased) => {
      const clutter = traffic.work < WORK.faults ? improve(eased, step, hasFaults) : null
      mayOverlap ||= clutter?.overlaps ?? true
      return clutter !== null && hasFaults(clutter)
    })
  if (!mayOverlap) return false
  for (const step of STEPS.overlaps) {
    const overlapping = overlappingIn(lines)
    if (overlapping.size === 0) return false
    for (const eased of overlapping) {
      if (traffic.work >= WORK.overlaps) return true
      improve(eased, step, ({ overlaps }) => overlaps)
    }
  }
  return overlappingIn(lines).size > 0
}

function overlappingIn(lines: readonly Eased[]): Set<Eased> {
  const segments: Segment<{ points: readonly Point[]; eased: Eased }>[] = []
  for (const eased of lines)
    for (const { sized, points } of eased.arrows) {
      const arrow = { points, eased }
      for (let at = 1; at < points.length && !sized.arrow.hidden; at++)
        segments.push({ arrow, p: points[at - 1], q: points[at] })
    }
  return new Set(sharedRuns(segments).flatMap(([a, b]) => [a.arrow.eased, b.arrow.eased]))
}

/** The lines that differ a little from one. It may also join another's end, as a trunk. */
function* changesOf(
  { taut: { ends }, link, line, arrows }: Eased,
  step: number,
  traffic: Traffic,
  overlaps: boolean,
): Generator<Point[]> {
  const last = line.length - 1
  const aimed = (end: number, point: Point): Point => clampedTo(ends[end].range, point)
  for (let at = 1; at < last; at++) {
    const [before, corner, after] = [line[at - 1], line[at], line[at + 1]]
    const isStub = (at === 1 && ends[0].isSquare) || (at === last - 1 && ends[1].isSquare)
    if (isStub) {
      const border = at === 1 && ends[0].isSquare ? before : after
      yield line.with(at, between(border, corner, 1 + step / distance(border, corner)))
      continue
    }
    yield line.toSpliced(at, 1)
    if (at < last - (ends[1].isSquare ? 2 : 1)) {
      // Two corners become one, further out, so that its curve passes where they were.
      const [middle, chord] = [between(corner, after, 1 / 2), between(before, line[at + 2], 1 / 2)]
      for (const share of [0, 0.4, 0.8]) yield line.toSpliced(at, 2, between(middle, chord, -share))
    }
    for (const next of [before, after]) yield line.with(at, between(corner, next, 0.3))
    for (const next of [before, after]) yield line.with(at, between(corner, next, -step / distance(corner, next)))
  }
  for (const by of [step, -step]) {
    const aside = beside(line, by)
    const moved = mapped(aside, (point, at) => (at === 0 || at === last ? aimed(Math.sign(at), point) : point))
    const isHeld = (at: number): boolean => (at <= 1 && ends[0].isSquare) || (at >= last - 1 && ends[1].isSquare)
    for (let at = 0; at <= last; at++)
      if (!isHeld(at) && distance(moved[at], line[at]) >= 1) yield line.with(at, moved[at])
    // Only a straight line can slide along a border and still meet it squarely.
    yield last === 1 ? moved : mapped(moved, (point, at) => (isHeld(at) ? line[at] : point))
    if (last === 1 || overlaps)
      for (let at = 1; at <= last; at++) yield line.toSpliced(at, 0, between(aside[at - 1], aside[at], 1 / 2))
  }
  for (const end of [0, 1].filter((end) => !ends[end].isSquare))
    for (const tip of traffic.tipsLike(arrows[0], link, end, overlaps ? Infinity : step).slice(0, overlaps ? 3 : 1))
      yield line.with(end * last, tip)
}
