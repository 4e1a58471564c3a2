// From text to SVG in one Chromium: Limner beside Mermaid on Mermaid's texts, and beside dot on DOT.
import type { Page } from '@playwright/test'
import { loadDot, loadLimner, loadMermaid, type Renderer, withPage } from '../../scripts/renderers.ts'
import { flowChart, toDot, toMermaid } from '../charts.ts'
import { upTo } from '../dice.ts'
import { filesIn, type NamedText } from '../folder.ts'
import { printTable, rounded } from '../markdown.ts'
import { geometricMean } from '../statistics.ts'
import { drawnByAll, race, restarting, type Stopwatch, warmUp } from './race.ts'

const PEERS = [
  { name: 'Mermaid', notation: 'mermaid', endings: ['.mmd', '.mermaid'], write: toMermaid, load: loadMermaid },
  { name: 'dot', notation: 'dot', endings: ['.dot', '.gv'], write: toDot, load: loadDot },
] as const
type Peer = (typeof PEERS)[number]

const GENERATED = [
  { count: 18, steps: 8 },
  { count: 9, steps: 25 },
  { count: 3, steps: 100 },
]
const WARM_UP_MS = 4000

/** One row of a table. */
interface FileSet {
  name: string
  files: NamedText[]
}

function setsFor({ endings, write }: Peer, folders: string[]): FileSet[] {
  if (folders.length > 0)
    return folders
      .map((folder) => ({ name: `in ${folder}`, files: filesIn(folder, endings) }))
      .filter(({ files }) => files.length > 0)
  return GENERATED.map(({ count, steps }) => ({
    name: `flow charts, ${steps} steps`,
    files: upTo(count).map((index) => ({ name: `chart ${index + 1}`, text: write(flowChart(index + 1, steps)) })),
  }))
}

/** The clock runs in the page, so the way there and back is not counted. */
function stopwatchOf(renderer: Renderer): Stopwatch {
  return (text) =>
    renderer.evaluate(async (render, text) => {
      const start = performance.now()
      await render(text)
      return performance.now() - start
    }, text)
}

async function beside(peer: Peer, sets: FileSet[], page: Page): Promise<void> {
  const runners = [
    { name: 'Limner', time: stopwatchOf(await loadLimner(page, peer.notation)) },
    { name: peer.name, time: await restarting(async () => stopwatchOf(await peer.load(page))) },
  ]
  const drawn: NamedText[][] = []
  for (const { files } of sets) drawn.push(await drawnByAll(runners, files))
  for (const runner of runners) await warmUp(runner, drawn.flat(), WARM_UP_MS)

  const body: string[][] = []
  for (const [set, { name, files }] of sets.entries()) {
    console.error(`${files.length} ${name}: ${peer.name}`)
    const [ours, theirs] = await race(runners, drawn[set])
    const ratios = ours.map((ms, file) => theirs[file] / ms)
    const figures = [geometricMean(ours), geometricMean(theirs), geometricMean(ratios), Math.min(...ratios)]
    const count = ours.length === files.length ? files.length : `${ours.length} of ${files.length}`
    body.push([`${count} ${name}`, ...figures.map((figure) => (ours.length > 0 ? rounded(figure) : '–'))])
  }
  const head = ['Diagrams', 'Limner (ms)', `${peer.name} (ms)`, 'Times as fast', 'At worst']
  await printTable(`Text to SVG, beside ${peer.name}`, [head, ...body])
}

export async function textToSvg(folders: string[]): Promise<void> {
  const matches = PEERS.map((peer) => ({ peer, sets: setsFor(peer, folders) })).filter(({ sets }) => sets.length > 0)
  if (matches.length === 0) throw new Error(`There is no Mermaid or DOT file to measure in ${folders.join(' or ')}.`)
  await withPage(async (page) => {
    console.log(`In Chromium ${page.context().browser()?.version()}.\n`)
    for (const { peer, sets } of matches) await beside(peer, sets, page)
  })
}
