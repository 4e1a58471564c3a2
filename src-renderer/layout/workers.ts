// Two workers. One holds the layout on show and answers questions about it, while the other lays out the next. So a
// slow layout can be stopped, or can crash, at no cost to what the user is looking at.
//
// But each worker compiles the engine for itself, which costs many times what a layout does. So as a rule the holder is
// borrowed for the next layout too, and questions wait. If that takes long, the other worker stands in for it.
import { Connection, type Thread } from './connection.ts'

/** Has a worker lay out what is on show once more. */
type Redo = (worker: Connection) => Promise<unknown>

export class Workers {
  readonly #spawn: () => Thread
  #holder: Connection
  #spare: Connection
  /** While the holder is borrowed: the questions that wait for it, and how another may stand in. */
  #loan: { waiting: (() => void)[]; redo?: Redo } | undefined

  constructor(spawn: () => Thread) {
    this.#spawn = spawn
    this.#spare = new Connection(spawn())
    this.#holder = new Connection(spawn())
  }

  /** Uses the worker that holds the layout on show, as soon as one does. */
  async withHolder<T>(use: (holder: Connection) => Promise<T>): Promise<T> {
    for (let loan = this.#loan; loan; loan = this.#loan) {
      const { waiting } = loan
      const turn = new Promise<void>((resolve) => waiting.push(resolve))
      this.#standInIfAsked()
      await turn
    }
    return use(this.#holder)
  }

  isHolder(worker: Connection): boolean {
    return worker === this.#holder
  }

  /** The worker for the next layout. */
  spare(): Connection {
    if (this.#spare.isLost) this.#spare = new Connection(this.#spawn())
    return this.#spare
  }

  /** Says whether it was still alive. */
  stopSpare(reason: string): boolean {
    const wasAlive = !this.#spare.isLost
    this.#spare.close(reason)
    return wasAlive
  }

  /** Makes the holder the spare, until `promote`. */
  borrow(): void {
    if (this.#loan) return
    this.#swap()
    this.#loan = { waiting: [] }
  }

  /** From now on, no question waits for a borrowed holder. */
  allowStandIn(redo: Redo): void {
    if (this.#loan) this.#loan.redo = redo
    this.#standInIfAsked()
  }

  /** The spare now holds the layout on show. */
  promote(): void {
    this.#swap()
    this.#endLoan()
  }

  #standInIfAsked(): void {
    const loan = this.#loan
    if (!loan?.redo || loan.waiting.length === 0) return
    if (this.#holder.isLost) this.#holder = new Connection(this.#spawn())
    this.#holder.onStage = () => {}
    const end = (): void => void (loan === this.#loan && this.#endLoan())
    // If it fails, the questions find that out.
    loan.redo(this.#holder).then(end, end)
    loan.redo = undefined
  }

  #endLoan(): void {
    for (const resume of this.#loan?.waiting ?? []) resume()
    this.#loan = undefined
  }

  #swap(): void {
    ;[this.#holder, this.#spare] = [this.#spare, this.#holder]
  }
}
