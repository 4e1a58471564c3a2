import type { Rect } from '../../src-shared/drawing.ts'

const DEFAULT_SIZE = { width: 1440, height: 900 }
/** Each further window stands this far from the last, so that it does not hide it. */
const CASCADE = 28

/** Where a new window goes: as remembered, but wholly on a screen that is still there. `screens` has the main one first. */
export function placeWindow(remembered: Rect | null, screens: Rect[], others: number): Rect {
  const screen = remembered
    ? screens.reduce((a, b) => (overlap(b, remembered) > overlap(a, remembered) ? b : a))
    : screens[0]
  const width = Math.min((remembered ?? DEFAULT_SIZE).width, screen.width)
  const height = Math.min((remembered ?? DEFAULT_SIZE).height, screen.height)
  const along = (wanted: number | undefined, start: number, room: number): number =>
    Math.round(Math.max(start, Math.min((wanted ?? start + room / 2) + others * CASCADE, start + room)))
  return {
    x: along(remembered?.x, screen.x, screen.width - width),
    y: along(remembered?.y, screen.y, screen.height - height),
    width,
    height,
  }
}

function overlap(a: Rect, b: Rect): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(0, width) * Math.max(0, height)
}
