// How often boxes change sides while a description is typed line by line.
import { ENGINE_NAMES, type EngineName } from './engines/index.ts'
import { toText, type Graph } from './graph.ts'
import { swapsBetween } from './judge.ts'
import { percent, printTable } from './markdown.ts'
import { problemOf, type Problem } from './problem.ts'
import { trial } from './trial.ts'

export async function steadiness(name: string, graphs: Graph[]): Promise<void> {
  const stories = graphs.map((graph) => graph.links.map((_, link) => problemOf(toText(typedUpTo(graph, link + 1)))))
  // Nothing is timed, so the engines may run at once.
  const rates = await Promise.all(ENGINE_NAMES.map((engine) => swapRate(engine, stories)))
  await printTable('Pairs that swap sides with each line typed', [
    ['Graphs', ...ENGINE_NAMES],
    [name, ...rates],
  ])
}

/** The first links, the boxes that they join, and the containers of those. */
function typedUpTo(graph: Graph, count: number): Graph {
  const links = graph.links.slice(0, count)
  const mentioned = new Set<string | null>(links.flatMap(({ from, to }) => [from, to]))
  for (const { id, parent } of graph.boxes.toReversed()) if (mentioned.has(id)) mentioned.add(parent)
  return { ...graph, links, boxes: graph.boxes.filter(({ id }) => mentioned.has(id)) }
}

async function swapRate(engine: EngineName, stories: Problem[][]): Promise<string> {
  console.error(`Typing: ${engine}`)
  let [pairs, swapped] = [0, 0]
  for (const problems of stories) {
    const outcomes = await trial({ engine, problems, warm: false })
    const drawings = outcomes.flatMap((outcome) => ('drawing' in outcome ? outcome.drawing : []))
    for (let line = 1; line < drawings.length; line++) {
      const change = swapsBetween(drawings[line - 1], drawings[line])
      pairs += change.pairs
      swapped += change.swapped
    }
  }
  return percent(swapped, pairs, 1)
}
