// Decides which way each closed group runs. In a description that is the way most of its links were stated.
import type { Model, Order } from '../../model/model.ts'
import { directionAround } from '../chart/direct.ts'
import type { Nesting } from '../nesting.ts'
import { refusedAbove } from '../rank/constraints.ts'
import { acceptLeftOf } from '../rank/left-of.ts'
import type { Group, Groups } from './groups.ts'
import type { Orientation, Votes } from './component.ts'

const NO_VOTES: Votes = { v: 0, h: 0 }

export class Orientations {
  /** The orders that contradict earlier ones in a downward picture. Empty unless turning could change which do. */
  readonly refused = new Set<Order>()
  private readonly model: Model
  private readonly nesting: Nesting
  /** The links that belong to each group itself, and those that belong to closed groups within it. */
  private readonly own = new Map<Group, Votes>()
  private readonly inner = new Map<Group, Votes>()
  private readonly unturnable = new Set<Group>()

  constructor(model: Model, nesting: Nesting, groups: Groups) {
    this.model = model
    this.nesting = nesting
    if (model.chart || model.links.every(({ axis }) => axis === 'v')) return
    for (const { from, to, axis } of model.links) {
      if (from === to) continue
      let tally = this.own
      for (let group: Group | null = groups.closedAround(from); group; group = groups.closedOutside(group)) {
        const { v, h } = tally.get(group) ?? NO_VOTES
        tally.set(group, axis === 'v' ? { v: v + 1, h } : { v, h: h + 1 })
        tally = this.inner
      }
    }
    const mayTurn = [...this.own.values(), ...this.inner.values()].some(({ v, h }) => h > v)
    if (mayTurn && nesting.children[nesting.root].length < nesting.root) this.findUnturnable(groups)
  }

  /** `around` is the orientation of the component that holds the group, if any does. */
  of(group: Group, around: Orientation | null): Orientation {
    const { chart } = this.model
    if (chart) {
      const own = directionAround(this.model, group.members[0])
      if (own) return { direction: own, cause: 'container', votes: NO_VOTES }
      return around ?? { direction: chart.direction, cause: 'chart', votes: NO_VOTES }
    }
    const votes = this.own.get(group) ?? this.inner.get(group) ?? NO_VOTES
    const direction = votes.h > votes.v ? 'right' : votes.v > votes.h ? 'down' : (around?.direction ?? 'down')
    if (direction === 'right' && this.unturnable.has(group)) return { direction: 'down', cause: 'orders', votes }
    return { direction, cause: votes.h === votes.v ? 'usual' : 'links', votes }
  }

  /**
   * Along the flow a box can stand between two boxes of a container that it is not in, but across the flow it cannot.
   * So a group whose vertical orders ask for that must keep running downward.
   */
  private findUnturnable(groups: Groups): void {
    const { model, nesting } = this
    const onAxis = (axis: string): Order[] => model.orders.filter((order) => order.axis === axis)
    const refusals = [...refusedAbove(model, nesting), ...acceptLeftOf(onAxis('h'), nesting).refused]
    for (const { order } of refusals) this.refused.add(order)
    const standing = onAxis('v').filter((order) => !this.refused.has(order))
    for (const { order } of acceptLeftOf(standing, nesting).refused)
      this.unturnable.add(groups.closedAround(order.before))
  }
}
