/** Something level that needs a height to itself between `left` and `right`. */
export interface Stackable {
  readonly left: number
  readonly right: number
  /** The room that it takes above and below its own line. */
  readonly above: number
  readonly below: number
}

/**
 * Puts each item as high as it can go while beneath every earlier one that it overlaps.
 * Returns each one's line, measured from the top of the stack, and the stack's height.
 */
export function stack(items: readonly Stackable[], gap: number): { lines: number[]; height: number } {
  const lines: number[] = []
  let height = 0
  for (let i = 0; i < items.length; i++) {
    const { left, right, above, below } = items[i]
    let top = 0
    for (let j = i - 1; j >= 0 && top < height + gap; j--)
      if (items[j].left < right && left < items[j].right) top = Math.max(top, lines[j] + items[j].below + gap)
    lines.push(top + above)
    height = Math.max(height, top + above + below)
  }
  return { lines, height }
}
