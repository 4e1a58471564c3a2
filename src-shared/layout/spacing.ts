/** Distances in pixels. */
export const SPACE = {
  /** Around the whole picture. */
  margin: 14,
  betweenBoxes: 18,
  /** Between components of the picture that nothing joins. */
  betweenComponents: 28,
  betweenLanes: 6,
  besideCaption: 12,
  /** From a container's border to its contents. */
  padding: 14,
  /** From a container's title to its border and to its contents, and from a box's corner to an arrow at its side. */
  aboveText: 8,
  /** From a vertical line to what stands beside it, and between the ports of a box that has room. */
  besideLine: 12,
  betweenPorts: 20,
  /** Between a line that comes down to a track and one that goes on from another. */
  betweenEnds: 8,
  aroundPair: 4,
  /** Between level lines. */
  betweenTracks: 12,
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
  /** From a bend to the end of its arrow: as a rule, in a picture too long for the screen, and at the side of a box. */
  stub: 16,
  shortStub: 13,
  sideStub: 18,
  /** From a box to where a line may start to slant. */
  freeStub: 9,
  /** A shorter bend looks like a slip of the pen. */
  leastBend: 24,
  loopWidth: 20,
  loopHeight: 14,
} as const
