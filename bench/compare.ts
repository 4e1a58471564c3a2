// Limner beside its peers: time, memory and the quality of the drawings.
import { ENGINE_NAMES, type EngineName } from './engines/index.ts'
import { judge, PANE, type Verdict } from './judge.ts'
import { percent, printTable, rounded, whole } from './markdown.ts'
import type { Problem } from './problem.ts'
import { geometricMean, sum } from './statistics.ts'
import { trial } from './trial.ts'

/** One row of each table. */
export interface ProblemSet {
  name: string
  problems: Problem[]
}

type Score = Verdict & { ms: number; peakMegabytes: number }

const each = (scores: Score[], key: keyof Score): number[] => scores.map((score) => score[key])
const total = (scores: Score[], key: keyof Score): number => sum(each(scores, key))

const TABLES: { title: string; cell: (scores: Score[]) => string }[] = [
  { title: 'Time (ms)', cell: (s) => rounded(geometricMean(each(s, 'ms'))) },
  { title: 'Peak memory (MB)', cell: (s) => whole(Math.max(...each(s, 'peakMegabytes'))) },
  { title: 'Crossings', cell: (s) => whole(total(s, 'crossings')) },
  {
    title: 'Collisions and missing arrows',
    cell: (s) => whole(total(s, 'collisions') + total(s, 'missing')),
  },
  {
    title: 'Broken orders (above + left of)',
    cell: (s) => `${whole(total(s, 'notAbove'))} + ${whole(total(s, 'notLeftOf'))}`,
  },
  { title: 'Straight arrows', cell: (s) => percent(total(s, 'straight'), total(s, 'arrows')) },
  { title: 'Area (megapixels)', cell: (s) => rounded(geometricMean(each(s, 'area')) / 1e6) },
  { title: `Zoom that fits ${PANE.width} by ${PANE.height}`, cell: (s) => percent(geometricMean(each(s, 'zoom')), 1) },
]

export async function compare(sets: ProblemSet[]): Promise<void> {
  const rows: { set: ProblemSet; scores: Map<EngineName, Score[]> }[] = []
  for (const set of sets) {
    const scores = new Map<EngineName, Score[]>()
    for (const engine of ENGINE_NAMES) scores.set(engine, await score(engine, set))
    rows.push({ set, scores })
  }
  for (const { title, cell } of TABLES) {
    const body = rows.map(({ set: { name, problems }, scores }) => {
      const cellOf = (drawn: Score[]): string => {
        if (drawn.length === problems.length) return cell(drawn)
        return drawn.length === 0 ? 'failed' : `${cell(drawn)} (${drawn.length} of ${problems.length})`
      }
      return [name, ...ENGINE_NAMES.map((engine) => cellOf(scores.get(engine)!))]
    })
    await printTable(title, [['Graphs', ...ENGINE_NAMES], ...body])
  }
}

/** One score for each problem that the engine draws. */
async function score(engine: EngineName, { name, problems }: ProblemSet): Promise<Score[]> {
  console.error(`${name}: ${engine}`)
  const outcomes = await trial({ engine, problems, warm: true })
  return outcomes.flatMap((outcome, index) => {
    if ('failure' in outcome) {
      console.error(`  failed on graph ${index + 1}: ${outcome.failure}`)
      return []
    }
    return [{ ...judge(problems[index], outcome.drawing), ms: outcome.ms, peakMegabytes: outcome.peakMegabytes }]
  })
}
