// The worst that the notation's limits allow, each drawn once by a new process.
import { MAX_BOXES, MAX_DEPTH, MAX_LINKS } from '../src-shared/model/limits.ts'
import { chain, controlStructure, dense, nested, plainDag, row, star } from './generate.ts'
import { toText, type Graph } from './graph.ts'
import { printTable, whole } from './markdown.ts'
import { trial } from './trial.ts'

const CASES: [string, () => Graph][] = [
  ['Chain', () => chain(MAX_BOXES)],
  ['Row, left to right', () => row(MAX_BOXES)],
  ['Star', () => star(4000)],
  ['Control structure', () => controlStructure(1, MAX_BOXES)],
  ['Plain graph', () => plainDag(1, MAX_BOXES)],
  [`Containers ${MAX_DEPTH} deep`, () => nested(1, MAX_DEPTH, 150)],
  ['Dense', () => dense(1, 350, 5000)],
  ['Dense, all the links allowed', () => dense(1, 350, MAX_LINKS)],
  ['Random, at both limits', () => dense(1, MAX_BOXES, MAX_LINKS)],
]

export async function limits(): Promise<void> {
  const body: string[][] = []
  for (const [name, generate] of CASES) {
    console.error(name)
    const graph = generate()
    // Limner reads only the text, and the rest would count as its memory.
    const problem = { text: toText(graph), nodes: [], outermost: [], edges: [], orders: [] }
    const [outcome] = await trial({ engine: 'Limner', problems: [problem], warm: false })
    const figures =
      'failure' in outcome ? [outcome.failure, '–'] : [(outcome.ms / 1000).toFixed(1), whole(outcome.peakMegabytes)]
    body.push([name, whole(graph.boxes.length), whole(graph.links.length), ...figures])
  }
  await printTable('Worst cases', [['Description', 'Boxes', 'Links', 'Time (s)', 'Peak memory (MB)'], ...body])
}
