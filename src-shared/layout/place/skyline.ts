// The scan line of one-dimensional compaction: it yields a separation constraint for each two things that can see each
// other, and no more.
import { integers } from '../../arrays.ts'
import type { SizedArrow } from '../sizes.ts'
import { APART, type Constraints, FAR_SIDE, ORIGIN, type Reason } from './constraints.ts'
import type { Line } from './places.ts'

/** The side of something, `reach` pixels out from a variable, that wants `clearance` beyond that. */
export interface Edge {
  readonly variable: number
  readonly reach: number
  readonly clearance: number
  /** What takes up the reach: a label, or the title of the container with this number. */
  readonly holds: SizedArrow | number | undefined
  /** Two edges with the same trunk may touch. */
  readonly trunk: Line | undefined
}

export function edge(variable: number, reach: number, clearance: number, holds?: Edge['holds'], trunk?: Line): Edge {
  return { variable, reach, clearance, holds, trunk }
}

/** Labels may stick out of the component's sides, or a long one would push its box off centre. */
const OPEN = -1

/** Takes things from left to right, and keeps each clear of those before it in the same strips. */
export class Skyline {
  private readonly constraints: Constraints
  private readonly edges: Edge[] = [edge(ORIGIN, 0, OPEN)]
  /** For each strip, the rightmost edge so far. */
  private readonly rightmost: Int32Array

  constructor(constraints: Constraints, strips: number) {
    this.constraints = constraints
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
      const length =
        clearance === OPEN || (left.trunk && left.trunk === edges[met].trunk) ? 0 : reach + clearance + left.reach
      if (variable === left.variable || (variable === seenVariable && length <= seenLength)) continue
      this.constraints.require(variable, left.variable, length, reasonBetween(edges[met], left))
      seenVariable = variable
      seenLength = length
    }
  }

  close(): void {
    const side = edge(FAR_SIDE, 0, OPEN)
    this.stand(side, side, 0, this.rightmost.length - 1)
  }
}

function reasonBetween({ holds: before }: Edge, { holds: after }: Edge): Reason {
  if (before === undefined && after === undefined) return APART
  const labels = [before, after].filter((held) => typeof held === 'object')
  return typeof before === 'number' ? { cause: 'title', box: before, labels } : { cause: 'apart', labels }
}
