// The wishes that keep arrows straight, and that say where they meet a box which does not stretch.
import { type Constraint, exactly } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import { leftOf, type Reason } from './constraints.ts'
import { crossedLegs } from './crossed.ts'
import { roomOf } from './labels.ts'
import type { End, Fan, Leg, Line, Plan, Port } from './places.ts'
import type { Wishes } from './wishes.ts'

const CROSSING: Reason = { cause: 'crossing' }
/** What a bend is put down to, of all that kept it from being straight. */
const MOST_TELLING: readonly Reason['cause'][] = [
  'width',
  'column',
  'left of',
  'frame fit',
  'fork',
  'join',
  'frame',
  'field',
  'size',
  'middle',
]

/** The end in the middle of a fan's main ones, if their number is odd. */
export const axisOf = ({ main }: Fan): End | undefined => (main.length % 2 === 1 ? main[main.length >> 1] : undefined)

export class Straightener {
  readonly bentFor = new Map<Leg, Reason>()
  private readonly plan: Plan
  private readonly wishes: Wishes
  /** The legs that leave a box which does not stretch anywhere but on its axis. They wait until it is balanced. */
  private readonly branches = new Set<Leg>()
  private readonly straight = new Set<Leg>()

  constructor(plan: Plan, wishes: Wishes) {
    this.plan = plan
    this.wishes = wishes
    for (const leg of crossedLegs(plan)) this.bentFor.set(leg, CROSSING)
    this.forEachFan((fan, box, legAt) => {
      const axis = axisOf(fan)
      for (const { ends } of fan.ports)
        for (const end of ends) {
          if (end === axis || (ends.length === 1 && fan.ports.length === 1)) continue
          this.branches.add(legAt(end))
          // Only one leg of a trunk can be straight, and one of the middle two is the best.
          const isOuter = Math.abs(2 * ends.indexOf(end) + 1 - ends.length) > 1
          if (isOuter && !this.bentFor.has(legAt(end))) this.bentFor.set(legAt(end), { cause: 'trunk', box })
        }
    })
  }

  /** A link meets the middle of the field that it names, and the main way through a box meets the middle of that. */
  centrePorts(): void {
    this.forEachFan((fan, box) => {
      const { least, most } = this.plan.limits[box]
      if (most > least || fan.ports.length === 0) return
      const meet = ({ line }: Port, cause: Reason['cause'], offset: number, leeway = 0): boolean =>
        this.wishes.grant({ cause, box }, [
          [leftOf(box), line.variable, offset - leeway],
          [line.variable, leftOf(box), -offset - leeway],
        ])
      const named = fan.ports.flatMap((port) => (port.ends[0].field === undefined ? [] : { port, ...port.ends[0] }))
      for (const { port, field = 0, leeway } of named) meet(port, 'field', field, leeway)
      for (const { port, field = 0, leeway } of named) if (leeway) meet(port, 'field', field)
      const middle = fan.ports[middleOf(fan)] as Port | undefined
      if (middle && fan.ports.length > 1 && middle.ends[0].field === undefined) meet(middle, 'middle', least / 2)
    })
  }

  straightenAxes(test: (leg: Leg) => boolean): void {
    this.straightenAll((leg) => !this.branches.has(leg) && test(leg))
  }

  /** Lines that lead to one trunk run together, or else keep their usual distance. */
  bundle(neighbours: readonly [Line, Line][]): void {
    for (const [left, right] of neighbours)
      if (!this.wishes.grant({ cause: 'bundle' }, exactly(left.variable, right.variable, 0)))
        this.wishes.grant({ cause: 'bundle' }, [[left.variable, right.variable, SPACE.besideLine]])
  }

  /** Two boxes that are joined only by links side by side have no one link for an axis, and share a centre line. */
  centreParallels(): void {
    const { fans, limits, ordering } = this.plan
    fans.forEach(({ bottom: { main } }, box) => {
      const other = main.length > 1 ? ordering.paths[main[0].link].end : box
      const isOnlyWay = ({ link }: End): boolean =>
        ordering.paths[link].start === box && ordering.paths[link].end === other
      if (other === box || ![...main, ...fans[other].top.main].every(isOnlyWay)) return
      const [upper, lower] = [limits[box], limits[other]]
      if (upper.most === upper.least && lower.most === lower.least)
        this.wishes.grant(
          { cause: 'middle', box },
          exactly(leftOf(box), leftOf(other), (upper.least - lower.least) / 2),
        )
    })
  }

  /** Twin branches are straight together or not at all, from the middle outward. Then come the lesser links. */
  straightenBranches(): void {
    this.forEachFan(({ main }, box, legAt) => {
      for (let at = (main.length >> 1) - 1; at >= 0; at--) {
        const twins = [legAt(main[at]), legAt(main[main.length - 1 - at])]
        const areTwins = twins[0].upper !== twins[1].upper && twins[0].lower !== twins[1].lower
        if (areTwins && twins.every((leg) => this.isOpen(leg))) this.straighten(twins, box)
      }
    })
    this.straightenAll(() => true)
  }

  /** The ports of arrows that bend stand evenly about the middle. */
  spreadPorts(): void {
    this.forEachFan((fan, box, legAt) => {
      const { least, most, inset } = this.plan.limits[box]
      const { ports } = fan
      if (most > least || ports.length < 2) return
      const middle = middleOf(fan)
      const room = least / 2 - Math.max(inset.top, inset.bottom, SPACE.leastInset)
      const closest = SPACE.besideLine + 2 * ports.reduce((most, { line }) => Math.max(most, roomOf(line)), 0)
      const pitch = Math.max(closest, Math.min(SPACE.betweenPorts, room / Math.max(middle, ports.length - 1 - middle)))
      ports.forEach(({ line, ends }, at) => {
        if (ends[0].field !== undefined || ends.some((end) => this.straight.has(legAt(end)))) return
        const offset = least / 2 + Math.trunc((at - middle) * pitch)
        this.wishes.grant({ cause: 'slot', box }, exactly(leftOf(box), line.variable, offset))
      })
    })
  }

  private isOpen(leg: Leg): boolean {
    return !this.bentFor.has(leg) && !this.straight.has(leg)
  }

  private straightenAll(test: (leg: Leg) => boolean): void {
    const { importance, legs } = this.plan
    const open = legs.flat().filter((leg) => this.isOpen(leg) && test(leg))
    for (const leg of open.sort((a, b) => importance[b.link] - importance[a.link])) this.straighten([leg])
  }

  private straighten(legs: readonly Leg[], box?: number): void {
    const ties: Constraint[] = []
    for (const { upper, lower } of legs)
      ties.push([upper.variable, lower.variable, 0], [lower.variable, upper.variable, 0])
    if (this.wishes.grant({ cause: 'straight' }, ties)) return legs.forEach((leg) => this.straight.add(leg))
    const reason = this.wishes.hasWork() ? blame(this.wishes.against(), box) : { cause: 'effort' as const }
    for (const leg of legs) this.bentFor.set(leg, reason)
  }

  /** Visits the top and the bottom of each box whose width is limited. */
  private forEachFan(visit: (fan: Fan, box: number, legAt: (end: End) => Leg) => void): void {
    const { fans, limits, legs } = this.plan
    const firstLeg = ({ link }: End): Leg => legs[link][0]
    const lastLeg = ({ link }: End): Leg => legs[link][legs[link].length - 1]
    fans.forEach(({ top, bottom }, box) => {
      if (limits[box].most === Infinity) return
      visit(bottom, box, firstLeg)
      visit(top, box, lastLeg)
    })
  }
}

/** The index of the port in the middle of a fan's main ones, or halfway between two indices. */
function middleOf({ ports, main }: Fan): number {
  const indexOf = (end: End): number => ports.findIndex(({ ends }) => ends.includes(end))
  const [low, high] = [main[(main.length - 1) >> 1], main[main.length >> 1]].map(indexOf)
  return low < 0 || high < 0 ? (ports.length - 1) / 2 : (low + high) / 2
}

function blame(reasons: readonly Reason[], box: number | undefined): Reason {
  for (const cause of MOST_TELLING) {
    const found = reasons.filter((reason) => reason.cause === cause)
    if (found.length > 0) return found.find((reason) => reason.box === box) ?? found[0]
  }
  return { cause: 'apart' }
}
