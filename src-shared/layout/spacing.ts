/** Distances in pixels. */
export const SPACE = {
  /** Around the whole picture. */
  margin: 14,
  betweenBoxes: 18,
  /** Between parts of the picture that nothing joins. */
  betweenParts: 28,
  besideCaption: 12,
  /** From a container's border to its contents. */
  padding: 14,
  /** From a container's title to its border and to its contents, and from a box's corner to an arrow at its side. */
  aboveText: 8,
  /** From an upright line to what stands beside it. */
  besideLine: 10,
  aroundPair: 4,
  /** Between level lines. */
  betweenTracks: 8,
  /** Between an action and its feedback. */
  withinPair: 10,
  /** From a label to its own arrow, when that runs beside it and when it runs over or under it. */
  labelToArrow: 5,
  labelToStroke: 3,
  /** How much further than a line a label keeps from its neighbours, so that it is plainly nearest its own arrow. */
  aroundLabel: 3,
  besideLabel: 14,
  /** From a container's title to an arrow that passes it. */
  besideTitle: 10,
  /** From a box's corner to an arrow. Arrows keep to the middle of a box, up to the second distance. */
  leastInset: 10,
  greatestInset: 36,
  /** Between rows, and between the tiers of one row. */
  betweenRows: 24,
  betweenTiers: 10,
  /** The length of an arrow, and that in a picture too long for the screen. */
  leastArrow: 28,
  shortArrow: 20,
  /** From a bend to the end of its arrow. */
  stub: 14,
  sideStub: 18,
  /** A shorter bend looks like a slip of the pen. */
  leastBend: 12,
  loopWidth: 20,
  loopHeight: 14,
} as const
