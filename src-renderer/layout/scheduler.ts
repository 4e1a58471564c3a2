// Two workers take turns. One holds the layout on show and answers questions about it, while the other lays out the
// next. So a slow layout can be stopped, or can crash, at no cost to what the user is looking at.
import { createLogger, type LogRecord, memory } from '../../src-shared/log/index.ts'
import { Connection, type Thread, WorkerLost } from './connection.ts'
import type { Inspector } from '../worker/inspector.ts'
import type { Options, Question } from '../worker/service.ts'
import { NO_DRAWING, type Picture } from './views.ts'

/** A stale layout may run this long before it is stopped, since a new worker starts cold. */
export const PATIENCE_MS = 600
/** It doubles up to this with each worker that is stopped in a row, or on a slow machine none would ever get warm. */
const MOST_PATIENCE_MS = 4 * PATIENCE_MS

/** A drawing of more boxes and arrows than this takes several frames to paint, so it waits for a lull in typing. */
export const MOST_SHOWN_AT_ONCE = 1000
export const LULL_MS = 300

export type Job =
  ({ kind: 'text'; text: string; document: unknown } & Options) | { kind: 'trace'; name: string; bytes: Uint8Array }

export interface Outcome extends Picture {
  job: Job
  text: string
  /** Why the layout failed. The drawing is then the one before. */
  fault?: string
}

export interface Listener {
  finished(outcome: Outcome): void
  /** A trace could not be opened. */
  refused(message: string): void
  /** The stages done so far, once a layout is slow; null when it is over. */
  progressed(stages: string[] | null): void
}

export type Answer<Q extends Question> = Awaited<ReturnType<Inspector[Q]>>

export class Scheduler {
  readonly #spawn: () => Thread
  readonly #listener: Listener
  #shown: Connection
  #spare: Connection
  #outcome: Outcome | undefined
  #next: Job | undefined
  #state: 'idle' | 'running' | 'slow' = 'idle'
  #patience = PATIENCE_MS

  constructor(spawn: () => Thread, listener: Listener) {
    this.#spawn = spawn
    this.#listener = listener
    this.#spare = new Connection(spawn())
    this.#shown = new Connection(spawn())
  }

  /** Only the newest job counts: any before it is dropped. */
  request(job: Job): void {
    this.#next = job
    if (this.#state === 'idle') void this.#work()
    else if (this.#state === 'slow') this.#overtake()
  }

  /** Asks about the layout on show. */
  async ask<Q extends Question>(question: Q, ...args: Parameters<Inspector[Q]>): Promise<Answer<Q>> {
    const worker = this.#shown
    try {
      return (await worker.call('ask', question, args)) as Answer<Q>
    } catch (error) {
      const isNews = error instanceof WorkerLost && worker === this.#shown && this.#state === 'idle'
      if (isNews && this.#outcome && !this.#outcome.fault) this.#salvage(this.#outcome, error, [])
      throw error
    }
  }

  async #work(): Promise<void> {
    for (let job = this.#next; job; job = this.#next) {
      this.#next = undefined
      await this.#run(job)
      if (this.#next && this.#outcome && isLarge(this.#outcome)) await this.#typingEases()
    }
    this.#state = 'idle'
    this.#listener.progressed(null)
  }

  /** Large layouts that nobody will see would only take the processor from the editor. */
  async #typingEases(): Promise<void> {
    for (let seen; seen !== this.#next;) {
      seen = this.#next
      await new Promise((resolve) => setTimeout(resolve, LULL_MS / 2))
    }
  }

  async #run(job: Job): Promise<void> {
    const worker = this.#liveSpare()
    const stages: LogRecord[] = []
    const report = (): void => {
      if (this.#state === 'slow') this.#listener.progressed(stages.map(({ name }) => name ?? ''))
    }
    worker.onStage = (stage) => {
      stages.push(stage)
      report()
    }
    this.#state = 'running'
    const timer = setTimeout(() => {
      this.#state = 'slow'
      report()
      if (this.#next) this.#overtake()
    }, this.#patience)
    const lull = new Promise((resolve) => setTimeout(resolve, LULL_MS))

    try {
      const done =
        job.kind === 'trace'
          ? await worker.call('openTrace', job.bytes)
          : { text: job.text, ...(await worker.call('layOut', job.text, optionsOf(job))) }
      this.#patience = PATIENCE_MS
      if (!this.#next && isLarge(done) && done.text !== this.#outcome?.text) await lull
      if (!this.#next) this.#show({ job, ...done })
    } catch (error) {
      if (this.#next) return
      if (job.kind === 'trace') this.#listener.refused((error as Error).message)
      else this.#salvage({ job, text: job.text }, error as Error, stages)
    } finally {
      clearTimeout(timer)
      this.#state = 'running'
    }
  }

  #overtake(): void {
    if (!this.#spare.isLost) this.#patience = Math.min(2 * this.#patience, MOST_PATIENCE_MS)
    this.#spare.close('It was overtaken.')
  }

  /** A worker that threw still has its whole log. Of one that is lost, only the summaries of its stages remain. */
  #salvage({ job, text }: Pick<Outcome, 'job' | 'text'>, error: Error, stages: LogRecord[]): void {
    const drawing = this.#outcome?.drawing ?? NO_DRAWING
    createLogger({ drain: memory(stages) }).error('the layout stopped: {reason}', { reason: error.message })
    this.#liveSpare()
      .call('salvage', text, drawing, error instanceof WorkerLost ? stages : undefined)
      .catch(() => {}) // The fault is on show either way, and the next edit starts afresh.
    this.#show({ job, text, drawing, diagnostics: [], fault: error.message })
  }

  #liveSpare(): Connection {
    if (this.#spare.isLost) this.#spare = new Connection(this.#spawn())
    return this.#spare
  }

  #show(outcome: Outcome): void {
    ;[this.#shown, this.#spare] = [this.#spare, this.#shown]
    this.#outcome = outcome
    this.#listener.finished(outcome)
  }
}

function isLarge({ drawing }: Picture): boolean {
  return drawing.boxes.length + drawing.arrows.length > MOST_SHOWN_AT_ONCE
}

export function optionsOf({ engine, notation, levels, fold, focus }: Options): Options {
  return { engine, notation, levels, fold, focus }
}
