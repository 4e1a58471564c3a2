/** Distances in pixels. */
export const SPACE = {
  /** Around the whole picture. */
  margin: 16,
  betweenBoxes: 20,
  /** Between parts of the picture that nothing joins. */
  betweenParts: 28,
  /** From a container's border to its contents. */
  padding: 14,
  /** From a box's text to its border. */
  besideText: 12,
  aboveText: 8,
  leastBoxWidth: 48,
  leastBoxHeight: 32,
  /** From an upright line to what stands beside it. */
  besideLine: 12,
  aroundPair: 4,
  /** Between level lines. */
  betweenTracks: 8,
  /** Between an action and its feedback. */
  withinPair: 10,
  /** From a label to its own arrow, and to anything else. */
  labelToArrow: 6,
  labelToStroke: 3,
  besideLabel: 14,
  /** From a container's title to an arrow that passes it. */
  besideTitle: 10,
  /** From a box's corner to an arrow. Arrows keep to the middle of a box, up to the second distance. */
  leastInset: 12,
  greatestInset: 36,
  /** Between rows with no arrow between them, and with one. */
  betweenRows: 24,
  leastArrow: 32,
  /** From a bend to the end of its arrow. */
  stub: 14,
  sideStub: 18,
  loopWidth: 20,
  loopHeight: 14,
} as const
