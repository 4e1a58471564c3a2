import { messageOf } from '../error-message.ts'
import { EDIT_GAP_MS } from '../worker/edit-start.ts'
import type { Ask } from '../worker/service.ts'
import { startLogWorker, WorkerLost } from './connection.ts'
import type { Job, Outcome } from './job.ts'
import { Scheduler } from './scheduler.ts'
import { isLarge, NO_DRAWING } from './views.ts'
import { type HeldLog, type Pose, watch, type Watched } from './watch.svelte.ts'

/** After a key, the log waits for such a lull in typing. */
const LULL_MS = 200
/** After this pause, the log is told what the edit moved. A large picture waits for the end of the edit. */
const PAUSE_MS = 500
/** A pair of brackets, or a character beyond the basic plane. */
const LONGEST_KEYSTROKE = 2

interface Owner {
  onShown(outcome: Outcome): void
  onRefused(message: string): void
  onError(message: string): void
  showsLog(): boolean
}

/** The layout on show, as reactive state. */
export class Layout implements HeldLog {
  outcome = $state.raw<Outcome>()
  /** The stages that a slow layout has finished. */
  progress = $state.raw<string[] | null>(null)
  /** Whether the log has yet to follow the newest job. It is not reactive. */
  isLogBehind = true
  readonly drawing = $derived(this.outcome?.drawing ?? NO_DRAWING)
  readonly showsTrace = $derived(this.outcome?.job.kind === 'trace')
  /** Changes when the layout is of another document or trace. */
  readonly subject: unknown = $derived(
    this.outcome?.job.kind === 'text' ? this.outcome.job.document : this.outcome?.job,
  )
  readonly ask: Ask

  readonly #scheduler: Scheduler
  readonly #owner: Owner
  /** Goes up when there is news in the log. */
  #edition = $state(0)
  /** For the next step after a picture. Another job cancels it. */
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(owner: Owner) {
    this.#owner = owner
    this.#scheduler = new Scheduler(startLogWorker, {
      finished: (outcome) => this.#show(outcome),
      refused: owner.onRefused,
      progressed: (stages) => (this.progress = stages),
    })
    this.ask = this.#scheduler.ask
  }

  request(job: Job): void {
    clearTimeout(this.#timer)
    this.isLogBehind = true
    void this.#scheduler.request(job)
  }

  /** Does ahead of time what would slow the first search. */
  prepare(): void {
    this.ask('prepare').catch(this.report)
  }

  /** For a question that failed. The scheduler itself deals with a lost worker. */
  readonly report = (error: unknown): void => {
    if (!(error instanceof WorkerLost)) this.#owner.onError(messageOf(error))
  }

  watch<T>(fallback: T, pose: Pose<T>): Watched<T> {
    return watch(fallback, () => (this.#edition > 0 ? pose() : null), this.report)
  }

  #show(outcome: Outcome): void {
    const typed = Math.abs(outcome.text.length - (this.outcome?.text.length ?? Infinity))
    this.outcome = outcome
    this.#owner.onShown(outcome)
    this.#after(typed > 0 && typed <= LONGEST_KEYSTROKE ? LULL_MS : 0, () => this.#updateLog())
  }

  #updateLog(): void {
    this.isLogBehind = false
    this.#edition++
    this.#after(isLarge(this.drawing) ? EDIT_GAP_MS : PAUSE_MS, () => this.#tellWhatMoved().catch(this.report))
  }

  async #tellWhatMoved(): Promise<void> {
    if (this.#owner.showsLog() && (await this.#scheduler.tellWhatMoved()) && !this.isLogBehind) this.#edition++
  }

  #after(ms: number, step: () => unknown): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(step, ms)
  }
}
