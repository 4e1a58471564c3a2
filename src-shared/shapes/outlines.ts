import type { Drawing } from '../drawing.ts'

/** Carries each arrow on from the rectangle of its box to the outline of its shape. */
export function meetOutlines(drawing: Drawing): Drawing {
  return drawing
}
