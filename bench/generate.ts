// Seeded graphs to measure on. `toText` turns one into a description.
import type { Axis } from '../src-shared/model/model.ts'
import { Dice, upTo } from './dice.ts'
import type { Graph, GraphBox, GraphLink } from './graph.ts'

const PARTS = 'operator planner pump valve sensor gateway scheduler regulator crew brake ledger monitor'.split(' ')
const ACTIONS = ['start', 'stop', 'set limit', 'approve', 'override', 'assign task', 'reset', 'open']
const FEEDBACK = ['status', 'alarm', 'flow rate', 'audit report', 'position', 'fault code']

interface Cell {
  id: string
  inside: Cell[]
}

/**
 * A nested, labelled structure with feedback and side-by-side peers. It is read off a hidden arrangement in rows,
 * so all its orders can hold at once, and then shuffled, so the text does not give that arrangement away.
 */
export function controlStructure(seed: number, size: number): Graph {
  const dice = new Dice(seed)
  const numbers = dice.shuffled(upTo(size))
  const boxes: (GraphBox & { depth: number })[] = []
  const links = new Map<string, GraphLink>()

  const some = (labels: string[]): string[] => dice.shuffled(labels).slice(0, 1 + dice.below(2))
  const end = (cell: Cell): string => (cell.inside.length && dice.chance(0.8) ? end(dice.pick(cell.inside)) : cell.id)

  function link(from: string, to: string, axis: Axis): void {
    const forward = some(ACTIONS)
    links.set(`${from} ${to}`, { from, to, axis, forward, reverse: dice.chance(0.5) ? some(FEEDBACK) : null })
  }

  function linkInRows(cells: Cell[]): void {
    const rows: Cell[][] = []
    for (let at = 0; at < cells.length; at += rows[rows.length - 1].length)
      rows.push(cells.slice(at, at + 1 + dice.below(Math.ceil(1.6 * Math.sqrt(cells.length)))))
    for (const [r, row] of rows.entries())
      for (const [c, cell] of row.entries()) {
        if (c > 0 && dice.chance(0.1)) link(row[c - 1].id, cell.id, 'h')
        for (let controllers = r === 0 ? 0 : dice.chance(0.4) ? 2 : 1; controllers > 0; controllers--) {
          const above = rows[r > 1 && dice.chance(0.2) ? r - 2 : r - 1]
          const near = Math.round((c / row.length) * above.length) + dice.below(5) - 2
          link(end(above[Math.max(0, Math.min(above.length - 1, near))]), end(cell), 'v')
        }
      }
  }

  function fill(parent: string | null, budget: number, depth: number): Cell[] {
    const cells: Cell[] = []
    while (budget > 0) {
      const held = depth < 3 && budget > 3 && dice.chance(0.15) ? 2 + dice.below(Math.min(budget - 2, 8)) : 0
      const id = dice.pick(PARTS) + numbers[boxes.length]
      boxes.push({ id, parent, depth })
      cells.push({ id, inside: held ? fill(id, held, depth + 1) : [] })
      budget -= held + 1
    }
    linkInRows(cells)
    return cells
  }

  fill(null, size, 0)
  const outsideIn = dice.shuffled(boxes).sort((a, b) => a.depth - b.depth)
  return {
    name: `control-${size}-${seed}`,
    boxes: outsideIn.map(({ id, parent }) => ({ id, parent })),
    links: dice.shuffled([...links.values()]),
  }
}

/** Boxes `n0`, `n1`, … and bare arrows between the pairs given. */
function flat(name: string, boxes: number[], pairs: [number, number][]): Graph {
  return {
    name,
    boxes: boxes.map((box) => ({ id: `n${box}`, parent: null })),
    links: pairs.map(([from, to]) => ({ from: `n${from}`, to: `n${to}`, axis: 'v', forward: [], reverse: null })),
  }
}

/** Distinct pairs, the lower number first, added to `pairs` until there are `count`. */
function randomPairs(dice: Dice, size: number, reach: number, count: number, pairs: [number, number][]): void {
  const taken = new Set(pairs.map(String))
  const possible = upTo(size).reduce((sum, below) => sum + Math.min(below, reach), 0)
  while (pairs.length < Math.min(count, possible)) {
    const from = dice.below(size)
    const pair: [number, number] = [from, from + 1 + dice.below(reach)]
    if (pair[1] >= size || taken.has(String(pair))) continue
    taken.add(String(pair))
    pairs.push(pair)
  }
}

/** A connected acyclic graph with no labels and no containers, and about 1.4 arrows for each box. */
export function plainDag(seed: number, size: number): Graph {
  const dice = new Dice(seed)
  const reach = Math.ceil(3 * Math.sqrt(size))
  const pairs = upTo(size - 1).map((box): [number, number] => [box - dice.below(Math.min(box + 1, reach)), box + 1])
  randomPairs(dice, size, reach, Math.round(1.4 * size), pairs)
  return flat(`dag-${size}-${seed}`, dice.shuffled(upTo(size)), dice.shuffled(pairs))
}

/** Each box above the next. */
export function chain(size: number): Graph {
  const pairs = upTo(size - 1).map((box): [number, number] => [box, box + 1])
  return flat(`chain-${size}`, upTo(size), pairs)
}

/** The same graph with "above" and "left of" exchanged. */
export function turned({ name, boxes, links }: Graph): Graph {
  return {
    name: `${name}-turned`,
    boxes,
    links: links.map((link) => ({ ...link, axis: link.axis === 'v' ? 'h' : 'v' })),
  }
}

/** Each box left of the next. */
export function row(size: number): Graph {
  return turned(chain(size))
}

/** Chains of one to three boxes, none joined to another. */
export function smallParts(seed: number, size: number): Graph {
  const dice = new Dice(seed)
  const pairs: [number, number][] = []
  for (let first = 0; first < size;) {
    const end = Math.min(size, first + 1 + dice.below(3))
    for (let box = first + 1; box < end; box++) pairs.push([box - 1, box])
    first = end
  }
  return flat(`parts-${size}`, upTo(size), pairs)
}

/** Towers of containers, each `depth` deep, with `loose` boxes beside the next container at every level. No links. */
export function packed(depth: number, loose: number, towers: number): Graph {
  const level = (tower: number, at: number): GraphBox[] => {
    const id = `t${tower}c${at}`
    const contents = upTo(loose).map((box) => ({ id: `${id}n${box}`, parent: id }))
    return [{ id, parent: at === 0 ? null : `t${tower}c${at - 1}` }, ...contents]
  }
  const boxes = upTo(towers).flatMap((tower) => upTo(depth).flatMap((at) => level(tower, at)))
  return { name: `packed-${depth}-${towers}`, boxes, links: [] }
}

/** Towers of containers, each `depth` deep around one box. Those boxes are joined as in `plainDag`. */
export function nested(seed: number, depth: number, towers: number): Graph {
  const { boxes, links } = plainDag(seed, towers)
  const towerAround = ({ id }: GraphBox): GraphBox[] => {
    const ids = [...upTo(depth).map((level) => `${id}c${level}`), id]
    return ids.map((id, level) => ({ id, parent: ids[level - 1] ?? null }))
  }
  return { name: `nested-${depth}-${towers}`, boxes: boxes.flatMap(towerAround), links }
}

/** One box above all the others. */
export function star(arrows: number): Graph {
  const pairs = upTo(arrows).map((box): [number, number] => [0, box + 1])
  return flat(`star-${arrows}`, upTo(arrows + 1), pairs)
}

/** Arrows between boxes at any distance, as many as asked for. */
export function dense(seed: number, size: number, arrows: number): Graph {
  const pairs: [number, number][] = []
  randomPairs(new Dice(seed), size, size, arrows, pairs)
  return flat(`dense-${size}-${arrows}`, upTo(size), pairs)
}
