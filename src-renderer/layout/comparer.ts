// Finds what an edit moved. A worker of its own lays out both texts again, so no key ever waits for it.
import type { LogRecord } from '../../src-shared/log/index.ts'
import { Connection, type Thread } from './connection.ts'
import { optionsOf, type Outcome } from './scheduler.ts'

/** A picture that has stood this long ends an edit. */
export const EDIT_GAP_MS = 2000

export class Comparer {
  readonly #spawn: () => Thread
  #worker: Connection | undefined
  #isBusy = false
  #shown: { outcome: Outcome; since: number } | undefined
  /** The text from before the whole edit. */
  #before: string | undefined

  constructor(spawn: () => Thread) {
    this.#spawn = spawn
  }

  /** Takes each outcome as it goes on show. */
  note(outcome: Outcome): void {
    const [last, now] = [this.#shown, Date.now()]
    if (!last || !areComparable(last.outcome, outcome)) this.#before = undefined
    else if (last.outcome.text !== outcome.text) {
      if (this.#before === undefined || now - last.since >= EDIT_GAP_MS) this.#before = last.outcome.text
    }
    this.#shown = { outcome, since: now }
  }

  /** Undefined if nothing moved, or if another picture is on show by the time that is known. */
  async compare(): Promise<LogRecord | undefined> {
    const [shown, before] = [this.#shown, this.#before]
    const job = shown?.outcome.job
    if (job?.kind !== 'text' || before === undefined || before === job.text) return undefined
    if (this.#isBusy) this.#worker?.close('It was overtaken.')
    if (!this.#worker || this.#worker.isLost) this.#worker = new Connection(this.#spawn())
    const worker = this.#worker
    this.#isBusy = true
    try {
      const moved = await worker.call('compare', before, job.text, optionsOf(job))
      return shown === this.#shown ? moved : undefined
    } finally {
      if (worker === this.#worker) this.#isBusy = false
    }
  }
}

/** Whether only the text can have made the two pictures differ. */
function areComparable(one: Outcome, other: Outcome): boolean {
  const [a, b] = [one.job, other.job]
  if (a.kind !== 'text' || b.kind !== 'text' || a.document !== b.document) return false
  const [first, second] = [a, b].map(({ engine, lines, notation, fold, focus }) =>
    JSON.stringify([engine, lines, notation, fold, focus]),
  )
  return first === second && [one, other].every(({ fault, drawing }) => !fault && drawing.boxes.length > 0)
}
