// Reads an order off the previous drawing. A block's key is its x coordinate there, so siblings sorted by their keys
// stand as they stood. A new block gets its key from those that it is joined to.
import { tabulated } from '../../arrays.ts'
import type { Point, Rect } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'
import { middleOf } from '../../vectors.ts'
import type { Blocks } from './blocks.ts'

/** In pixels: too little to pass any other block. */
const JUST_PAST = 1e-3

/** By block. */
export function previousKeys({ boxes, links }: Model, blocks: Blocks): Float64Array {
  const key = new Float64Array(blocks.count).fill(NaN)
  const inRow = tabulated(blocks.bottom[blocks.root] + 1, (): Rect[] => [])
  boxes.forEach(({ was }, box) => {
    if (!was) return
    key[box] = middleOf(was).x
    if (blocks.last[box] === box) inRow[blocks.top[box]].push(was)
  })
  blocks.link.forEach((link, block) => {
    const route = link === NONE ? undefined : links[link].was
    if (!route) return
    const rows = inRow.slice(blocks.top[block], blocks.bottom[block] + 1)
    const x = keyOfDummy(route, rows)
    // The arrows of a trunk share an x. Longer ones go outside shorter ones, and equal ones by where they lead.
    const ends = (key[links[link].from] + key[links[link].to]) / 2 || x
    key[block] = x + JUST_PAST * (Math.sign(x - ends) * rows.length + JUST_PAST * (ends - x))
  })
  extendToNew(key, blocks)

  // What has come into a container must not draw it away from where it was.
  for (let block = 0; block < blocks.count; block++) {
    const frame = block === blocks.root ? undefined : boxes.at(blocks.parent[block])?.was
    if (frame) key[block] = Math.min(Math.max(key[block], frame.x), frame.x + frame.width)
  }
  return key
}

/** A dummy is vertical, and its arrow may have been a curve: it goes on the same side of each box that the arrow passed. */
function keyOfDummy(route: readonly Point[], rows: readonly (readonly Rect[])[]): number {
  let [least, most, sum, count] = [-Infinity, Infinity, 0, 0]
  for (const row of rows) {
    if (row.length === 0) continue
    const x = xAt(route, middleOf(row[row.length >> 1]).y)
    sum += x
    count++
    for (const box of row)
      if (box.x + box.width / 2 < x) least = Math.max(least, box.x + box.width / 2)
      else most = Math.min(most, box.x + box.width / 2)
  }
  return least < most ? Math.min(Math.max(sum / count, least + 1), most - 1) : sum / count
}

/** Where a route passes a height, or else comes nearest to it. Its level strokes do not count. */
function xAt(route: readonly Point[], y: number): number {
  let nearest = { x: route[0].x, miss: Infinity }
  for (let at = 1; at < route.length && nearest.miss > 0; at++) {
    const [p, q] = [route[at - 1], route[at]]
    if (p.y === q.y) continue
    const share = Math.min(Math.max((y - p.y) / (q.y - p.y), 0), 1)
    const miss = Math.max(0, Math.min(p.y, q.y) - y, y - Math.max(p.y, q.y))
    if (miss < nearest.miss) nearest = { x: p.x + share * (q.x - p.x), miss }
  }
  return nearest.x
}

/** Outward from the blocks that have keys, each other takes the mean of its neighbours', or else its container's. */
function extendToNew(key: Float64Array, blocks: Blocks): void {
  const neighboursOf = (block: number): number[] => blocks.segmentsAt[block].map(({ a, b }) => a + b - block)
  const hasKey = (block: number): boolean => !Number.isNaN(key[block])
  const spreadFrom = (queue: number[]): void => {
    for (const reached of queue)
      for (const block of neighboursOf(reached)) {
        if (hasKey(block)) continue
        const known = neighboursOf(block).filter(hasKey)
        key[block] = known.reduce((sum, other) => sum + key[other], 0) / known.length + JUST_PAST
        queue.push(block)
      }
  }
  for (let box = 0; box < blocks.root; box++) key[blocks.last[box]] = key[box]
  spreadFrom([...key.keys()].filter(hasKey))
  const rightmost = key.reduce((most, own) => (own > most ? own : most), 0) + 1
  for (let block = 0; block < blocks.count; block++) {
    if (hasKey(block) || block === blocks.root) continue
    key[block] = rightmost
    spreadFrom([block])
  }
}
