// The search's chance choices. They are hashes of what is being chosen for, and not draws from a stream: one more box
// would shift a stream, and so change every choice after it. This way the search makes nearly the same moves on a text
// that is one line longer, and arrives at nearly the same picture. Simulation calls this common random numbers.
import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Blocks } from './blocks.ts'

/** Mixes two whole numbers into one of 30 bits that looks unrelated to either. */
export function hash(a: number, b: number): number {
  let bits = Math.imul(a, 0x9e3779b1) + b
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return bits >>> 2
}

/** A hash as a number from 0 up to 1. */
export const fraction = (hashed: number): number => hashed / 2 ** 30

/**
 * For each block, a number to hash that later lines leave alone. A box has its own. The other blocks are numbered after
 * the boxes, so they go by their link or their container. No name goes in, so renaming a box never moves anything.
 */
export function tagsOf(blocks: Blocks): number[] {
  return mapped(blocks.link, (link, block) => {
    if (blocks.isBox(block)) return block
    return link === NONE ? hash(1, blocks.isRightWall(block) ? blocks.parent[block] : blocks.top[block]) : hash(2, link)
  })
}
