// The other end of trial.ts: takes one job, and sends an outcome for each problem up to the first that fails.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import type { Engine } from './engines/engine.ts'
import { ENGINES } from './engines/index.ts'
import type { Problem } from './problem.ts'
import { median, sum } from './statistics.ts'
import type { Job, Outcome } from './trial.ts'

const WARM_UP_MS = 1500
/** A problem is run at least this often and this long, but not again once it has taken the most. */
const REPEAT = { times: 5, leastMs: 50, mostMs: 750 }

async function runOnce(engine: Engine, problem: Problem): Promise<{ output: unknown; ms: number }> {
  const input = engine.prepare(problem)
  const start = performance.now()
  const output = await engine.run(input)
  return { output, ms: performance.now() - start }
}

async function warmUp(engine: Engine, problem: Problem): Promise<void> {
  const end = performance.now() + WARM_UP_MS
  while (performance.now() < end) await runOnce(engine, problem)
}

function peakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  // There maxRSS starts at the size of the parent process.
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))![1])
}

async function measure(engine: Engine, problem: Problem, repeat: boolean): Promise<Outcome> {
  const before = process.cpuUsage()
  const { output, ms } = await runOnce(engine, problem)
  const { user, system } = process.cpuUsage(before)
  const times = [ms]
  const wantsMore = (): boolean => sum(times) < (times.length < REPEAT.times ? REPEAT.mostMs : REPEAT.leastMs)
  while (repeat && wantsMore()) times.push((await runOnce(engine, problem)).ms)
  const peakMegabytes = peakKilobytes() / 1024
  return { drawing: engine.read(output, problem), ms: median(times), firstCpuMs: (user + system) / 1000, peakMegabytes }
}

const send = (outcome: Outcome): Promise<unknown> => new Promise((sent) => process.send!(outcome, sent))

const [job] = (await once(process, 'message')) as [Job]
try {
  const engine: Engine = await ENGINES[job.engine]()
  if (job.warm) await warmUp(engine, job.problems[0])
  for (const problem of job.problems) await send(await measure(engine, problem, job.warm))
} catch (error) {
  await send({ failure: (error instanceof Error ? error.message : String(error)).split('\n')[0] })
}
process.disconnect()
