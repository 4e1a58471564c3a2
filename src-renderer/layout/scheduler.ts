// Decides where a text is laid out, and which layouts are shown. The page draws a small picture without a log. One worker
// draws the others, and keeps the log: it lays out a small picture too, but only once there is a question about it.
import type { Drawing } from '../../src-shared/drawing.ts'
import { createLogger, type LogRecord, memory } from '../../src-shared/log/index.ts'
import { messageOf } from '../error-message.ts'
import type { Answer, Ask, Service, StageListener } from '../worker/service.ts'
import { Connection, type Thread, WorkerLost } from './connection.ts'
import { drawInPage } from './draw-in-page.ts'
import type { Job, Outcome, TextJob } from './job.ts'
import { NO_DRAWING } from './views.ts'

/** A layout that runs this long shows its progress. */
export const SLOW_MS = 600
/** One that runs this long is stopped if it is stale. No sooner, since a new worker has to compile the engine again. */
export const PATIENCE_MS = 2000

export interface Listener {
  finished(outcome: Outcome): void
  /** A trace could not be opened. */
  refused(message: string): void
  /** The stages done so far, once a layout is slow; null when it is over. */
  progressed(stages: string[] | null): void
}

export class Scheduler {
  readonly #startWorker: () => Thread
  readonly #listener: Listener
  #worker: Connection<Service>
  #wanted: Job | undefined
  #shown: Outcome | undefined
  /** The job whose log the worker has. */
  #logged: Job | undefined
  /** The worker's layout that is under way. */
  #running: Promise<void> | undefined
  #isOverdue = false
  /** The drawings that the worker has too: the one that its last layout started from, and the one that it made. */
  #shared: (Drawing | undefined)[] = []
  #onStage: StageListener['onStage'] = () => {}

  constructor(startWorker: () => Thread, listener: Listener) {
    this.#startWorker = startWorker
    this.#listener = listener
    this.#worker = this.#connect()
  }

  /** Only the newest job counts: any before it is dropped. */
  async request(job: Job): Promise<void> {
    this.#wanted = job
    this.#stopIfStale()
    const picture = job.kind === 'text' && (await drawInPage(job))
    if (job !== this.#wanted) return
    if (picture) this.#show({ job, text: job.text, ...picture })
    else await this.#catchUp()
  }

  /** Asks about the newest job, once the worker has laid it out. */
  readonly ask: Ask = async (question, ...args) =>
    (await this.#loggingWorker()).call('ask', question, args) as Promise<Answer<typeof question>>

  /** Has the log say what the last edit moved, and says whether it moved anything. */
  async tellWhatMoved(): Promise<boolean> {
    return (await this.#loggingWorker()).call('tellWhatMoved')
  }

  async #loggingWorker(): Promise<Connection<Service>> {
    // A lost log is written again, unless that has failed already.
    if (this.#worker.isLost && !this.#shown?.fault) this.#logged = undefined
    await this.#catchUp()
    return this.#worker
  }

  async #catchUp(): Promise<void> {
    while (this.#wanted && this.#wanted !== this.#logged) await (this.#running ??= this.#run(this.#wanted))
  }

  async #run(job: Job): Promise<void> {
    const stages: LogRecord[] = []
    let isSlow = false
    const report = (): void => {
      if (isSlow && this.#shown?.job !== this.#wanted) this.#listener.progressed(stages.map(({ name }) => name ?? ''))
    }
    this.#onStage = (stage) => {
      stages.push(stage)
      report()
    }
    const slow = setTimeout(() => {
      isSlow = true
      report()
    }, SLOW_MS)
    const overdue = setTimeout(() => {
      this.#isOverdue = true
      if (job !== this.#wanted) this.#stopIfStale()
    }, PATIENCE_MS)

    this.#logged = undefined
    try {
      const worker = this.#liveWorker()
      const done = await (job.kind === 'trace' ? worker.call('openTrace', job.bytes) : this.#layOut(worker, job))
      this.#logged = job
      if (job === this.#wanted) this.#show({ job, ...done })
    } catch (error) {
      if (job !== this.#wanted) return
      if (job.kind === 'text') this.#salvage(job, error, stages)
      else this.#refuse(error)
    } finally {
      clearTimeout(slow)
      clearTimeout(overdue)
      this.#isOverdue = false
      this.#running = undefined
    }
  }

  /** Copying a large drawing to the worker would hold up the key, so one that it has goes by its index. */
  async #layOut(worker: Connection<Service>, job: TextJob): Promise<Omit<Outcome, 'job'>> {
    const shared = this.#shared.indexOf(job.previous)
    const done = await (shared < 0
      ? worker.call('layOut', job)
      : worker.call('layOut', { ...job, previous: undefined }, shared))
    this.#shared = [job.previous, done.drawing]
    return done
  }

  #stopIfStale(): void {
    if (this.#isOverdue) this.#worker.close('It was overtaken.')
  }

  #refuse(error: unknown): void {
    this.#wanted = this.#shown?.job
    this.#listener.progressed(null)
    this.#listener.refused(messageOf(error))
  }

  /** A worker that threw still has its whole log. Of one that is lost, only the summaries of its stages remain. */
  #salvage(job: TextJob, error: unknown, stages: LogRecord[]): void {
    const [drawing, fault] = [this.#shown?.drawing ?? NO_DRAWING, messageOf(error)]
    createLogger({ drain: memory(stages) }).error('the layout stopped: {reason}', { reason: fault })
    this.#liveWorker()
      .call('salvage', job.text, drawing, error instanceof WorkerLost ? stages : undefined)
      .catch(() => {}) // The fault is on show either way, and the next edit starts afresh.
    this.#logged = job
    this.#show({ job, text: job.text, drawing, diagnostics: [], fault })
  }

  #show(outcome: Outcome): void {
    this.#listener.progressed(null)
    if (outcome.job === this.#shown?.job && !outcome.fault) return
    this.#shown = outcome
    this.#listener.finished(outcome)
  }

  #liveWorker(): Connection<Service> {
    if (this.#worker.isLost) this.#worker = this.#connect()
    return this.#worker
  }

  #connect(): Connection<Service> {
    this.#shared = []
    return new Connection(this.#startWorker(), { onStage: (stage) => this.#onStage(stage) } satisfies StageListener)
  }
}
