// Edges that lead nowhere in particular say nothing of what comes first. They spread from the middle of their network.
import type { Link, Model } from '../../model/model.ts'

export const spreadsFromMiddle = ({ links }: Model): boolean => links.every(({ isUnordered }) => isUnordered)

/** A number for each box, which grows with its distance from the middle of what the edges join it to. */
export function sequenceFromMiddle({ boxes }: Model, edges: readonly Link[]): number[] {
  const neighbours = boxes.map((): number[] => [])
  for (const { from, to } of edges) {
    neighbours[from].push(to)
    neighbours[to].push(from)
  }
  const place = boxes.map(() => -1)
  let next = 0
  for (const box of boxes.keys())
    if (place[box] < 0)
      for (const reached of breadthFirst(middleOf(box, neighbours), neighbours).keys()) place[reached] = next++
  return place
}

/** Halfway along a long shortest path, which is found by going as far as possible twice. */
function middleOf(box: number, neighbours: readonly number[][]): number {
  const farthest = (reached: Map<number, unknown>): number => [...reached.keys()][reached.size - 1]
  const cameFrom = breadthFirst(farthest(breadthFirst(box, neighbours)), neighbours)
  const path: number[] = []
  for (let at: number | undefined = farthest(cameFrom); at !== undefined; at = cameFrom.get(at)) path.push(at)
  return path[path.length >> 1]
}

/** The boxes in the order that they are reached, each with the one that it was reached from. */
function breadthFirst(root: number, neighbours: readonly number[][]): Map<number, number | undefined> {
  const cameFrom = new Map<number, number | undefined>([[root, undefined]])
  for (const box of cameFrom.keys())
    for (const other of neighbours[box]) if (!cameFrom.has(other)) cameFrom.set(other, box)
  return cameFrom
}
