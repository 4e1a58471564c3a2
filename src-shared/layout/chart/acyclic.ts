// Breaks the cycles of a chart: puts its boxes in a sequence that few edges run against (a small feedback arc set).
// A depth-first search from the starts gives the sequence that a reader would follow. Sifting then moves single boxes
// wherever that turns fewer edges back, as long as every box but a start still has a way in from before it.
import type { Link, Model } from '../../model/model.ts'

const MOST_ROUNDS = 4
const WORK_PER_EDGE = 200

interface Graph {
  readonly place: number[]
  readonly sources: readonly number[][]
  readonly targets: readonly number[][]
}

/** A number for each box; an edge runs backward if it leads to a lower one. */
export function sequenceOf({ boxes }: Model, edges: readonly Link[]): number[] {
  const targets = boxes.map((): number[] => [])
  const sources = boxes.map((): number[] => [])
  for (const { from, to, reverse } of edges) {
    targets[from].push(to)
    sources[to].push(from)
    if (!reverse) continue
    targets[to].push(from)
    sources[from].push(to)
  }
  const linked = [...boxes.keys()].filter((box) => targets[box].length > 0)
  const entrances = linked.filter((box) => sources[box].length === 0)
  const first = edges.slice(0, 1).map(({ from }) => from)
  const searches = [depthFirst([...entrances, ...first, ...linked], targets)]
  // A side entrance into a loop is not its start, unless it is marked as one. The first edge or the first node may be.
  if (entrances.every((box) => boxes[box].shape !== 'start'))
    for (const box of new Set([...first, ...linked.slice(0, 1)]))
      if (sources[box].length > 0) searches.push(depthFirst([box, ...entrances, ...linked], targets))
  // Of equally few backward edges, those typed last are likeliest to be meant so.
  const costOf = (place: readonly number[]): number =>
    edges.reduce((sum, { from, to }, i) => (place[to] < place[from] ? sum + 1 - i / edges.length ** 2 : sum), 0)
  const { place, starts } = searches.reduce((best, other) => (costOf(other.place) < costOf(best.place) ? other : best))

  const graph = { place, sources, targets }
  let mayGain = edges.some(({ from, to }) => place[to] < place[from])
  let work = 0
  for (let round = 0; mayGain && round < MOST_ROUNDS; round++) {
    mayGain = false
    for (const box of linked) {
      if (starts.has(box) || work > WORK_PER_EDGE * edges.length) continue
      work += targets[box].reduce((sum, target) => sum + sources[target].length, 0)
      if (sift(box, graph)) mayGain = true
    }
  }
  return place
}

/** Reverse postorder. The starts are the roots that the search had to set out from. */
function depthFirst(roots: readonly number[], targets: readonly number[][]): { place: number[]; starts: Set<number> } {
  const place = targets.map(() => 0)
  const followed = targets.map(() => -1)
  const starts = new Set<number>()
  let next = targets.length
  for (const root of roots) {
    if (followed[root] >= 0) continue
    starts.add(root)
    followed[root] = 0
    for (const path = [root]; path.length > 0;) {
      const box = path[path.length - 1]
      const target = targets[box].at(followed[box])
      followed[box]++
      if (target === undefined) {
        place[box] = next--
        path.pop()
      } else if (followed[target] < 0) {
        followed[target] = 0
        path.push(target)
      }
    }
  }
  return { place, starts }
}

/** Moves a box between two of its neighbours if fewer of its edges then run backward, and tells whether it did. */
function sift(box: number, { place, sources, targets }: Graph): boolean {
  const needsBox = (target: number): boolean =>
    place[box] < place[target] && sources[target].every((source) => source === box || place[source] > place[target])
  const latest = targets[box].filter(needsBox).reduce((least, target) => Math.min(least, place[target]), Infinity)
  const passed = [
    ...sources[box].map((other) => ({ at: place[other], change: -1 })),
    ...targets[box].map((other) => ({ at: place[other], change: 1 })),
  ].sort((a, b) => a.at - b.at)
  const earliest = passed.findIndex(({ change }) => change < 0)
  const now = passed.filter(({ at, change }) => (at - place[box]) * change < 0).length

  let best = { backward: now, at: place[box] }
  let backward = sources[box].length
  passed.forEach(({ at, change }, i) => {
    backward += change
    const next = passed.at(i + 1)?.at ?? at + 1
    const isAllowed = i >= earliest && at < latest && next > at
    if (isAllowed && backward < best.backward) best = { backward, at: (at + next) / 2 }
  })
  place[box] = best.at
  return best.backward < now
}
