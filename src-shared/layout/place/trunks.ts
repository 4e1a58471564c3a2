// Like arrows with a common end share a trunk, and so one head.
import { mapped } from '../../arrays.ts'
import type { ModelArrow } from '../../model/model.ts'
import { isJoint } from '../sizes.ts'
import { isSideRoad } from './importance.ts'
import type { Edge, End, Ends, Fan, Given, Line, Wiring } from './places.ts'

const lookAlike = (a: ModelArrow, b: ModelArrow): boolean =>
  a.hidden === b.hidden &&
  a.head === b.head &&
  a.tail === b.tail &&
  a.colours?.line === b.colours?.line &&
  a.colours?.strands?.join() === b.colours?.strands?.join() &&
  a.styles.join() === b.styles.join()

export class Trunks {
  private readonly given: Given
  private readonly ends: readonly Ends[]
  /** The links that are in a trunk at one end. */
  private readonly taken = new Set<number>()

  constructor(given: Given, ends: readonly Ends[]) {
    this.given = given
    this.ends = ends
  }

  /** Groups neighbouring ends at one edge of a box into those that could share a trunk. */
  runsOf(ends: readonly End[], box: number, edge: Edge, mayJoin = (_a: End, _b: End) => true): End[][] {
    if (ends.length < 2) return mapped(ends, (end) => [end])
    const { component, pairs, ordering, isFree } = this.given
    const { boxes } = component.model
    const runs: End[][] = []
    for (const end of ends) {
      const last = runs.at(-1)?.at(-1)
      const joins =
        last &&
        (isJoint(boxes[box]) || this.areAlike(last, end)) &&
        mayJoin(last, end) &&
        this.mayShare(last, box, edge) &&
        this.mayShare(end, box, edge)
      if (joins) runs[runs.length - 1].push(end)
      else runs.push([end])
    }
    // Two that say different things stay apart, and a short one with a label would seem to speak for both.
    const textOf = ({ link }: End): string =>
      (pairs[link].out ?? pairs[link].back)?.block.labels.map(({ label }) => label.text).join() ?? ''
    const isShort = ({ link }: End): boolean => ordering.paths[link].segments.length === 1
    const stayApart = ([a, b]: End[]): boolean =>
      [a, b].some((end) => textOf(end) && isShort(end)) || (![a, b].map(textOf).includes('') && textOf(a) !== textOf(b))
    return runs.flatMap((run) => (!isFree && run.length === 2 && stayApart(run) ? run.map((end) => [end]) : [run]))
  }

  take(run: readonly End[]): void {
    if (run.length > 1) for (const { link } of run) this.taken.add(link)
  }

  /** Single arrows that point the same way, look the same, and do not join the same two boxes. */
  private areAlike(a: End, b: End): boolean {
    const { pairs, ordering } = this.given
    const [one, other] = [pairs[a.link], pairs[b.link]]
    const [path, otherPath] = [ordering.paths[a.link], ordering.paths[b.link]]
    if (
      one.spread + other.spread > 0 ||
      a.field !== b.field ||
      (path.start === otherPath.start && path.end === otherPath.end)
    )
      return false
    const [first, second] = one.out ? [one.out, other.out] : [one.back, other.back]
    return first !== null && second !== null && (this.given.isFree || lookAlike(first.arrow, second.arrow))
  }

  /** Whether a link can be in a trunk at this end, and still be told from the others. */
  private mayShare({ link, far }: End, box: number, edge: Edge): boolean {
    const { ordering, pairs, sizes } = this.given
    const { out, back, spread, atEnds } = pairs[link]
    if (spread > 0 || atEnds.length > 0) return false
    if (this.given.isFree) return true
    const { boxes } = ordering.rows.model
    const own = this.ends[box][edge]
    const others =
      ordering.blocks.isBox(far) && !sizes[far].stretches ? this.ends[far][edge === 'top' ? 'bottom' : 'top'] : []
    // A label needs a line of its own, and two such lines have room to stay apart all the way.
    if ((out ?? back)?.beside) return others.length < 2 && own.length > 2
    if (isJoint(boxes[box]) || (others.length > 1 && isJoint(boxes[far]))) return isJoint(boxes[box])
    // A segment with a trunk at each end would seem to join all the boxes of both, so the larger fan has it.
    return others.length < 2 || (!this.taken.has(link) && own.length >= others.length)
  }
}

/**
 * Long links that share a trunk at one end, and none at the other, may also run together on their way to it. This marks
 * their lines, and returns the neighbours that should coincide.
 */
export function bundleLongLinks({ fans, legs, importance }: Wiring): [Line, Line][] {
  const trunksAt = ({ ports, left, right }: Fan): Fan['ports'] =>
    [left, ...ports, right].filter((port) => port !== null).filter(({ ends }) => ends.length > 1)
  const trunks = fans.flatMap(({ top, bottom }) =>
    top.ends.length + bottom.ends.length > 1 ? [...trunksAt(top), ...trunksAt(bottom)] : [],
  )
  const shared = new Set(trunks.map(({ line }) => line))
  return trunks.flatMap(({ line: trunk, ends }) => {
    const long = ends.filter(({ link }) => legs[link].length > 1 && !legs[link][0].isShoulder)
    const next = long.flatMap(({ link }) => {
      const lines = [legs[link][0].upper, ...legs[link].map(({ lower }) => lower)]
      if (lines[0] !== trunk) lines.reverse()
      // The twins of a fork or a join stay apart, to be mirrored.
      const isTwin = ends.length === 2 && !isSideRoad(importance[link])
      if (isTwin || shared.has(lines[lines.length - 1]) || hasLabel(lines[1])) return []
      for (let at = 1; at < lines.length && !hasLabel(lines[at]); at++) lines[at].trunk = trunk
      return lines[1]
    })
    return next.slice(1).map((line, at): [Line, Line] => [next[at], line])
  })
}

const hasLabel = ({ labels }: Line): boolean => labels.some(({ zone }) => zone !== 'stub')
