// How often boxes change sides while a description is typed line by line.
import type { Drawing } from '../src-shared/drawing.ts'
import { findCrossings } from '../src-shared/layout/check/index.ts'
import { builtLibrary, type EngineName } from './engines/index.ts'
import { toText, type Graph } from './graph.ts'
import { swapsBetween } from './judge.ts'
import { percent, printTable, whole } from './markdown.ts'
import { problemOf, type Problem } from './problem.ts'
import { sum } from './statistics.ts'
import { trial } from './trial.ts'

const PEERS: EngineName[] = ['dot', 'elkjs', 'dagre']

/** A line flips the picture if it swaps so many pairs, and so large a share of them. */
const FLIP = { pairs: 3, share: 1 / 4 }

export async function steadiness(name: string, graphs: Graph[]): Promise<void> {
  const stories = graphs.map((graph) => graph.links.map((_, link) => problemOf(toText(typedUpTo(graph, link + 1)))))
  // Nothing is timed, so the engines may run at once.
  const rows = await Promise.all([
    held(stories).then((drawings) => rowOf('Limner, held', drawings)),
    afresh('Limner', stories).then((drawings) => rowOf('Limner, afresh', drawings)),
    ...PEERS.map((engine) => afresh(engine, stories).then((drawings) => rowOf(engine, drawings))),
  ])
  await printTable(`Typing line by line: ${name}`, [
    ['Engine', 'Pairs that swap', 'Lines that flip', 'Crossings at the end'],
    ...rows,
  ])
}

/** The first links, the boxes that they join, and the containers of those. */
function typedUpTo(graph: Graph, count: number): Graph {
  const links = graph.links.slice(0, count)
  const mentioned = new Set<string | null>(links.flatMap(({ from, to }) => [from, to]))
  for (const { id, parent } of graph.boxes.toReversed()) if (mentioned.has(id)) mentioned.add(parent)
  return { ...graph, links, boxes: graph.boxes.filter(({ id }) => mentioned.has(id)) }
}

async function held(stories: Problem[][]): Promise<Drawing[][]> {
  const { draw } = await builtLibrary()
  const told = stories.map(async (problems) => {
    const drawings: Drawing[] = []
    for (const { text } of problems) drawings.push((await draw(text, { previous: drawings.at(-1) })).drawing)
    return drawings
  })
  return Promise.all(told)
}

async function afresh(engine: EngineName, stories: Problem[][]): Promise<Drawing[][]> {
  console.error(`Typing: ${engine}`)
  const outcomes = await trial({ engine, problems: stories.flat(), warm: false })
  return stories.map(({ length }) =>
    outcomes.splice(0, length).flatMap((outcome) => ('drawing' in outcome ? outcome.drawing : [])),
  )
}

function rowOf(engine: string, stories: Drawing[][]): string[] {
  const lines = stories.flatMap((drawings) => drawings.slice(1).map((after, at) => swapsBetween(drawings[at], after)))
  const flips = lines.filter(({ pairs, swapped }) => swapped >= Math.max(FLIP.pairs, FLIP.share * pairs))
  return [
    engine,
    percent(sum(lines.map(({ swapped }) => swapped)), sum(lines.map(({ pairs }) => pairs)), 1),
    percent(flips.length, lines.length, 1),
    whole(sum(stories.map((drawings) => findCrossings(drawings[drawings.length - 1]).length))),
  ]
}
