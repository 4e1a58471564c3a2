import { messageOf } from '../error-message.ts'
import { untrack } from 'svelte'
import { Chores } from './chores.ts'
import { Comparer, EDIT_GAP_MS } from './comparer.ts'
import { WorkerLost } from './connection.ts'
import { Forerunner } from './forerunner.ts'
import { type Job, type Outcome, Scheduler } from './scheduler.ts'
import { spawn } from './spawn.ts'
import { isLarge, NO_DRAWING } from './views.ts'
import { type HeldLog, type Pose, watch, type Watched } from './watch.svelte.ts'

/** After this pause in typing, the engine is rehearsed. */
const BREATH_MS = 200
/** After this one, the log is told what the edit moved. A large picture waits for the end of the edit. */
const PAUSE_MS = 400
/** After this one, the log is got ready to be searched. A key that comes meanwhile has to wait for its picture. */
const REST_MS = 1200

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
  readonly #chores = new Chores()
  readonly #comparer = new Comparer(spawn)
  readonly #forerunner = new Forerunner()
  #requested: Job | undefined
  /** Goes up when there is news in the log. For a new picture that is once it is painted, so as not to hold it up. */
  #edition = $state(0)

  constructor({ onRefused, onError, showsLog }: Owner) {
    this.#showsLog = showsLog
    this.#onError = onError
    this.#scheduler = new Scheduler(spawn, {
      finished: (outcome) => {
        // The page may have drawn it already.
        if (outcome.fault || outcome.job !== this.outcome?.job) this.outcome = outcome
        this.#comparer.note(outcome)
        afterPaint(() => this.#edition++)
        this.#chores.add(() => this.#rehearse(outcome).catch(this.report), BREATH_MS)
        const pause = isLarge(outcome.drawing) ? EDIT_GAP_MS : PAUSE_MS
        this.#chores.add(() => this.#tellWhatMoved().catch(this.report), pause)
        this.#chores.add(() => this.prepare(), REST_MS)
      },
      refused: onRefused,
      progressed: (stages) => (this.progress = stages),
    })
    this.ask = this.#scheduler.ask.bind(this.#scheduler)
  }

  /** Whether another picture is on its way. It is not reactive. */
  get isBusy(): boolean {
    return this.#scheduler.isBusy
  }

  request(job: Job): void {
    this.#requested = job
    this.#chores.drop()
    const shown = untrack(() => this.outcome)
    this.#scheduler.request(job, shown && this.#runAhead(job, shown))
  }

  /** For a key that asks for no layout, such as one in a half-typed name. */
  postponeChores(): void {
    this.#chores.postpone()
  }

  /** Does ahead of time what would slow the first search. */
  prepare(): void {
    if (!this.isBusy) this.ask('prepare').catch(this.report)
  }

  /** For a question that failed. The scheduler itself deals with a lost worker. */
  readonly report = (error: unknown): void => {
    if (!(error instanceof WorkerLost)) this.#onError(messageOf(error))
  }

  watch<T>(fallback: T, pose: Pose<T>): Watched<T> {
    return watch(fallback, () => (this.#edition > 0 ? pose() : null), this.report)
  }

  /** Shows a small picture at once. The worker waits until that is painted, or it would take the processor from it. */
  async #runAhead(job: Job, shown: Outcome): Promise<void> {
    const outcome = await this.#forerunner.draw(job, shown)
    if (!outcome || job !== this.#requested) return
    this.outcome = outcome
    await new Promise<void>(afterPaint)
  }

  #rehearse(shown: Outcome): Promise<void> {
    if (!this.#forerunner.suits(shown.job, shown)) return this.#scheduler.rehearse()
    return this.#forerunner.rehearse(shown, () => shown.job === this.#requested)
  }

  async #tellWhatMoved(): Promise<void> {
    const moved = this.#showsLog() && (await this.#comparer.compare())
    if (!moved || this.isBusy) return
    await this.ask('putFirst', moved)
    this.#edition++
  }
}

function afterPaint(act: () => void): void {
  requestAnimationFrame(() => setTimeout(act))
}
