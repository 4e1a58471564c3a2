// Runs one engine on some problems in a process of its own, so that its peak memory is its own and it can be stopped.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Drawing } from '../src-shared/drawing.ts'
import type { EngineName } from './engines/index.ts'
import type { Problem } from './problem.ts'

export interface Job {
  engine: EngineName
  problems: Problem[]
  /** Whether to warm the engine up and repeat each problem. If not, the time is that of a first call. */
  warm: boolean
}

export type Outcome = { drawing: Drawing; ms: number; firstCpuMs: number; peakMegabytes: number } | { failure: string }

/** For each problem. */
const PATIENCE_SECONDS = 60

/** One outcome for each problem. After a failure the rest get a new process, as the engine may be left broken. */
export async function trial(job: Job): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  while (outcomes.length < job.problems.length)
    outcomes.push(...(await untilFailure({ ...job, problems: job.problems.slice(outcomes.length) })))
  return outcomes
}

async function untilFailure(job: Job): Promise<Outcome[]> {
  const child = fork(new URL('trial-process.ts', import.meta.url), {
    execArgv: ['--import', 'tsx'],
    serialization: 'advanced',
    // dot writes its warnings straight to the terminal.
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  const outcomes: Outcome[] = []
  const timer = setTimeout(() => child.kill('SIGKILL'), 1000 * PATIENCE_SECONDS)
  child.on('message', (outcome: Outcome) => {
    outcomes.push(outcome)
    timer.refresh()
  })
  child.send(job)
  const [status] = await once(child, 'close')
  clearTimeout(timer)
  if (status === 0 || outcomes.length === job.problems.length) return outcomes
  return [...outcomes, { failure: child.killed ? `over ${PATIENCE_SECONDS} s` : 'its process died' }]
}
