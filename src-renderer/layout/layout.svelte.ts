import { WorkerLost } from './connection.ts'
import { type Job, type Outcome, Scheduler } from './scheduler.ts'
import { NO_DRAWING } from './views.ts'

/** After this pause in typing, the worker gets the log ready to be searched. */
const PAUSE_MS = 400

export interface Watched<T> {
  readonly current: T
}

/** The layout on show, as reactive state. */
export class Layout {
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
  #pause: ReturnType<typeof setTimeout> | undefined

  constructor({ onRefused, onError }: Record<'onRefused' | 'onError', (message: string) => void>) {
    this.#onError = onError
    this.#scheduler = new Scheduler(
      () => new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' }),
      {
        finished: (outcome) => {
          this.outcome = outcome
          this.#pause = setTimeout(() => this.ask('prepare').catch(this.report), PAUSE_MS)
        },
        refused: onRefused,
        progressed: (stages) => (this.progress = stages),
      },
    )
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

  /**
   * Keeps an answer up to date with the layout and with the state that `pose` reads. `pose` gives the question, or
   * null for the fallback. One question is under way at a time, so a slow worker gathers no backlog.
   */
  watch<T>(fallback: T, pose: () => (() => Promise<T>) | null): Watched<T> {
    let current = $state.raw(fallback)
    let waiting: ReturnType<typeof pose> = null
    let isWanted = false
    let isAsking = false

    const follow = async (): Promise<void> => {
      isAsking = true
      while (waiting) {
        const question = waiting
        waiting = null
        try {
          const answer = await question()
          if (isWanted) current = answer
        } catch (error) {
          this.report(error)
        }
      }
      isAsking = false
    }

    $effect(() => {
      waiting = this.outcome ? pose() : null
      isWanted = waiting !== null
      if (!isWanted) current = fallback
      else if (!isAsking) void follow()
    })
    return {
      get current() {
        return current
      },
    }
  }
}
