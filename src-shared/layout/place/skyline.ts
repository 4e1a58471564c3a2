import { integers } from '../../arrays.ts'
import type { System } from '../solver/system.ts'

/** The side of something, `reach` pixels out from a variable, that wants `clearance` beyond that. */
export interface Edge {
  readonly variable: number
  readonly reach: number
  readonly clearance: number
}

export const edge = (variable: number, reach: number, clearance: number): Edge => ({ variable, reach, clearance })

/** Takes things from left to right, and keeps each clear of those before it in the same strips. */
export class Skyline {
  private readonly system: System
  private readonly edges: Edge[] = []
  /** For each strip, the rightmost edge so far. */
  private readonly rightmost: Int32Array

  constructor(system: System, strips: number) {
    this.system = system
    this.rightmost = integers(strips)
  }

  /** Forgets all that stands so far, and starts again from `start`. */
  begin(start: Edge): void {
    this.rightmost.fill(this.edges.push(start) - 1)
  }

  stand(left: Edge, right: Edge, firstStrip: number, lastStrip: number): void {
    const { rightmost, edges } = this
    const own = edges.push(right) - 1
    let seen = -1
    let seenVariable = -1
    let seenLength = 0
    for (let strip = firstStrip; strip <= lastStrip; strip++) {
      const met = rightmost[strip]
      rightmost[strip] = own
      if (met === seen) continue
      seen = met
      const { variable, reach, clearance } = edges[met]
      const length = reach + Math.min(clearance, left.clearance) + left.reach
      if (variable === left.variable || (variable === seenVariable && length <= seenLength)) continue
      this.system.require(variable, left.variable, length)
      seenVariable = variable
      seenLength = length
    }
  }
}
