// DOT's `ordering`: the edges that leave a box, or that reach it, run from left to right as they were typed.
import { append } from '../../arrays.ts'
import type { Model } from '../../model/model.ts'
import { IncrementalSolver } from '../solver/incremental.ts'
import { System } from '../solver/system.ts'
import type { Blocks, Path } from './blocks.ts'

/** Adds a precedence for each two such edges that follow one another, unless earlier ones forbid it. */
export function keepOrderings({ boxes, links }: Model, blocks: Blocks, paths: readonly Path[]): void {
  const system = new System()
  for (let block = 0; block < blocks.count; block++) system.variable()
  const solver = new IncrementalSolver(system)
  for (const [left, right] of blocks.precedences) solver.accept(left, right, 1)

  const nextBlocks = new Map<string, { block: number; link: number }[]>()
  paths.forEach(({ kind, start, stops }, link) => {
    const { from, to } = links[link]
    for (const box of [from, to]) {
      if (kind !== 'down' || boxes[box].ordering !== (box === from ? 'out' : 'in')) continue
      append(nextBlocks, `${box} ${box === start}`, { block: stops[box === start ? 1 : stops.length - 2], link })
    }
  })
  const around = (block: number): number[] => (block === blocks.root ? [] : [...around(blocks.parent[block]), block])
  for (const next of nextBlocks.values())
    for (let at = 1; at < next.length; at++) {
      const [before, after] = [around(next[at - 1].block), around(next[at].block)]
      const depth = before.findIndex((block, i) => block !== after[i])
      if (depth < 0 || depth >= after.length || !solver.accept(before[depth], after[depth], 1)) continue
      blocks.precedences.push([before[depth], after[depth]])
      blocks.typedOrder.push({ left: before[depth], right: after[depth], link: next[at].link })
    }
  blocks.precedences.sort(([a], [b]) => solver.value[a] - solver.value[b])
}
