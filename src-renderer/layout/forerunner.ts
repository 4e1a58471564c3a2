// Draws an edit of a small picture in the page itself, so that it is painted in the same frame as the key. A worker's
// answer comes a frame later at best, since Chromium holds messages back until it has painted a key.
//
// The worker then lays out the same text, for the log. Both get the same drawing, as that depends on the text alone.
import type { drawWith } from '../../src-shared/draw.ts'
import { createLogger, discard } from '../../src-shared/log/index.ts'
import { type Job, optionsOf, type Outcome } from './scheduler.ts'

/** With no more boxes and arrows than this, a layout takes about half a frame. */
export const MOST_ELEMENTS = 300
/** A longer text may hold much more than the last picture shows. */
export const LONGEST_TEXT = 20_000
/** So may one that has grown by more than this, which is a paste. */
export const MOST_TYPED = 500
/** Two layouts in a row that take this long show that the picture is too much for this machine. */
export const SLOW_MS = 50
const REHEARSALS = 12

type TextJob = Job & { kind: 'text' }

const sizeOf = ({ drawing }: Outcome): number => drawing.boxes.length + drawing.arrows.length

export class Forerunner {
  /** The first rehearsal loads it. */
  #drawWith: typeof drawWith | undefined
  #mostElements = MOST_ELEMENTS
  #wasSlow = false
  #sizeRehearsed = -1

  /** Whether a job is a small enough step from what is on show. Another document, or an unfolding, may be of any size. */
  suits(job: Job, shown: Outcome): job is TextJob {
    const last = shown.job
    if (job.kind !== 'text' || last.kind !== 'text' || job.engine !== 'limner' || shown.fault) return false
    const isEdit =
      job.document === last.document && job.fold === last.fold && job.focus === last.focus && job.lines === last.lines
    const longest = Math.min(LONGEST_TEXT, shown.text.length + MOST_TYPED)
    return isEdit && sizeOf(shown) <= this.#mostElements && job.text.length <= longest
  }

  /** Undefined if the job is left to the worker. */
  async draw(job: Job, shown: Outcome): Promise<Outcome | undefined> {
    if (!this.suits(job, shown)) return undefined
    const start = performance.now()
    const outcome = await this.#run(job)
    const isSlow = performance.now() - start > SLOW_MS
    if (isSlow && this.#wasSlow) this.#mostElements = sizeOf(shown) / 2
    this.#wasSlow = isSlow
    return outcome
  }

  /** Has the browser compile the engine, for as long as `isIdle`. It does so anew only for a picture of twice the size. */
  async rehearse(shown: Outcome, isIdle: () => boolean): Promise<void> {
    const { job } = shown
    if (!this.suits(job, shown) || sizeOf(shown) <= 2 * this.#sizeRehearsed) return
    this.#sizeRehearsed = sizeOf(shown)
    this.#drawWith ??= (await import('../../src-shared/draw.ts')).drawWith
    for (let done = 0; done < REHEARSALS && isIdle(); done++) {
      await this.#run(job)
      await new Promise((resolve) => setTimeout(resolve))
    }
  }

  /** A fault is for the worker to report, which has the log that led to it. */
  async #run(job: TextJob): Promise<Outcome | undefined> {
    const log = createLogger({ levels: 'off', drain: discard })
    const picture = await this.#drawWith?.(job.text, optionsOf(job), log).catch(() => undefined)
    return picture && { job, text: job.text, ...picture }
  }
}
