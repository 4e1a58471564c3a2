// Decides when a text is laid out, which layouts are shown, and when a stale one is stopped.
import { createLogger, type LogRecord, memory } from '../../src-shared/log/index.ts'
import { type Thread, WorkerLost } from './connection.ts'
import type { Inspector } from '../worker/inspector.ts'
import type { Options, Question } from '../worker/service.ts'
import { isLarge, NO_DRAWING, type Picture } from './views.ts'
import { Workers } from './workers.ts'

/** A layout that runs this long is slow. A stale one is then stopped, but no sooner, since a new worker starts cold. */
export const PATIENCE_MS = 600
/**
 * It doubles up to this with each worker that is stopped in a row, or on a slow machine none would ever get warm. An edit
 * of a large picture has this much from the start.
 */
const MOST_PATIENCE_MS = 4 * PATIENCE_MS

/** An edit of a large picture waits for such a lull in typing. Its layout would take the processor from the editor. */
export const LULL_MS = 300

/** After so many layouts, the browser has compiled most of the engine. */
const REHEARSALS = 20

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
  readonly #workers: Workers
  readonly #listener: Listener
  #outcome: Outcome | undefined
  #next: Job | undefined
  #ready: Promise<void> | undefined
  #requestedAt = 0
  #state: 'idle' | 'running' | 'overdue' = 'idle'
  #patience = PATIENCE_MS
  /** Whether questions can be expected to wait for the next layout. */
  #mayBorrow = false
  #boxesRehearsed = 0

  constructor(spawn: () => Thread, listener: Listener) {
    this.#workers = new Workers(spawn)
    this.#listener = listener
  }

  get isBusy(): boolean {
    return this.#state !== 'idle'
  }

  /** Only the newest job counts: any before it is dropped. It starts no sooner than `ready` settles. */
  request(job: Job, ready?: Promise<void>): void {
    this.#next = job
    this.#ready = ready
    this.#requestedAt = performance.now()
    if (this.#state === 'idle') void this.#work()
    else if (this.#state === 'overdue') this.#overtake()
  }

  /** Asks about the layout on show. */
  async ask<Q extends Question>(question: Q, ...args: Parameters<Inspector[Q]>): Promise<Answer<Q>> {
    // The page may show that job's picture already.
    if (this.#ready) await this.#ready
    return this.#workers.withHolder(async (worker): Promise<Answer<Q>> => {
      try {
        return (await worker.call('ask', question, args)) as Answer<Q>
      } catch (error) {
        const isNews = error instanceof WorkerLost && this.#workers.isHolder(worker) && !this.isBusy
        if (isNews && this.#outcome && !this.#outcome.fault) this.#salvage(this.#outcome, error, [])
        throw error
      }
    })
  }

  /**
   * Lays out the text on show again and again until there is real work, so that the first keys find the engine compiled.
   * It does so anew only for a picture of twice the size, which runs more of the engine.
   */
  async rehearse(): Promise<void> {
    const shown = this.#outcome
    if (shown?.job.kind !== 'text' || shown.job.engine !== 'limner' || shown.fault || isLarge(shown.drawing)) return
    if (!this.#mayBorrow || shown.drawing.boxes.length <= 2 * this.#boxesRehearsed) return
    this.#boxesRehearsed = shown.drawing.boxes.length
    const options = optionsOf(shown.job)
    const until = performance.now() + MOST_PATIENCE_MS
    for (let done = 0; done < REHEARSALS && performance.now() < until; done++) {
      if (this.isBusy || shown !== this.#outcome) return
      await this.#workers.withHolder((worker) => worker.call('rehearse', shown.text, options))
    }
  }

  async #work(): Promise<void> {
    this.#state = 'running'
    while (this.#next) {
      const job = this.#next
      if (this.#ready) await this.#ready
      const untilLull = this.#isEditOfLarge(job) ? this.#requestedAt + LULL_MS - performance.now() : 0
      if (untilLull > 0) await new Promise((resolve) => setTimeout(resolve, untilLull))
      if (job !== this.#next) continue
      this.#next = undefined
      await this.#run(job)
    }
    // A layout that was dropped may have been followed by a trace that was refused.
    this.#allowStandIn()
    this.#state = 'idle'
    this.#listener.progressed(null)
  }

  #isEditOfLarge(job: Job): boolean {
    const shown = this.#outcome
    if (job.kind !== 'text' || shown?.job.kind !== 'text') return false
    return isLarge(shown.drawing) && job.document === shown.job.document && job.text !== shown.text
  }

  async #run(job: Job): Promise<void> {
    if (job.kind === 'text' && this.#mayBorrow) this.#workers.borrow()
    const worker = this.#workers.spare()
    const stages: LogRecord[] = []
    let isSlow = false
    const report = (): void => {
      if (isSlow) this.#listener.progressed(stages.map(({ name }) => name ?? ''))
    }
    worker.onStage = (stage) => {
      stages.push(stage)
      report()
    }
    const start = performance.now()
    const slow = setTimeout(() => {
      isSlow = true
      this.#mayBorrow = false
      this.#allowStandIn()
      report()
    }, PATIENCE_MS)
    const patience = this.#isEditOfLarge(job) ? MOST_PATIENCE_MS : this.#patience
    const overdue = setTimeout(() => {
      this.#state = 'overdue'
      if (this.#next) this.#overtake()
    }, patience)

    try {
      const done =
        job.kind === 'trace'
          ? await worker.call('openTrace', job.bytes)
          : { text: job.text, ...(await worker.call('layOut', job.text, optionsOf(job))) }
      this.#patience = PATIENCE_MS
      if (this.#next) return
      this.#mayBorrow = job.kind === 'text' && performance.now() - start < MOST_PATIENCE_MS
      this.#show({ job, ...done })
    } catch (error) {
      if (this.#next) return
      if (job.kind === 'trace') this.#listener.refused((error as Error).message)
      else this.#salvage({ job, text: job.text }, error as Error, stages)
    } finally {
      clearTimeout(slow)
      clearTimeout(overdue)
      this.#state = 'running'
    }
  }

  #allowStandIn(): void {
    const job = this.#outcome?.job
    if (job?.kind === 'text') this.#workers.allowStandIn((worker) => worker.call('layOut', job.text, optionsOf(job)))
  }

  #overtake(): void {
    if (this.#workers.stopSpare('It was overtaken.')) this.#patience = Math.min(2 * this.#patience, MOST_PATIENCE_MS)
  }

  /** A worker that threw still has its whole log. Of one that is lost, only the summaries of its stages remain. */
  #salvage({ job, text }: Pick<Outcome, 'job' | 'text'>, error: Error, stages: LogRecord[]): void {
    const drawing = this.#outcome?.drawing ?? NO_DRAWING
    this.#mayBorrow = false
    createLogger({ drain: memory(stages) }).error('the layout stopped: {reason}', { reason: error.message })
    this.#workers
      .spare()
      .call('salvage', text, drawing, error instanceof WorkerLost ? stages : undefined)
      .catch(() => {}) // The fault is on show either way, and the next edit starts afresh.
    this.#show({ job, text, drawing, diagnostics: [], fault: error.message })
  }

  #show(outcome: Outcome): void {
    this.#workers.promote()
    this.#outcome = outcome
    this.#listener.finished(outcome)
  }
}

export function optionsOf({ engine, lines, notation, levels, fold, focus }: Options): Options {
  return { engine, lines, notation, levels, fold, focus }
}
