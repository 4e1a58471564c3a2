import type { Desk, Draft } from '../../src-shared/desktop/host.ts'
import type { Messages } from './messages.svelte.ts'

/** The first change is written as soon as the key that made it is dealt with, and later ones at most this often. */
const INTERVAL_MS = 250

/** Keeps the stored draft up to date with the unsaved text. */
export class DraftKeeper {
  readonly #desk: Pick<Desk, 'keepDraft'>
  readonly #messages: Messages
  readonly #current: () => Draft | null
  #isStale = false
  #isWriting = false
  #hasFailed = false
  #hasWarned = false
  #lastWrite = Promise.resolve()

  constructor(desk: Pick<Desk, 'keepDraft'>, messages: Messages, current: () => Draft | null) {
    this.#desk = desk
    this.#messages = messages
    this.#current = current
  }

  changed(): void {
    this.#isStale = true
    if (!this.#isWriting) void this.#keepUp()
  }

  /** Writes now if there is anything new or the last write failed, and settles when the newest write has. */
  flush(): Promise<void> {
    if (this.#isStale || this.#hasFailed) this.#lastWrite = this.#write()
    return this.#lastWrite
  }

  async #write(): Promise<void> {
    this.#isStale = this.#hasFailed = false
    const draft = this.#current()
    try {
      await this.#desk.keepDraft(draft)
    } catch (error) {
      this.#hasFailed = true
      if (draft) return this.#warn(error)
    }
    if (this.#hasWarned) this.#messages.withdraw('draft')
    this.#hasWarned = false
  }

  #warn(error: unknown): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    const what = 'Your unsaved text is still here, but would not survive a crash.'
    this.#messages.fail(what, error, { severity: 'warning', topic: 'draft' })
  }

  async #keepUp(): Promise<void> {
    this.#isWriting = true
    await new Promise((resolve) => setTimeout(resolve))
    while (this.#isStale) {
      await this.flush()
      await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS))
    }
    this.#isWriting = false
  }
}
