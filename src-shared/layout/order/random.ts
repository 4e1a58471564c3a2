/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number

/** The same numbers every time (Marsaglia's xorshift), so that the drawing depends on the text alone. */
export function fixedRandom(): Random {
  let state = 0x2545f491
  return (bound) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return Math.floor((state >>> 2) * bound * 2 ** -30)
  }
}
