// Finds the layout from before an edit, to compare the newest with. An edit is all that is typed without a rest.
import type { Logged } from '../../src-shared/inspect/changes.ts'
import type { TextJob } from '../layout/job.ts'

/** A picture that has stood this long ends an edit. */
export const EDIT_GAP_MS = 2000

export class EditStart {
  #last: { job: TextJob; layout: Logged; since: number } | undefined
  #before: Logged | undefined

  /** Takes each layout as it is finished. */
  note(job: TextJob, layout: Logged): void {
    const [last, now] = [this.#last, Date.now()]
    if (!last || !isEdit(last.job, job)) this.#before = undefined
    else if (!this.#before || now - last.since >= EDIT_GAP_MS) this.#before = last.layout
    this.#last = layout.drawing.boxes.length > 0 ? { job, layout, since: now } : undefined
  }

  /** The layouts from before and after the edit. Undefined if the newest came of no edit. */
  get layouts(): [Logged, Logged] | undefined {
    return this.#before && this.#last && [this.#before, this.#last.layout]
  }
}

/** Whether the text has changed, and no option has. */
function isEdit(from: TextJob, to: TextJob): boolean {
  const [old, now] = [from, to].map(({ document, engine, lines, notation, fold, focus }) =>
    JSON.stringify([document, engine, lines, notation, fold, focus]),
  )
  return old === now && from.text !== to.text
}
