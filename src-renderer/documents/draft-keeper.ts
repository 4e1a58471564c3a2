import type { Desk, Draft } from '../../src-shared/host.ts'
import type { Messages } from './messages.svelte.ts'

/** The first change is written at once, and later ones at most this often. */
const INTERVAL_MS = 250

/** Keeps the stored draft up to date with the unsaved text. */
export class DraftKeeper {
  readonly #desk: Pick<Desk, 'keepDraft'>
  readonly #messages: Messages
  readonly #current: () => Draft | null
  #isStale = false
  #isWriting = false
  #isFailing = false

  constructor(desk: Pick<Desk, 'keepDraft'>, messages: Messages, current: () => Draft | null) {
    this.#desk = desk
    this.#messages = messages
    this.#current = current
  }

  changed(): void {
    this.#isStale = true
    if (!this.#isWriting) void this.#keepUp()
  }

  /** Writes now, if there is anything new or the last write failed. */
  async flush(): Promise<void> {
    if (!this.#isStale && !this.#isFailing) return
    this.#isStale = false
    const draft = this.#current()
    try {
      await this.#desk.keepDraft(draft)
      if (this.#isFailing) this.#messages.withdraw('draft')
      this.#isFailing = false
    } catch (error) {
      if (!draft || this.#isFailing) return
      this.#isFailing = true
      const what = 'Your unsaved text is still here, but would not survive a crash.'
      this.#messages.fail(what, error, { severity: 'warning', topic: 'draft' })
    }
  }

  async #keepUp(): Promise<void> {
    this.#isWriting = true
    while (this.#isStale) {
      await this.flush()
      await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS))
    }
    this.#isWriting = false
  }
}
