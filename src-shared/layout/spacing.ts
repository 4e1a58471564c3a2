/** Distances in pixels. */
export const SPACE = {
  /** Around the whole picture. */
  margin: 16,
  betweenBoxes: 24,
  /** From a container's border to its contents. */
  padding: 14,
  /** From a box's text to its border. */
  besideText: 14,
  aboveText: 8,
  leastBoxWidth: 48,
  leastBoxHeight: 32,
  /** From an upright line to what stands beside it. */
  besideLine: 16,
  /** Between level lines. */
  betweenTracks: 10,
  /** Between an action and its feedback. */
  withinPair: 12,
  /** From a label to its own arrow, and to anything else. */
  labelToArrow: 6,
  labelToStroke: 3,
  besideLabel: 14,
  /** From a box's corner to an arrow. Arrows keep to the middle of a box, up to the second distance. */
  leastInset: 12,
  greatestInset: 36,
  /** Between rows with no arrow between them, and with one. */
  betweenRows: 24,
  leastArrow: 36,
  /** From a bend to the end of its arrow. */
  stub: 16,
  loopWidth: 20,
  loopHeight: 14,
} as const
