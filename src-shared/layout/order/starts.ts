// First orders for the search to improve on.
import { integers, mapped, reals } from '../../arrays.ts'
import type { Blocks } from './blocks.ts'
import type { Random } from './random.ts'
import type { Tangle } from './tangle.ts'

/** How much a block clings to its place while being smoothed, against 1 for each neighbour. */
const INERTIA = 0.3
/** Rows drift apart in a tangle with more blocks than this, and are centred again after so many sweeps. */
const DRIFTING = 150
const SWEEPS_TO_CENTRE = 4

export class Starts {
  private readonly blocks: Blocks
  private readonly neighbours: number[][]
  private readonly children: number[][]
  private readonly key: Float64Array

  constructor(blocks: Blocks) {
    this.blocks = blocks
    this.neighbours = mapped(blocks.parent, () => [])
    this.children = mapped(blocks.parent, () => [])
    this.key = reals(blocks.count)
    const wall = (block: number): number => (blocks.isRightWall(block) ? blocks.parent[block] : block)
    for (const { a, b } of blocks.wires) {
      this.neighbours[wall(a)].push(wall(b))
      this.neighbours[wall(b)].push(wall(a))
    }
    for (let block = 0; block < blocks.count; block++)
      if (block !== blocks.root && !blocks.isRightWall(block)) this.children[blocks.parent[block]].push(block)
  }

  /**
   * Arranges the blocks as a walk along the wires meets them, which draws a tree without a crossing.
   * The walk follows the text, or with `random` sets out anywhere and turns at will.
   */
  walk(tangle: Tangle, random: Random | null): void {
    const { key, neighbours } = this
    const origins = tangle.sequence.toSorted((a, b) => a - b)
    if (random) shuffle(origins, 0, random)
    for (const block of origins) key[block] = -1
    let met = 0
    for (const origin of origins) {
      const waiting = [origin]
      for (let block = waiting.pop(); block !== undefined; block = waiting.pop()) {
        if (key[block] >= 0) continue
        key[block] = met++
        const from = waiting.length
        for (let i = neighbours[block].length - 1; i >= 0; i--)
          if (key[neighbours[block][i]] < 0) waiting.push(neighbours[block][i])
        if (random) shuffle(waiting, from, random)
      }
    }
    this.arrangeByKey(tangle)
  }

  /** Draws each block towards its neighbours and its container, which undoes twists that no single move can. */
  smooth(tangle: Tangle, sweeps: number): void {
    const { sequence, position } = tangle
    for (const block of sequence) this.key[block] = position[block]
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (sequence.length > DRIFTING && sweep % SWEEPS_TO_CENTRE === 0) this.centreRows(sequence)
      this.drawTogether(sequence)
    }
    tangle.work += sweeps * (2 * sequence.length + 2 * tangle.wires.length)
    this.arrangeByKey(tangle)
  }

  private drawTogether(sequence: readonly number[]): void {
    const { key, neighbours, children } = this
    const { parent, root } = this.blocks
    for (let p = 0; p < sequence.length; p++) {
      const block = sequence[p]
      const linked = neighbours[block]
      const contents = children[block]
      const isHeld = parent[block] !== root
      let sum = INERTIA * key[block] + (isHeld ? key[parent[block]] : 0)
      for (let i = 0; i < linked.length; i++) sum += key[linked[i]]
      for (let i = 0; i < contents.length; i++) sum += key[contents[i]]
      key[block] = sum / (INERTIA + (isHeld ? 1 : 0) + linked.length + contents.length)
    }
  }

  /** Where rows slant across the order, whatever spans several of them ends up at the edge of each. */
  private centreRows(sequence: readonly number[]): void {
    const { key, blocks } = this
    const { top, bottom } = blocks
    const sum = reals(bottom[blocks.root] + 1)
    const count = integers(sum.length)
    const middle = (block: number): number => (top[block] + bottom[block]) >> 1
    for (let p = 0; p < sequence.length; p++) {
      const block = sequence[p]
      if (blocks.isRightWall(block)) continue
      sum[middle(block)] += key[block]
      count[middle(block)]++
    }
    for (let p = 0; p < sequence.length; p++) key[sequence[p]] -= sum[middle(sequence[p])] / count[middle(sequence[p])]
  }

  /** Sorts the siblings in each container, as far as their precedences allow. */
  private arrangeByKey(tangle: Tangle): void {
    const { key, blocks } = this
    const outermost = tangle.sequence.filter((block) => blocks.parent[block] === blocks.root)
    for (const block of outermost) this.averageContents(block)
    for (const [left, right] of tangle.precedences) key[right] = Math.max(key[right], key[left] + 1e-9)
    const sequence: number[] = []
    this.list(outermost, sequence)
    tangle.arrange(sequence)
    tangle.work += 40 * sequence.length
  }

  private averageContents(block: number): number {
    const contents = this.children[block]
    if (contents.length > 0)
      this.key[block] = contents.reduce((sum, child) => sum + this.averageContents(child), 0) / contents.length
    return this.key[block]
  }

  private list(siblings: number[], sequence: number[]): void {
    const { key, children, blocks } = this
    for (const block of siblings.toSorted((a, b) => key[a] - key[b])) {
      sequence.push(block)
      if (children[block].length === 0) continue
      this.list(children[block], sequence)
      sequence.push(blocks.last[block])
    }
  }
}

function shuffle(list: number[], from: number, random: Random): void {
  for (let i = list.length - 1; i > from; i--) {
    const j = from + random(i - from + 1)
    const kept = list[i]
    list[i] = list[j]
    list[j] = kept
  }
}
