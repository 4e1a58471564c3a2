// Centres each parent in a tree over its children, and each arrow on its child. The simplex makes a parent only as wide
// as its outermost arrows need, which looks lopsided over children of unequal width. Here it grows into whatever room
// is free, so nothing else has to move.
import { integers } from '../../arrays.ts'
import type { Optimum } from '../solver/simplex.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import type { Coordinates, Stop } from './terms.ts'

/** A parent that is off centre by less than this share of its children's span is left as it is. */
const NEAR_ENOUGH = 0.04

/** The new values, and the parents that grew. `pinned` variables stay where they are. */
export function centreParents(
  plan: Plan,
  x: Coordinates,
  solution: Optimum,
  pinned: ReadonlySet<number>,
): { value: Int32Array; centred: Set<number> } {
  const { ports, limits, ordering } = plan
  const { courses, rows } = ordering
  const slider = new Slider(solution, pinned)
  const { value } = slider
  const lineOf = ({ link }: Stop): number => x.stops[link][0]
  const middleOf = (box: number): number => (value[x.left[box]] + value[x.right[box]]) >> 1
  const isBranch = ({ link }: Stop): boolean =>
    x.stops[link].length === 2 &&
    x.stops[link][0] === x.stops[link][1] &&
    ports[courses[link].end].arriving.length === 1

  /** The arrow into a box, with the chain of single boxes and arrows that leads to it. */
  const stemOf = (box: number): number[] => {
    const stem: number[] = []
    for (let below = box; ports[below].arriving.length === 1 && isBranch(ports[below].arriving[0]);) {
      const [port] = ports[below].arriving
      stem.push(lineOf(port))
      below = courses[port.link].start
      if (ports[below].leaving.length !== 1) break
      stem.push(x.left[below], x.right[below])
    }
    return stem
  }

  const isParent = (box: number): boolean =>
    limits[box].most === Infinity && ports[box].leaving.length > 1 && ports[box].leaving.every(isBranch)
  const centred = new Set<number>()
  for (const box of rows.nesting.outsideIn.filter(isParent).sort((a, b) => rows.top[b] - rows.top[a])) {
    const { leaving } = ports[box]
    const children = leaving.map(({ link }) => courses[link].end)
    const [from, to] = [value[x.left[children[0]]], value[x.right[children[children.length - 1]]]]
    const middle = (from + to) >> 1
    if (Math.abs(middleOf(box) - middle) <= Math.max(SPACE.besideLine, NEAR_ENOUGH * (to - from))) continue

    const [left, right] = [x.left[box], x.right[box]]
    const width = value[right] - value[left]
    const reach = Math.max(middle - value[left], value[right] - middle)
    slider.slide([left], middle - reach - value[left])
    slider.slide([right], middle + reach - value[right])
    if (value[right] - value[left] === width) continue
    centred.add(box)
    leaving.forEach((port, i) => slider.slide([lineOf(port)], middleOf(children[i]) - value[lineOf(port)]))
    const stem = stemOf(box)
    if (stem.length > 0) slider.slide(stem, middleOf(box) - value[stem[0]])
  }
  return { value, centred }
}

/** Moves variables as far as the constraints' slack lets them. */
class Slider {
  readonly value: Int32Array
  private readonly solution: Optimum
  private readonly pinned: ReadonlySet<number>

  constructor(solution: Optimum, pinned: ReadonlySet<number>) {
    this.solution = solution
    this.pinned = pinned
    this.value = integers(solution.value.length)
    this.value.set(solution.value)
  }

  slide(variables: readonly number[], wanted: number): void {
    const { system, incidence } = this.solution
    const moving = new Set(variables)
    const blockedEnd = wanted > 0 ? system.tail : system.head
    let distance = Math.abs(wanted)
    for (const v of moving) {
      if (this.pinned.has(v)) return
      for (let i = incidence.first[v]; i < incidence.first[v + 1]; i++) {
        const c = incidence.constraint[i]
        if (blockedEnd[c] === v && !moving.has(incidence.other[i]))
          distance = Math.min(distance, system.slack(c, this.value))
      }
    }
    for (const v of moving) this.value[v] += Math.sign(wanted) * distance
  }
}
