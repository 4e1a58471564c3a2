// Breaks the cycles of a chart: puts its boxes in a sequence that few edges run against (a small feedback arc set).
// A depth-first search from the starts gives the sequence that a reader would follow. Sifting then moves single boxes
// wherever that turns fewer edges back, but never one ahead of the start.
import type { Link, Model } from '../../model/model.ts'

const MOST_ROUNDS = 4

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
  const first = edges.length > 0 ? [edges[0].from] : []
  const { place, starts } = depthFirst(
    [...linked.filter((box) => sources[box].length === 0), ...first, ...linked],
    targets,
  )

  let mayGain = edges.some(({ from, to }) => place[to] < place[from])
  for (let round = 0; mayGain && round < MOST_ROUNDS; round++) {
    mayGain = false
    for (const box of linked)
      if (!starts.has(box) && sift(box, place, sources[box], targets[box], starts)) mayGain = true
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
function sift(box: number, place: number[], sources: number[], targets: number[], starts: Set<number>): boolean {
  const passed = [
    ...sources.map((other) => ({ at: place[other], change: -1, isStart: starts.has(other) })),
    ...targets.map((other) => ({ at: place[other], change: 1, isStart: starts.has(other) })),
  ].sort((a, b) => a.at - b.at)
  const earliest = passed.findLastIndex(({ at, isStart }) => isStart && at < place[box])
  const now = passed.filter(({ at, change }) => (at - place[box]) * change < 0).length

  let best = { backward: now, at: place[box] }
  let backward = sources.length
  passed.forEach(({ at, change }, i) => {
    backward += change
    const next = passed.at(i + 1)?.at ?? at + 1
    if (i >= earliest && next > at && backward < best.backward) best = { backward, at: (at + next) / 2 }
  })
  place[box] = best.at
  return best.backward < now
}
