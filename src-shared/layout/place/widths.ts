// Reads from the solved coordinates what each box's width is owed to. Where a box is wider than it has to be by itself,
// a chain of tight separations leads from its left side to its right (a critical path), and what lies on it is the cause.
import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { shareOfWork } from '../budget.ts'
import type { SizedArrow } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { roomOf, sidesWithLabels } from './labels.ts'
import type { Places } from './places.ts'
import { FAR_SIDE, ORIGIN } from './variables.ts'
import type { Stop, Zone } from './terms.ts'

export interface WidthCause {
  readonly cause:
    | 'text'
    | 'least'
    | 'equal'
    | 'proportions'
    | 'centred'
    | 'arrows'
    | 'reach'
    | 'title'
    | 'packed'
    | 'contents'
    | 'spread'
  /** The boxes, and the labelled arrows, that take up the width, from left to right. */
  readonly boxes?: readonly number[]
  readonly labelled?: readonly SizedArrow[]
  /** The links that it has to meet, or to keep its title clear of. */
  readonly links?: readonly number[]
  /** Whether a container's title takes a share of the width. */
  readonly title?: boolean
}

type Filling = Required<Pick<WidthCause, 'boxes' | 'labelled'>>

/** A constraint of a chain, and the variables that it is passed between. */
interface Step {
  readonly constraint: number
  readonly from: number
  readonly to: number
}

/** Past a part's share of this, no more chains are looked for. */
const WORK = 2e7

export class Widths {
  private readonly places: Places
  /** By variable: the box whose side it is, and the link whose line or labels it is. */
  private readonly boxAt: Int32Array
  private readonly linkAt: Int32Array
  /** By variable: the last search that reached it, and the constraint that led there. */
  private readonly reachedFor: Int32Array
  private readonly reachedBy: Int32Array
  private work = 0

  constructor(places: Places) {
    const { variables, optimum } = places
    const none = (): Int32Array => integers(optimum.value.length).fill(NONE)
    this.places = places
    this.boxAt = none()
    this.linkAt = none()
    this.reachedFor = none()
    this.reachedBy = none()
    for (const sides of [variables.left, variables.right]) sides.forEach((side, box) => (this.boxAt[side] = box))
    variables.stops.forEach((stops, link) => {
      for (const stop of [...stops, variables.labels[link]])
        if (stop !== NONE && this.boxAt[stop] === NONE) this.linkAt[stop] = link
    })
  }

  causeOf(box: number): WidthCause {
    return this.places.ordering.rows.nesting.isContainer(box) ? this.ofContainer(box) : this.ofBox(box)
  }

  private ofBox(box: number): WidthCause {
    const { x, sizes, limits, ports, centred, part, ordering, fittings } = this.places
    const width = x.right[box] - x.left[box]
    const { arriving, leaving } = ports[box]
    const { least, setBy, equal } = limits[box]
    if (width <= sizes[box].least.width + 1) return { cause: part.contents[box].lines.length > 0 ? 'text' : 'least' }
    if (width === least && setBy === 'equal' && equal !== undefined) return { cause: 'equal', boxes: [equal] }
    if (centred.has(box)) {
      const links = leaving.map(({ link }) => link)
      return { cause: 'centred', links, boxes: links.map((link) => ordering.courses[link].end) }
    }

    const links = [...arriving, ...leaving].map(({ link }) => link)
    const across = [...(fittings.atLeft.get(box) ?? []), ...(fittings.atRight.get(box) ?? [])]
    if (sizes[box].kind === 'rigid' && across.length > 1) return { cause: 'proportions', links: [...links, ...across] }
    if (width === least) {
      const labelled = [...this.labelsBetween(arriving, 'lower'), ...this.labelsBetween(leaving, 'upper')]
      return { cause: 'arrows', links, labelled }
    }
    const filling = this.fillingOf(box)
    return filling ? { cause: 'arrows', links, ...filling } : { cause: 'reach', links: [...links, ...across] }
  }

  private ofContainer(box: number): WidthCause {
    const { titleAt, ordering, part, sizes, x } = this.places
    if (x.right[box] - x.left[box] === sizes[box].title.width + 2 * SPACE.padding) return { cause: 'title' }
    const besideTitle = titleAt[box]?.snugWith
    const filling = this.fillingOf(box)
    if (!filling) return { cause: 'contents' }
    // In a turned part the title lies along the wall where every chain starts.
    const title = part.isTurned ? sizes[box].title.width > 0 : Boolean(besideTitle)
    const common = { ...filling, title, links: besideTitle ?? [] }
    const { boxes } = filling
    if (boxes.some((other) => !ordering.rows.nesting.holds(box, other))) return { cause: 'spread', ...common }
    if (boxes.some((inner) => part.trays.has(inner))) return { cause: 'packed' }
    return { cause: 'contents', ...common }
  }

  /** The labels between neighbouring lines on one side of a box, if they leave no room to spare. */
  private labelsBetween(ports: readonly Stop[], zone: Zone): SizedArrow[] {
    const { places } = this
    const { pairs, labels, x } = places
    return ports.slice(1).flatMap((right, i) => {
      const left = ports[i]
      const [ofLeft, ofRight] = [left, right].map((stop) => sidesWithLabels(places, labels, stop, zone, 0))
      const near = ofLeft?.[1].reach ?? roomOf(pairs[left.link].spread)
      const far = ofRight?.[0].reach ?? roomOf(pairs[right.link].spread)
      if (x.stops[right.link][right.stop] - x.stops[left.link][left.stop] > near + SPACE.besideLine + far + 1) return []
      const between = [
        ofLeft && labels[left.link].back === zone ? pairs[left.link].back : null,
        ofRight && labels[right.link].out === zone ? pairs[right.link].out : null,
      ]
      return between.filter(isLabelled)
    })
  }

  /** What lies on a chain across a box. A box that the chain crosses whole stands for all that is in it. */
  private fillingOf(box: number): Filling | null {
    const chain = this.chainAcross(box, false) ?? this.chainAcross(box, true)
    if (!chain) return null
    const { variables, optimum, ordering } = this.places
    const stepTo = new Map(chain.map(({ to }, step) => [to, step]))
    const boxes = new Set<number>()
    const labelled = new Set<SizedArrow>()
    for (let step = 0; step < chain.length; step++) {
      const { constraint, from } = chain[step]
      // What lies on a step back takes from the width.
      if (optimum.system.tail[constraint] !== from) continue
      const owner = this.boxAt[from]
      if (owner !== NONE && owner !== box && !ordering.rows.nesting.holds(owner, box)) {
        boxes.add(owner)
        const farSide = stepTo.get(variables.right[owner]) ?? NONE
        if (farSide >= step) {
          step = farSide
          continue
        }
      }
      for (const arrow of this.labelsIn(constraint)) labelled.add(arrow)
    }
    return { boxes: [...boxes], labelled: [...labelled] }
  }

  /**
   * The fewest tight constraints that lead from a box's left side to its right; null if there are none. If it `mayTurn`
   * it also leads back along those that would cost something to loosen, such as the width of another box.
   */
  private chainAcross(box: number, mayTurn: boolean): Step[] | null {
    const { reachedFor, reachedBy } = this
    const { variables, optimum, part } = this.places
    const { system, incidence, value, binding } = optimum
    const [left, right] = [variables.left[box], variables.right[box]]
    if (this.work > shareOfWork(part.model) * WORK) return null
    const search = 2 * box + Number(mayTurn)
    // The sides of the whole part hold no two things apart.
    for (const v of [left, ORIGIN, FAR_SIDE]) reachedFor[v] = search
    const reached = [left]
    for (let next = 0; next < reached.length && reachedFor[right] !== search; next++) {
      const v = reached[next]
      this.work += incidence.first[v + 1] - incidence.first[v]
      for (let i = incidence.first[v]; i < incidence.first[v + 1]; i++) {
        const c = incidence.constraint[i]
        const to = incidence.other[i]
        const leadsOn = (system.head[c] === to && value[to] <= value[right]) || (mayTurn && binding[c] === 1)
        if (!leadsOn || reachedFor[to] === search || system.slack(c, value) > 0) continue
        reachedFor[to] = search
        reachedBy[to] = c
        reached.push(to)
      }
    }
    if (reachedFor[right] !== search) return null
    const chain: Step[] = []
    for (let to = right; to !== left; to = chain[chain.length - 1].from) {
      const constraint = reachedBy[to]
      chain.push({ constraint, from: system.tail[constraint] + system.head[constraint] - to, to })
    }
    return chain.reverse()
  }

  /** The labels that a separation makes room for, which its length tells. */
  private labelsIn(constraint: number): SizedArrow[] {
    const { pairs, variables, optimum, titleAt } = this.places
    const { tail, head, length } = optimum.system
    const [left, right] = [this.linkAt[tail[constraint]], this.linkAt[head[constraint]]]
    if (left !== NONE && variables.labels[left] === tail[constraint]) {
      const both = [pairs[left].out, pairs[left].back].filter(isLabelled)
      return both.sort((a, b) => b.width - a.width).slice(0, 1)
    }
    // The room for a title may by chance be as long as that for a label.
    const isTitled = (side: number, link: number): boolean =>
      titleAt[this.boxAt[side]]?.snugWith?.includes(link) === true
    if (isTitled(tail[constraint], right) || isTitled(head[constraint], left)) return []
    const reachesOf = (link: number, side: 'out' | 'back'): { reach: number; arrows: SizedArrow[] }[] => {
      if (link === NONE) return [{ reach: 0, arrows: [] }]
      const { spread, [side]: arrow } = pairs[link]
      const bare = { reach: roomOf(spread), arrows: [] }
      return isLabelled(arrow) ? [bare, { reach: spread + arrow.beside + SPACE.aroundLabel, arrows: [arrow] }] : [bare]
    }
    for (const near of reachesOf(left, 'back'))
      for (const far of reachesOf(right, 'out'))
        if (near.reach + SPACE.besideLine + far.reach === length[constraint]) return [...near.arrows, ...far.arrows]
    return []
  }
}

const isLabelled = (arrow: SizedArrow | null): arrow is SizedArrow => arrow !== null && arrow.beside > 0
