// Seeded flow charts, and the Mermaid and DOT that state them.
import { Dice, upTo } from './dice.ts'

const VERBS = ['Check', 'Load', 'Send', 'Approve', 'Store', 'Retry', 'Sign', 'Measure']
const THINGS = ['order', 'the request', 'settings', 'a report', 'the test results', 'invoice', 'firmware']
const ANSWERS = ['yes', 'no', 'timed out']
/** Steps come in runs of this many, and some runs are a group. */
const RUN = 4
/** How many steps back an edge may reach. */
const REACH = 5

interface Step {
  id: string
  label: string
  isDecision: boolean
}

export interface Chart {
  sideways: boolean
  /** A run with a title is a subgraph. */
  runs: { title: string | null; steps: Step[] }[]
  edges: { from: string; to: string; label: string | null }[]
}

/** Connected, with decisions, groups, ways that join and ways back. Every third seed runs left to right. */
export function flowChart(seed: number, size: number): Chart {
  const dice = new Dice(seed)
  const steps = upTo(size).map((step): Step => {
    const isDecision = dice.chance(0.2)
    const label = `${dice.pick(VERBS)} ${dice.pick(THINGS)}${isDecision ? '?' : ''}`
    return { id: `s${step}`, label, isDecision }
  })
  const edges: Chart['edges'] = []
  const join = (from: Step, to: Step): void => {
    edges.push({ from: from.id, to: to.id, label: from.isDecision ? dice.pick(ANSWERS) : null })
  }
  for (let step = 1; step < size; step++) {
    const [first, second] = dice.shuffled(steps.slice(Math.max(0, step - REACH), step))
    join(first, steps[step])
    if (second && dice.chance(0.2)) join(second, steps[step])
    else if (second && dice.chance(0.1)) join(steps[step], second)
  }
  const runs = upTo(Math.ceil(size / RUN)).map((run) => ({
    title: dice.chance(0.2) ? `Stage ${run + 1}` : null,
    steps: steps.slice(RUN * run, RUN * (run + 1)),
  }))
  return { sideways: seed % 3 === 0, runs, edges }
}

/** With edges added between any two steps, in either direction, until there are `count`. */
export function tangled(chart: Chart, count: number): Chart {
  const dice = new Dice(count)
  const steps = chart.runs.flatMap(({ steps }) => steps)
  const added = upTo(count - chart.edges.length).map(() => ({
    from: dice.pick(steps).id,
    to: dice.pick(steps).id,
    label: null,
  }))
  return { ...chart, edges: [...chart.edges, ...added] }
}

export function toMermaid({ sideways, runs, edges }: Chart): string {
  const declare = ({ id, label, isDecision }: Step): string => (isDecision ? `${id}{${label}}` : `${id}[${label}]`)
  return [
    `flowchart ${sideways ? 'LR' : 'TD'}`,
    ...runs.flatMap(({ title, steps }, run) =>
      title ? [`subgraph g${run} [${title}]`, ...steps.map(declare), 'end'] : steps.map(declare),
    ),
    ...edges.map(({ from, to, label }) => `${from} -->${label ? `|${label}|` : ''} ${to}`),
  ].join('\n')
}

export function toDot({ sideways, runs, edges }: Chart): string {
  const declare = ({ id, label, isDecision }: Step): string =>
    `${id} [label="${label}" shape=${isDecision ? 'diamond' : 'box'}]`
  return [
    `digraph { rankdir=${sideways ? 'LR' : 'TB'}`,
    ...runs.flatMap(({ title, steps }, run) =>
      title ? [`subgraph cluster${run} { label="${title}"`, ...steps.map(declare), '}'] : steps.map(declare),
    ),
    ...edges.map(({ from, to, label }) => `${from} -> ${to}${label ? ` [label="${label}"]` : ''}`),
    '}',
  ].join('\n')
}
