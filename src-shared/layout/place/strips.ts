import { mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Rows } from '../rank/rows.ts'
import type { Detour } from './detours.ts'

/**
 * Cuts the picture into level strips, numbered from the top. Two things need to keep apart sideways only if they
 * share a strip. A row has one for each of its tiers, and beneath it come, in this order:
 *
 *     floor channel, floor   for each container that ends there, innermost first
 *     channel                where detours run
 *     shoulders              the tracks of shoulders
 *     labels                 the upper labels of downward links
 *     approach               the tracks of bends, and beneath those the lower labels
 *     header                 for each container that starts in the next row, outermost first: its title
 */
export class Strips {
  readonly count: number
  private readonly rows: Rows
  private readonly rowStrip: number[] = []
  private readonly tiers: number[]
  private readonly channelStrip: number[] = []
  /** How many containers, one within another, start or end in the same row as each container and inside it. */
  private readonly startsWithin: number[]
  private readonly endsWithin: number[]

  /** `tier` says which tier of its row each box stands in. */
  constructor(rows: Rows, tier: readonly number[]) {
    const { nesting, top, bottom } = rows
    this.rows = rows
    this.startsWithin = mapped(nesting.parent, () => 0)
    this.endsWithin = mapped(nesting.parent, () => 0)
    const headers = new Array<number>(rows.count).fill(0)
    const floors = new Array<number>(rows.count).fill(0)
    const containers = nesting.outsideIn.filter((box) => nesting.isContainer(box))
    for (const box of containers.sort((a, b) => nesting.depth[b] - nesting.depth[a])) {
      const parent = nesting.parent[box]
      // Lanes are of one length, so each starts and ends as far out as any of them.
      for (const lane of rows.lanes.get(box) ?? []) {
        if (top[lane] === top[box]) this.startsWithin[box] = Math.max(this.startsWithin[box], this.startsWithin[lane])
        if (bottom[lane] === bottom[box]) this.endsWithin[box] = Math.max(this.endsWithin[box], this.endsWithin[lane])
      }
      const starting = this.startsWithin[box] + 1
      const ending = this.endsWithin[box] + 1
      headers[top[box]] = Math.max(headers[top[box]], starting)
      floors[bottom[box]] = Math.max(floors[bottom[box]], ending)
      if (top[parent] === top[box]) this.startsWithin[parent] = Math.max(this.startsWithin[parent], starting)
      if (bottom[parent] === bottom[box]) this.endsWithin[parent] = Math.max(this.endsWithin[parent], ending)
    }

    this.tiers = new Array<number>(rows.count).fill(1)
    tier.forEach((own, box) => (this.tiers[top[box]] = Math.max(this.tiers[top[box]], own + 1)))

    let next = 0
    for (let row = 0; row < rows.count; row++) {
      this.channelStrip.push(next)
      next += 4 + headers[row]
      this.rowStrip.push(next)
      next += this.tiers[row] + 2 * floors[row]
    }
    this.channelStrip.push(next)
    this.count = next + 4
  }

  /** The first tier of a row. The others follow it. */
  row(row: number): number {
    return this.rowStrip[row]
  }

  tiersIn(row: number): number {
    return this.tiers[row]
  }

  channelOf({ rowAbove, floorOf }: Detour): number {
    return floorOf === NONE ? this.channel(rowAbove) : this.floorChannel(floorOf)
  }

  /** These four take the row above them, which is -1 at the top of the picture. */
  channel(rowAbove: number): number {
    return this.channelStrip[rowAbove + 1]
  }

  shoulders(rowAbove: number): number {
    return this.channel(rowAbove) + 1
  }

  labels(rowAbove: number): number {
    return this.channel(rowAbove) + 2
  }

  approach(rowAbove: number): number {
    return this.channel(rowAbove) + 3
  }

  header(container: number): number {
    return this.row(this.rows.top[container]) - 1 - this.startsWithin[container]
  }

  floorChannel(container: number): number {
    const row = this.rows.bottom[container]
    return this.row(row) + this.tiers[row] + 2 * this.endsWithin[container]
  }

  floor(container: number): number {
    return this.floorChannel(container) + 1
  }
}
