import type { Size } from '../drawing.ts'
import { SPACE } from './spacing.ts'

/** What a picture should fit: a pane of 1200 by 900 px, less the margins. */
export const SCREEN: Size = { width: 1200 - 2 * SPACE.margin, height: 900 - 2 * SPACE.margin }

/** A picture that fits at this zoom is left alone. */
export const GOOD_ZOOM = 0.85

/** The screen as the stages see it. */
export const screenFor = ({ isTurned }: { readonly isTurned: boolean }): Size => turnedIf(isTurned, SCREEN)

/** The zoom, up to 1, at which something fits a screen. */
export function zoomToFit({ width, height }: Size, screen: Size): number {
  return Math.min(1, screen.width / width, screen.height / height)
}

/** The same size seen on its side, if `isTurned`. */
export function turnedIf(isTurned: boolean, size: Size): Size {
  return isTurned ? { width: size.height, height: size.width } : size
}
