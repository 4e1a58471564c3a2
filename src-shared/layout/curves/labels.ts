// Finds a free place for a label beside a line that is drawn already.
import type { Point, Rect, Size } from '../../drawing.ts'
import { encloses, grown, overlap } from '../../rects.ts'
import type { LabelBlock } from '../../shapes/index.ts'
import { extentOf, indexOf, runsThrough } from '../check/geometry.ts'
import type { Component } from '../components/component.ts'
import type { Geometry, PlacedArrow, PlacedLabels } from '../components/geometry.ts'
import { SPACE } from '../spacing.ts'
import { between, distance, lengthOf } from '../../vectors.ts'

/** A label keeps so far from other lines, or else so far, to be plainly its own line's. */
const FROM_OTHER_LINES = [2 * SPACE.besideLabel, SPACE.besideLine]

/** Where a label is tried: as shares of its arrow's length, or in pixels from the end that it belongs to. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]
const FROM_END = [12, 18, 26, 36]

export class FreeRoom {
  private readonly framesNear: (rect: Rect) => { frame: Rect; isContainer: boolean }[]
  private readonly strokesNear: (rect: Rect) => { pair: readonly PlacedArrow[]; p: Point; q: Point }[]
  private readonly texts: Rect[]

  /** The labels that the arrows have already keep their places. */
  constructor({ contents }: Component, { boxes, titles, arrows }: Omit<Geometry, 'width' | 'height'>) {
    const all = arrows.flat()
    this.framesNear = indexOf(
      boxes.map((frame, box) => ({ frame, isContainer: titles[box] !== undefined })),
      ({ frame }) => frame,
    )
    this.strokesNear = indexOf(
      arrows.flatMap((pair) =>
        pair.flatMap(({ points }) => points.slice(1).map((q, at) => ({ pair, p: points[at], q }))),
      ),
      extentOf,
    )
    this.texts = [
      ...titles.flatMap((title, box) =>
        title ? { x: title.x, y: title.y, width: contents[box].width, height: contents[box].height } : [],
      ),
      ...all.flatMap(({ labels }) => labels),
    ]
  }

  /** The arrow with places for some blocks of labels: near its middle, or the end that one belongs to. Null if any finds none. */
  label(arrow: PlacedArrow, blocks: readonly LabelBlock[]): PlacedArrow | null {
    const length = lengthOf(arrow.points)
    const labels: PlacedLabels[] = []
    for (const block of blocks) {
      const end = block.labels.length === 1 ? block.labels[0].label.at : undefined
      const distances = end
        ? FROM_END.map((own) => (end === 'tail' ? own : length - own))
        : SHARES.map((share) => share * length)
      let rect: Rect | undefined
      for (const margin of FROM_OTHER_LINES) rect ??= this.take(block, arrow.points, distances, margin)
      if (!rect) return null
      labels.push({ ...rect, block, align: 'center' })
    }
    return { ...arrow, labels }
  }

  /** Takes the first free place on either side of a line, at one of some distances from its start. */
  private take(
    { width, height }: Size,
    line: readonly Point[],
    distances: readonly number[],
    margin: number,
  ): Rect | undefined {
    for (const along of distances) {
      const { at, normal } = pointAlong(line, along)
      const reach = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + SPACE.labelToStroke
      // Above the line if it can be, or else to its right.
      const hand = normal.y < -0.01 || (normal.y <= 0.01 && normal.x > 0) ? 1 : -1
      for (const aside of [hand * reach, -hand * reach]) {
        const rect = {
          x: Math.round(at.x + aside * normal.x - width / 2),
          y: Math.round(at.y + aside * normal.y - height / 2),
          width,
          height,
        }
        if (this.claim(rect, line, margin)) return rect
      }
    }
    return undefined
  }

  /** Takes a rectangle beside a line if it is free, and says whether it was. */
  claim(rect: Rect, own: readonly Point[], margin: number = SPACE.besideLine): boolean {
    const [room, wider] = [grown(rect, 2), grown(rect, margin)]
    const isFree =
      this.framesNear(room).every(({ frame, isContainer }) => isContainer && encloses(frame, room)) &&
      !this.strokesNear(wider).some((stroke) =>
        runsThrough(stroke, stroke.pair.some(({ points }) => points === own) ? rect : wider),
      ) &&
      !this.texts.some((text) => overlap(text, room))
    if (isFree) this.texts.push(rect)
    return isFree
  }
}

function pointAlong(line: readonly Point[], along: number): { at: Point; normal: Point } {
  let next = 1
  for (; next < line.length - 1 && along > distance(line[next - 1], line[next]); next++)
    along -= distance(line[next - 1], line[next])
  const [p, q] = [line[next - 1], line[next]]
  const length = distance(p, q) || 1
  return { at: between(p, q, along / length), normal: { x: (p.y - q.y) / length, y: (q.x - p.x) / length } }
}
