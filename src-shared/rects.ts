import type { Rect } from './drawing.ts'

/** Rectangles that only touch do not. */
export function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}

export function encloses(outer: Rect, { x, y, width, height }: Rect): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height
}

export function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by }
}

/** Reflected in the diagonal. */
export const transposed = ({ x, y, width, height }: Rect): Rect => ({ x: y, y: x, width: height, height: width })

/** The least rectangle that encloses them all, if there are any. */
export function around(rects: readonly Rect[]): Rect | undefined {
  return rects.reduce<Rect | undefined>((all, rect) => {
    if (!all) return rect
    const [x, y] = [Math.min(all.x, rect.x), Math.min(all.y, rect.y)]
    const right = Math.max(all.x + all.width, rect.x + rect.width)
    return { x, y, width: right - x, height: Math.max(all.y + all.height, rect.y + rect.height) - y }
  }, undefined)
}
