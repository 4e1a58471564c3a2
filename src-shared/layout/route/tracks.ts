// Track assignment, as in channel routing: each level stretch of a bend gets a height at which it overlaps no other.
import { mapped } from '../../arrays.ts'
import { fitsAbove } from '../place/bends.ts'
import { SPACE } from '../spacing.ts'
import { stack } from './stack.ts'
import type { Bend, GapBends } from '../place/terms.ts'

export interface Tracks {
  readonly bends: readonly Bend[]
  /** Each bend's line, from the top of the gap's tracks. */
  readonly lines: readonly number[]
  readonly height: number
}

const NO_TRACKS: Tracks = { bends: [], lines: [], height: 0 }

/**
 * Gives each bend in a gap a track. Of bends that lean the same way, the one that starts furthest along goes
 * highest, so two arrows cross once if their ends are in opposite orders and otherwise not at all.
 */
export function assignTracks(gap: GapBends): Tracks {
  if (gap.rightwards.length + gap.leftwards.length === 0) return NO_TRACKS
  const rightwards = gap.rightwards.toSorted((a, b) => b.from - a.from)
  const leftwards = gap.leftwards.toSorted((a, b) => a.from - b.from)
  const bends = fitsAbove(rightwards, leftwards) ? [...rightwards, ...leftwards] : [...leftwards, ...rightwards]
  const spans = mapped(bends, ({ from, to, spread }) => ({
    left: Math.min(from, to) - spread - SPACE.betweenTracks / 2,
    right: Math.max(from, to) + spread + SPACE.betweenTracks / 2,
    above: spread,
    below: spread,
  }))
  return { bends, ...stack(spans, SPACE.betweenTracks) }
}
