// Limner beside its peers: time, memory and the quality of the drawings.
import { ENGINES, type EngineName } from './engines/index.ts'
import { judge, type Verdict } from './judge.ts'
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

const ALL = Object.keys(ENGINES) as EngineName[]
/** The log does not change the drawing. */
export const DISTINCT = ALL.filter((engine) => engine !== 'Limner, log off')

const each = (scores: Score[], key: keyof Score): number[] => scores.map((score) => score[key])
const total = (scores: Score[], key: keyof Score): number => sum(each(scores, key))

const TABLES: { title: string; engines: EngineName[]; cell: (scores: Score[]) => string }[] = [
  { title: 'Time (ms)', engines: ALL, cell: (s) => rounded(geometricMean(each(s, 'ms'))) },
  { title: 'Peak memory (MB)', engines: DISTINCT, cell: (s) => whole(Math.max(...each(s, 'peakMegabytes'))) },
  { title: 'Crossings', engines: DISTINCT, cell: (s) => whole(total(s, 'crossings')) },
  {
    title: 'Collisions and missing arrows',
    engines: DISTINCT,
    cell: (s) => whole(total(s, 'collisions') + total(s, 'missing')),
  },
  {
    title: 'Broken orders (above + left of)',
    engines: DISTINCT,
    cell: (s) => `${whole(total(s, 'notAbove'))} + ${whole(total(s, 'notLeftOf'))}`,
  },
  { title: 'Straight arrows', engines: DISTINCT, cell: (s) => percent(total(s, 'straight'), total(s, 'arrows')) },
  { title: 'Area (megapixels)', engines: DISTINCT, cell: (s) => rounded(geometricMean(each(s, 'area')) / 1e6) },
]

export async function compare(sets: ProblemSet[]): Promise<void> {
  const rows: { set: ProblemSet; scores: Map<EngineName, Score[]> }[] = []
  for (const set of sets) {
    const scores = new Map<EngineName, Score[]>()
    for (const engine of ALL) scores.set(engine, await score(engine, set))
    rows.push({ set, scores })
  }
  for (const { title, engines, cell } of TABLES) {
    const body = rows.map(({ set: { name, problems }, scores }) => {
      const cellOf = (drawn: Score[]): string => {
        if (drawn.length === problems.length) return cell(drawn)
        return drawn.length === 0 ? 'failed' : `${cell(drawn)} (${drawn.length} of ${problems.length})`
      }
      return [name, ...engines.map((engine) => cellOf(scores.get(engine)!))]
    })
    await printTable(title, [['Graphs', ...engines], ...body])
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
