import { append } from '../../arrays.ts'
import type { Order } from '../../model/model.ts'
import type { Nesting } from '../nesting.ts'
import type { LeftOf } from './left-of.ts'

/** Two boxes that are linked to the same side of a third. */
export interface Rivals {
  readonly earlier: number
  readonly later: number
  readonly shared: number
}

/** Only one linked neighbour can be level with each side of a box. This keeps track of which sides are taken. */
export class Sides {
  /** Precedences looked at so far. */
  work = 0
  private readonly nesting: Nesting
  private readonly rightness: readonly number[]
  private readonly following = new Map<number, number[]>()
  /** For a box whose right, or left, side is taken: its latest neighbour there. */
  private readonly onRight = new Map<number, number>()
  private readonly onLeft = new Map<number, number>()

  constructor(nesting: Nesting, { precedences, rightness }: LeftOf) {
    this.nesting = nesting
    this.rightness = rightness
    for (const { left, right } of precedences) append(this.following, left, right)
  }

  take({ before, after }: Order): void {
    this.onRight.set(before, after)
    this.onLeft.set(after, before)
  }

  /** The two boxes to stack, if one side of the link is taken by a box that can stand over the other. */
  rivalsFor({ before, after }: Order): Rivals | null {
    const candidates = [
      { latest: this.onRight, shared: before, later: after },
      { latest: this.onLeft, shared: after, later: before },
    ]
    for (const { latest, shared, later } of candidates) {
      const earlier = latest.get(shared)
      if (earlier === undefined || !this.canStack(earlier, later)) continue
      latest.set(shared, later)
      return { earlier, later, shared }
    }
    return null
  }

  private canStack(a: number, b: number): boolean {
    const { nesting, rightness } = this
    if (a === b || nesting.holds(a, b) || nesting.holds(b, a)) return false
    const [left, right] = nesting.siblingsOver(a, b).sort((p, q) => rightness[p] - rightness[q])
    const reached = new Set([left])
    for (const box of reached)
      for (const next of this.following.get(box) ?? []) {
        this.work++
        if (rightness[next] <= rightness[right]) reached.add(next)
      }
    return !reached.has(right)
  }
}
