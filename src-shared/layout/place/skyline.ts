// The scan line of one-dimensional compaction: it yields a separation constraint for each two things that can see each
// other, and no more.
import { integers } from '../../arrays.ts'
import type { System } from '../solver/system.ts'

/** The side of something, `reach` pixels out from a variable, that wants `clearance` beyond that. */
export interface Edge {
  readonly variable: number
  readonly reach: number
  readonly clearance: number
}

export const edge = (variable: number, reach: number, clearance: number): Edge => ({ variable, reach, clearance })

/** Labels may stick out of the frame, or a long one would push its box off centre. */
const FRAME = -1

/** Takes things from left to right, and keeps each clear of those before it in the same strips. */
export class Skyline {
  private readonly system: System
  private readonly edges: Edge[]
  /** For each strip, the rightmost edge so far. */
  private readonly rightmost: Int32Array

  constructor(system: System, strips: number, leftOfFrame: number) {
    this.system = system
    this.edges = [edge(leftOfFrame, 0, FRAME)]
    this.rightmost = integers(strips)
  }

  stand(left: Edge, right: Edge, firstStrip: number, lastStrip: number): void {
    const { rightmost, edges } = this
    const own = edges.push(right) - 1
    // Neighbouring strips mostly meet the same thing, which needs only one constraint.
    let seen = -1
    let seenVariable = -1
    let seenLength = 0
    for (let strip = firstStrip; strip <= lastStrip; strip++) {
      const met = rightmost[strip]
      rightmost[strip] = own
      if (met === seen) continue
      seen = met
      const { variable, reach } = edges[met]
      const clearance = Math.min(edges[met].clearance, left.clearance)
      const length = clearance === FRAME ? 0 : reach + clearance + left.reach
      if (variable === left.variable || (variable === seenVariable && length <= seenLength)) continue
      this.system.require(variable, left.variable, length)
      seenVariable = variable
      seenLength = length
    }
  }

  close(rightOfFrame: number): void {
    const side = edge(rightOfFrame, 0, FRAME)
    this.stand(side, side, 0, this.rightmost.length - 1)
  }
}
