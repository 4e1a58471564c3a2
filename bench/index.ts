// npm run bench. Tables go to standard output and progress to standard error.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism, cpus, type } from 'node:os'
import { Argument, Command } from 'commander'
import { compare, type ProblemSet } from './compare.ts'
import { filesIn } from './folder.ts'
import { controlStructure, plainDag, turned } from './generate.ts'
import { toText, type Graph } from './graph.ts'
import { limits } from './limits.ts'
import { calls, largeLogs, layoutLogs } from './logger.ts'
import { whole } from './markdown.ts'
import { problemOf } from './problem.ts'
import { steadiness } from './steadiness.ts'
import { textToSvg } from './svg/index.ts'

const GENERATORS = {
  control: controlStructure,
  sideways: (seed: number, boxes: number) => turned(controlStructure(seed, boxes)),
  plain: plainDag,
}

function generated(kind: keyof typeof GENERATORS, boxes: number, count: number): { name: string; graphs: Graph[] } {
  const graphs = Array.from({ length: count }, (_, index) => GENERATORS[kind](index + 1, boxes))
  return { name: `${count} ${kind}, ${whole(boxes)} boxes`, graphs }
}

async function compareGenerated(): Promise<void> {
  const sets = [
    generated('control', 15, 20),
    generated('control', 60, 8),
    generated('control', 300, 2),
    generated('control', 1000, 1),
    generated('sideways', 60, 8),
    generated('plain', 30, 20),
    generated('plain', 300, 2),
  ]
  await compare(sets.map(({ name, graphs }) => ({ name, problems: graphs.map(toText).map(problemOf) })))
}

function setIn(folder: string): ProblemSet {
  const problems = filesIn(folder, ['.depict']).flatMap(({ name, text }) => {
    try {
      const problem = problemOf(text)
      if (problem.nodes.length === 0) throw new Error('it has no boxes')
      return [problem]
    } catch (error) {
      console.error(`Left out ${name}: ${(error as Error).message}`)
      return []
    }
  })
  if (problems.length === 0) throw new Error(`There is no .depict file to measure in ${folder}.`)
  return { name: `${problems.length} in ${folder}`, problems }
}

async function inWindow(parts: string[]): Promise<void> {
  const [status] = await once(fork(new URL('window.ts', import.meta.url), parts), 'close')
  process.exitCode = status ?? 1
}

const program = new Command('npm run bench --').hook('preAction', () => {
  console.log(`Measured on ${cpus()[0].model}, ${availableParallelism()} cores, ${type()}, Node ${process.version}.\n`)
})
program
  .command('compare [folders...]', { isDefault: true })
  .description('Limner beside dot, elkjs and dagre, on generated graphs or the .depict files of each folder')
  .action((folders: string[]) => (folders.length > 0 ? compare(folders.map(setIn)) : compareGenerated()))
program
  .command('svg [folders...]')
  .description('text to SVG in Chromium, beside Mermaid and dot, on generated charts or the files of each folder')
  .action(textToSvg)
program
  .command('steady')
  .description('how often boxes change sides while a description is typed line by line, held and afresh')
  .action(() => {
    const { name, graphs } = generated('control', 20, 90)
    return steadiness(name, graphs)
  })
program.command('limits').description("time and memory of the worst cases within the notation's limits").action(limits)
const LOG_PARTS = { calls, layout: layoutLogs, large: largeLogs }
program
  .command('log')
  .addArgument(new Argument('[parts...]').choices(Object.keys(LOG_PARTS)))
  .description("the logger beside pino, a layout's log beside the layout, and a log of 200,000 records")
  .action(async (parts: string[]) => {
    for (const [name, measure] of Object.entries(LOG_PARTS))
      if (parts.length === 0 || parts.includes(name)) await measure()
  })
program
  .command('window [parts...]')
  .description('the window in Chromium: typing, large, search, memory')
  .action(inWindow)

await program.parseAsync().catch((error: Error) => program.error(error.message))
