import { Comparer } from './comparer.ts'
import { WorkerLost } from './connection.ts'
import { type Job, type Outcome, Scheduler } from './scheduler.ts'
import { spawn } from './spawn.ts'
import { NO_DRAWING } from './views.ts'
import { type HeldLog, type Pose, watch, type Watched } from './watch.svelte.ts'

/** After this pause in typing, the log is got ready to be searched, and told what the edit moved. */
const PAUSE_MS = 400

interface Owner {
  onRefused(message: string): void
  onError(message: string): void
  showsLog(): boolean
}

/** The layout on show, as reactive state. */
export class Layout implements HeldLog {
  outcome = $state.raw<Outcome>()
  /** The stages that a slow layout has finished. */
  progress = $state.raw<string[] | null>(null)
  readonly drawing = $derived(this.outcome?.drawing ?? NO_DRAWING)
  readonly showsTrace = $derived(this.outcome?.job.kind === 'trace')
  /** Changes when the layout is of another document or trace. */
  readonly subject: unknown = $derived(
    this.outcome?.job.kind === 'text' ? this.outcome.job.document : this.outcome?.job,
  )
  readonly ask: Scheduler['ask']

  readonly #scheduler: Scheduler
  readonly #onError: (message: string) => void
  readonly #showsLog: () => boolean
  readonly #comparer = new Comparer(spawn)
  /** The last outcome whose log was told what the edit moved. */
  #amended = $state.raw<Outcome>()
  #pause: ReturnType<typeof setTimeout> | undefined

  constructor({ onRefused, onError, showsLog }: Owner) {
    this.#showsLog = showsLog
    this.#onError = onError
    this.#scheduler = new Scheduler(spawn, {
      finished: (outcome) => {
        this.outcome = outcome
        this.#comparer.note(outcome)
        this.#pause = setTimeout(() => this.#usePause(outcome).catch(this.report), PAUSE_MS)
      },
      refused: onRefused,
      progressed: (stages) => (this.progress = stages),
    })
    this.ask = this.#scheduler.ask.bind(this.#scheduler)
  }

  request(job: Job): void {
    clearTimeout(this.#pause)
    this.#scheduler.request(job)
  }

  /** For a question that failed. The scheduler itself deals with a lost worker. */
  readonly report = (error: unknown): void => {
    if (!(error instanceof WorkerLost)) this.#onError((error as Error).message)
  }

  watch<T>(fallback: T, pose: Pose<T>): Watched<T> {
    const poseOfShown: Pose<T> = () => {
      void this.#amended
      return this.outcome ? pose() : null
    }
    return watch(fallback, poseOfShown, this.report)
  }

  async #usePause(outcome: Outcome): Promise<void> {
    await this.ask('prepare')
    const moved = this.#showsLog() && outcome === this.outcome && (await this.#comparer.compare())
    if (!moved) return
    await this.ask('putFirst', moved)
    this.#amended = outcome
  }
}
