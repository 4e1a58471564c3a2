// Keeps components where they were packed in the previous drawing.
import type { Point, Rect } from '../../drawing.ts'
import { around, overlap, transposed } from '../../rects.ts'
import type { Component } from '../components/component.ts'
import { middleOf } from '../../vectors.ts'

/**
 * Those that were there follow one another as a reader met them, and a new one keeps its place in the list. Each goes by
 * its median box, so where an edit has joined two, the smaller moves to the larger.
 */
export function inPreviousOrder(components: Component[], isVertical: boolean): Component[] {
  const known = components.flatMap((component) => {
    const rects = isVertical ? component.was.map(transposed) : component.was
    const [bounds, asSeen] = [around(rects), around(component.was)]
    const xs = rects.map((rect) => middleOf(rect).x).sort((a, b) => a - b)
    return bounds && asSeen ? [{ component, bounds, asSeen, x: xs[xs.length >> 1] }] : []
  })
  // Those that were tucked into a corner of the largest come just before it or after it, line by line as they stood.
  const areaOf = ({ width, height }: Rect): number => width * height
  const [host] = known.toSorted((a, b) => areaOf(b.bounds) - areaOf(a.bounds))
  for (const own of known)
    if (own !== host && overlap(own.bounds, host.bounds))
      Object.assign(own, { bounds: host.bounds, x: host.x + (own.x < host.x ? -1 : 1) })
  const areLevel = (a: Rect, b: Rect): boolean => a.y < b.y + b.height && b.y < a.y + a.height
  const inReadingOrder = (a: Rect, b: Rect): number => (areLevel(a, b) ? a.x - b.x : a.y - b.y)
  known.sort(
    (a, b) =>
      (areLevel(a.bounds, b.bounds) ? a.x - b.x : a.bounds.y - b.bounds.y) || inReadingOrder(a.asSeen, b.asSeen),
  )
  let next = 0
  return components.map((component) => (component.was.length > 0 ? known[next++].component : component))
}

/** The corner of `host` that some small components were nearest to, if they were there. */
export function previousCorner(run: readonly Component[], host: Component): [Point] | undefined {
  const [small, large] = [around(run.flatMap(({ was }) => was)), around(host.was)].map((rect) => rect && middleOf(rect))
  return small && large && [{ x: Number(small.x > large.x), y: Number(small.y > large.y) }]
}
