// Stress minimisation by stochastic gradient descent, after Zheng, Pawar and Goodman (2018): each two nodes in turn move
// towards the length of the shortest path between them, by steps that shrink. The chance choices are hashes, so the
// result is the same every time.
import { mapped, tabulated } from '../../arrays.ts'
import type { Point, Size } from '../../drawing.ts'
import { fraction, hash } from '../order/random.ts'

export interface Node extends Size {
  /** Where its middle has to be. */
  readonly pin?: Point
  /** Where its middle sets out from. */
  readonly start?: Point
}

export interface Spring {
  readonly a: number
  readonly b: number
  /** From border to border. */
  readonly length: number
}

const ROUNDS = 40
/** The last step, as a share of the whole way for the closest pair. */
const LAST_STEP = 0.05
/** Starts are tried while their pairs add up to less than this. */
const WORK_ON_STARTS = { pairs: 4000, most: 6 }
const ROUNDS_TO_PART = 30

/** The middle of each node. No two come within `gap` of each other, and pins keep their places up to a common scale. */
export function settle(nodes: readonly Node[], springs: readonly Spring[], gap: number): Point[] {
  const ideal = shortestPaths(nodes, springs)
  const pairs = nodes.flatMap((_, a) => tabulated(a, (b) => ({ a, b, length: ideal[a][b] })))
  const starts = Math.max(1, Math.min(WORK_ON_STARTS.most, Math.floor(WORK_ON_STARTS.pairs / (pairs.length + 1))))
  const stressOf = (at: readonly Point[]): number =>
    pairs.reduce(
      (sum, { a, b, length }) => sum + (Math.hypot(at[a].x - at[b].x, at[a].y - at[b].y) / length - 1) ** 2,
      0,
    )
  const best = tabulated(starts, (seed) => descend(nodes, [...pairs], seed)).reduce((a, b) =>
    stressOf(b) < stressOf(a) ? b : a,
  )
  return parted(nodes, nodes.some(({ pin, start }) => pin ?? start) ? best : levelled(best), pairs, gap)
}

/** Floyd and Warshall. Nodes that no path joins count as a little further apart than any that one does. */
function shortestPaths(nodes: readonly Node[], springs: readonly Spring[]): Float64Array[] {
  const radii = mapped(nodes, ({ width, height }) => (width + height) / 4)
  const ideal = mapped(nodes, (_, a) => new Float64Array(nodes.length).fill(Infinity).fill(0, a, a + 1))
  for (const { a, b, length } of springs)
    ideal[a][b] = ideal[b][a] = Math.min(ideal[a][b], length + radii[a] + radii[b])
  ideal.forEach((through, via) => {
    for (const from of ideal)
      if (from[via] < Infinity)
        for (let to = 0; to < from.length; to++) from[to] = Math.min(from[to], from[via] + through[to])
  })
  const longest = ideal.reduce(
    (most, from) => from.reduce((own, length) => (length < Infinity ? Math.max(own, length) : own), most),
    0,
  )
  return mapped(ideal, (from, a) =>
    from.map((length, b) => (length < Infinity ? length : longest / 2 + radii[a] + radii[b] + 1)),
  )
}

function descend(nodes: readonly Node[], pairs: Spring[], seed: number): Point[] {
  const at = mapped(nodes, ({ pin, start = pin }, node) => ({
    x: start?.x ?? fraction(hash(seed, 2 * node)),
    y: start?.y ?? fraction(hash(seed, 2 * node + 1)),
  }))
  const [shortest, longest] = pairs.reduce(
    ([low, high], { length }) => [Math.min(low, length), Math.max(high, length)],
    [Infinity, 0],
  )
  // Steps that move distant pairs the whole way would forget the start.
  const first = (nodes.some(({ start }) => start) ? shortest : longest) ** 2
  for (let round = 0; round < ROUNDS; round++) {
    const step = first * ((LAST_STEP * shortest ** 2) / first) ** (round / (ROUNDS - 1))
    for (let left = pairs.length; left > 0; left--) {
      const drawn = hash(hash(seed, round), left) % left
      const { a, b, length } = pairs[drawn]
      ;[pairs[drawn], pairs[left - 1]] = [pairs[left - 1], pairs[drawn]]
      const [dx, dy] = [at[b].x - at[a].x, at[b].y - at[a].y]
      const apart = Math.sqrt(dx * dx + dy * dy) || 1
      const share = (Math.min(1, step / length ** 2) * (apart - length)) / apart
      nudge(nodes, at, a, b, share * dx, share * dy)
    }
  }
  return at
}

/** Brings two nodes closer by so much, moving whichever is not pinned. */
function nudge(nodes: readonly Node[], at: Point[], a: number, b: number, dx: number, dy: number): void {
  const [ofA, ofB] = [nodes[a].pin ? 0 : nodes[b].pin ? 1 : 1 / 2, nodes[b].pin ? 0 : nodes[a].pin ? 1 : 1 / 2]
  at[a].x += ofA * dx
  at[a].y += ofA * dy
  at[b].x -= ofB * dx
  at[b].y -= ofB * dy
}

/** Turned so that its longest axis is level, and the first node is towards the top left. A ring starts at its top. */
function levelled(at: readonly Point[]): Point[] {
  const meanOf = (value: (point: Point) => number): number =>
    at.reduce((sum, point) => sum + value(point), 0) / at.length
  const [x0, y0] = [meanOf(({ x }) => x), meanOf(({ y }) => y)]
  const [spread, skew] = [
    meanOf(({ x, y }) => (x - x0) ** 2 - (y - y0) ** 2),
    meanOf(({ x, y }) => 2 * (x - x0) * (y - y0)),
  ]
  const isRound = Math.hypot(spread, skew) < meanOf(({ x, y }) => (x - x0) ** 2 + (y - y0) ** 2) / 10
  const angle = isRound ? Math.atan2(at[0].y - y0, at[0].x - x0) + Math.PI / 2 : Math.atan2(skew, spread) / 2
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const turned = mapped(at, ({ x, y }) => ({ x: (x - x0) * cos + (y - y0) * sin, y: (y - y0) * cos - (x - x0) * sin }))
  const isMirrored = isRound ? (turned.at(1)?.x ?? 0) < 0 : turned[0].x > 0
  return mapped(turned, ({ x, y }) => ({ x: isMirrored ? -x : x, y: turned[0].y > 0 ? -y : y }))
}

/** Nodes that overlap push each other apart, and what overlap is left goes by spreading all of them alike. */
function parted(nodes: readonly Node[], at: Point[], pairs: readonly Spring[], gap: number): Point[] {
  /** How many times as far apart two nodes have to be. */
  const needOf = ({ a, b }: Spring): number =>
    Math.min(
      ((nodes[a].width + nodes[b].width) / 2 + gap) / Math.abs(at[a].x - at[b].x),
      ((nodes[a].height + nodes[b].height) / 2 + gap) / Math.abs(at[a].y - at[b].y),
    )
  for (let round = 0, hasMoved = true; hasMoved && round < ROUNDS_TO_PART; round++) {
    hasMoved = false
    for (const pair of pairs) {
      const { a, b } = pair
      // Two that are pinned to one spot cannot both keep it.
      if (needOf(pair) === Infinity) at[a].x += (nodes[a].width + nodes[b].width) / 2 + gap
      const share = 1 - 1.02 * needOf(pair)
      if (needOf(pair) <= 1) continue
      nudge(nodes, at, a, b, share * (at[b].x - at[a].x), share * (at[b].y - at[a].y))
      hasMoved = true
    }
  }
  const scale = pairs.reduce((most, pair) => Math.max(most, needOf(pair)), 1)
  return mapped(at, ({ x, y }) => ({ x: scale * x, y: scale * y }))
}
